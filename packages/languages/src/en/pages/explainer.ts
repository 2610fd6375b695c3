export const page = {
  title: "How it works",
  lead: "Everyone starts by asking for much, and all give way in step until the wishes fit together. There are two ways to do that.",
  ways: {
    turns: "This suits a short list, and people who like to see the division come about.",
    points:
      "The rule is called “Everybody’s due”. It suits a long list, up to a whole household, and it allows unequal parts.",
  },
  ideas: {
    name: {
      title: "Take turns to name",
      text: "Each person names a bundle of items: first their favourite, in the next round their second best, and so on.",
    },
    fit: {
      title: "Stop when it fits",
      text: "As soon as one named bundle from each person gives every item exactly one owner, that is the division.",
    },
    fair: {
      title: "Why that is fair",
      text: "Everybody gets a bundle they asked for, and whoever gives way furthest goes no further down their list than somebody had to.",
    },
    due: {
      title: "First, everybody’s due",
      text: "One of three heirs is due a third of everything, measured by their own points. If all can have their due, all get it.",
    },
    step: {
      title: "If need be, give way in step",
      text: "If the dues do not fit together, whoever falls furthest short is brought as close as possible, then the next person, and so on.",
    },
    rest: {
      title: "Then, the most good",
      text: "The rest goes where it adds most, compared with what a person already has. This measure is called Nash welfare, after John Nash.",
    },
  },
  questions: {
    title: "What people ask",
    long: {
      ask: "Which way should we choose?",
      answer:
        "Take turns if there are only a few items: for ten, three people already need about 400 rounds. Points can take your turns for you, but on a long list the rules for turns can leave somebody who wants only the piano without it, in favour of somebody who wants a little of everything. So for a long list, give points once.",
    },
    order: {
      ask: "Does it matter who speaks first?",
      answer:
        "When you take turns, it never changes the round in which the bundles first fit. If several divisions fit in that round, it decides between them, which is why the order is usually drawn by lot. When you give points once, it only decides between equally good divisions.",
    },
    trick: {
      ask: "Can somebody trick it?",
      answer:
        "No rule makes honesty pay in every case. Under the rules for taking turns, pretending to like everything can pay even for somebody who knows nothing of the others, and in simulations of the usual rule it did. Under “Everybody’s due” that pretence gained nothing on average, and doubling all your points changes nothing. Under any rule, somebody who knows or guesses the others’ wishes can sometimes gain by a lie. That is why wishes are sealed, unless you choose an open session.",
    },
    worth: {
      ask: "Are the shares worth the same?",
      answer:
        "Not necessarily in money. Both ways look at what each share means to its owner. If the law or a will asks for equal values, give points once and have the values evened out. A statement then shows who pays whom.",
    },
    terms: {
      ask: "What if one of us is entitled to more?",
      answer:
        "Give points once, and set unequal parts: whoever is entitled to a half is due half of their own points. You can also say who may have an item, and form groups of which nobody gets two. Everybody sees these terms before giving points.",
    },
    words: {
      ask: "What do the technical words mean?",
      answer:
        "Pareto-optimal, or “no waste”: nobody could do better without somebody doing worse. Balanced: Pareto-optimal, and the best for whoever does worst. Envy-free: nobody would rather have another’s share.",
    },
    source: {
      ask: "Where does it come from?",
      answer:
        "Dorothea Herreiner and Clemens Puppe describe this “descending demand procedure” in “A simple procedure for finding equitable allocations of indivisible goods”. The five examples and the rules ddp, iddp and mddp are theirs. We added the other two rules for turns, the points, and “Everybody’s due”, whose last step is the Nash welfare that goes back to John Nash’s work on bargaining.",
    },
  },
} as const;

export const piano = {
  title: "Who gets the piano?",
  hint: "Three heirs have each spread 100 points. Change any figure, and the real rule divides again.",
  points: "Points",
  things: { piano: "piano", ring: "ring", desk: "desk", clock: "clock" },
  field: "{name}’s points for the {thing}",
  shares: "Who gets what",
  gets: "{name}: {things}",
  nothing: "nothing",
  standing:
    "That is {total, plural, one {# point} other {# points}} where {due} are due, or {times} times the due.",
  noPoints: "Whoever gives no points is due nothing.",
  why: "Only the piano can give Anna her due, and the others can reach theirs without it. Carla then cannot do without the ring, and Ben needs both the desk and the clock.",
  undo: "Undo my changes",
} as const;

