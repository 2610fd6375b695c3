export const page = {
  heading: "Divide what cannot be cut or sold",
  lead: "For heirs with a house full of memories, and colleagues with a year’s duties.",
  create: "Set up a division",
  demo: "Try it in one minute",
  idea: "The idea",
  steps: {
    say: "Each of you says, in private, which things you would like: live and in turn, or by giving points once.",
    step: "Where your wishes collide, everybody gives way in small steps, all at the same pace.",
    stop: "It stops the moment your wishes fit together, so nobody gives way further than somebody had to.",
  },
  how: "See how it works, step by step",
  trust: "What you can rely on",
  promises: {
    sealed: {
      title: "Your wishes stay sealed",
      text: "Neither the others nor the person who sets it up see them, during or afterwards, unless the session is marked as open or you disclose them yourself.",
    },
    equal: {
      title: "Nothing behind your back",
      text: "The list and the rules are locked at the start, and everybody sees every change. If a default may stand in for somebody who is silent, the invitation says so.",
    },
    record: {
      title: "You can check it",
      text: "The rules are public, and build on published research. Each session ends with a record in which you can check the draw and what you entered.",
    },
    yours: {
      title: "You can still swap",
      text: "Afterwards you can swap or give things by agreement, and print the result to sign. Nobody pays anything, unless the rules even out the values in money.",
    },
  },
  operator: "What the operator of this server can read",
  operatorText:
    "Everything that is entered: names, e-mail addresses, items, photos and also your sealed wishes. Use a server whose operator you all trust, and not one run by one of you. There are no accounts, adverts or trackers.",
  retention:
    "The facilitator can delete a session at any time. One that nobody uses is deleted after {days, plural, one {# day} other {# days}}.",
} as const;