export const playground = {
  items: {
    chair: "chair",
    books: "books",
    clock: "clock",
    lamp: "lamp",
    jewel: "jewel",
    guitar: "guitar",
  },
  nothing: "nothing",
  choice: "{rank, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} choice",
  watch: {
    title: "Watch it happen",
    pairs: "To keep these examples short, everybody takes exactly two items.",
    anySize: "Bundles may be of any size, so everybody starts by asking for a lot.",
    example: "Example",
    edited: "You have changed this example.",
  },
  examples: {
    one: {
      name: "1. Three heirs, six things",
      lesson:
        "A plain case. Let Carla speak before Ben, and another, equally balanced division comes out.",
    },
    two: {
      name: "2. It fits, but with envy",
      lesson:
        "At the first fit, Anna would rather have Ben’s share. One round later, a division without envy would fit.",
    },
    three: {
      name: "3. Marks get in the way",
      lesson:
        "There is a division without envy, but the marks rule it out. The two other rules against envy find it.",
    },
    four: {
      name: "4. No envy, but waste",
      lesson:
        "The first division without envy is one that both could improve on. One round later comes one without either flaw.",
    },
    five: {
      name: "5. You cannot have both",
      lesson: "Only one division is free of envy, and both people would prefer another one.",
    },
  },
  edit: {
    title: "See and change the lists",
    anySize: "Allow bundles of any size",
    anySizeHint: "Then everybody begins by naming everything, and it takes many more rounds.",
    person: "Whose list",
    order: "Speaking order: {names}",
    earlier: "Let {name} speak earlier",
    speaks: "{name} now speaks in place {place, number}.",
    undo: "Undo my changes",
    list: "{name}’s list, best first",
    up: "Move up: {items}",
    down: "Move down: {items}",
    moved: "Now in place {place, number}: {items}.",
  },
  plot: {
    title: "Every possible division",
    hint: "Each dot is one way to divide the items. The nearer it lies to the top left, the better both people like it.",
    needsTwo: "With two people, all the divisions fit into one picture.",
    showTwo: "Switch to an example for two",
    alt: "The divisions by their place on {across}’s list, left to right, and on {down}’s, top to bottom. A list of them follows.",
    axis: "Place on {name}’s list",
    optimal:
      "Filled: nobody could do better without somebody doing worse. The line joins these, the “Pareto front”.",
    dominated: "Hollow: another division suits both better.",
    envyFree: "A diamond: nobody would rather have the other’s share.",
    chosen: "Ringed: the division reached above.",
    named: "Shaded: named so far. A division fits once the shading reaches it.",
    asList: "The same divisions as a list",
  },
  quality: {
    balanced: { yes: "balanced", no: "not balanced" },
    optimal: { yes: "no waste", no: "some waste" },
    envyFree: { yes: "no envy", no: "some envy" },
  },
} as const;

export const steps = {
  back: "Back",
  next: "Next",
  again: "Again",
  play: "Play",
  pause: "Pause",
  toEnd: "Skip to the end",
  board: "The bundles named so far",
  round: "Round",
  marked: "marked",
  fits: "part of the division",
  markMeaning: "Marked: named by more than one person.",
  shares: "Where the items would go",
  toDivide: "Items",
  rest: "Rest",
  start: "Nothing has been named yet.",
  startWhy: "Everybody has a private list of bundles, best first. {name} speaks first.",
  claim: "Round {round, number}: {name} names {items}.",
  noFit: "The rest cannot yet be handed out in bundles that have been named, so it goes on.",
  rejected: "Now the bundles fit, but this rule goes on. {reason}",
  barred: "One of them is marked.",
  stop: "Now the bundles fit: every item has exactly one owner. The naming stops.",
  leaves: "{name} leaves with {items}.",
  leavesFirst:
    "That bundle made things fit. The lists are read again from the top for what is left. Nobody has to name anything anew.",
  leavesNext: "On this reading, that is the first bundle that makes the rest fit.",
  leavesLast: "That is what remains, and it was named earlier than any other share.",
  result: "Divided in round {round, number}.",
  none: "This rule can no longer be met, however the lists go on.",
  wayOut: "Everybody may agree to the first division that fitted.",
  optimal: "Nobody could do better without somebody doing worse.",
  dominated: "Somebody could do better at no cost to anybody.",
  envy: "{name} would rather have {other}’s share.",
  noEnvy: "Nobody would rather have another’s share.",
} as const;

export const rules = {
  title: "Five rules for when to stop",
  hint: "The naming is always the same. The rules differ in which fit they accept, and here is what each makes of the lists above.",
  rule: "Rule",
  outcome: "With these lists",
  round: "Stops in round {round, number}",
  none: "Finds no division",
  ddp: {
    stops: "Stops as soon as the bundles fit, whoever may envy whom.",
    price: "Several divisions may fit at once, and somebody may prefer another’s share.",
  },
  iddp: {
    stops:
      "Stops as soon as the bundles fit, then does the best for the others, one by one. This is the usual rule.",
    price: "There is always exactly one division, but somebody may prefer another’s share.",
  },
  mddp: {
    stops:
      "Marks a bundle once two people have named it, and passes over marked bundles, so that nobody envies.",
    price: "With three or more people it often misses a division without envy.",
  },
  "envy-free": {
    stops: "Passes over every fit with envy, and stops at the first without.",
    price: "There may be no such division, or another one may suit everybody better.",
  },
  fair: {
    stops:
      "Stops at the first fit without envy in which nobody could do better without somebody doing worse.",
    price: "It asks the most, so it fails more often, and somebody may have to give way further.",
  },
} as const;
