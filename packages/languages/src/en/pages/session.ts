export const page = {
  opening: "Opening the session",
  connecting: "Connecting…",
  slow: "The service does not answer yet. We keep trying; please check your connection.",
  ended: {
    revoked: "This link has been withdrawn",
    refused: "This link does not work",
    deleted: "This session has been deleted",
  },
  endedHint: {
    revoked:
      "The facilitator has issued this seat anew, or ended this access. Please ask them for a new link.",
    refused:
      "It may be incomplete or withdrawn, or the session may have been deleted. Please ask the facilitator for a new link. If you are the facilitator, ask whoever runs this server.",
    deleted:
      "Its items and photos, and all that people entered, have been removed from the server.",
  },
  lockedOut: {
    title: "This device does not know this session",
    lead: "Open your personal link, if you saved it. Or go back to the browser in which you last used the session, which may be the one inside your mail or chat app: the link is there, under “Use another device”. No link opens a session that has been deleted.",
    party: "If you take part and have neither",
    partyHint:
      "Open your invitation, if you have not used it yet. Otherwise ask the facilitator to issue your seat anew. What you have sent still counts.",
    facilitator: "If you are the facilitator and have neither",
    facilitatorHint:
      "If you gave your e-mail address, look for the e-mail with your link. The private link to your overview works too. Otherwise, whoever runs this server can issue you a new link, and needs this id for it:",
    overview: "Sessions on this device",
  },
  switchQuestion: "Are you {name}?",
  switchHint: "The next screen shows what {name} has entered, which is private.",
  switchConfirm: "I am {name}",
  otherAccess: "Try this device’s other link",
  you: {
    party: "You are taking part as {name}",
    facilitator: "You are the facilitator",
    observer: "You are observing",
  },
  switchTo: {
    party: "Switch to {name}",
    facilitator: "Switch to facilitator",
    observer: "Switch to observer",
  },
  tab: { yourTurn: "Your turn: {title}", result: "Result: {title}" },
  say: {
    yourTurn: "It is your turn. Round {round}.",
    running: "The session is under way.",
    paused: "The session is paused.",
    searching: "The division is being worked out.",
    offer: "The procedure has no outcome. Please read what can be done.",
    result: "The division is ready.",
    cancelled: "The session was cancelled.",
  },
  cancelled: "This session was cancelled",
  cancelledHint: "The facilitator ended it. Nothing was divided, and nobody is bound by it.",
  expiring: "This session will be deleted on {date}",
  expiringHint: "Nothing has happened here for a long time.",
  keep: "Keep it",
  reissued: "A seat was issued anew",
  reissuedHint:
    "The facilitator has given out a new link for {names}. If that comes as a surprise, ask them in person whether they hold it. The activity log says when it happened.",
  understood: "I have seen this",
  deadline: "Deadline: {date} ({relative})",
  deadlineMissed: "The deadline passed on {date}",
  deadlineMissedHint:
    "Nothing is decided for anybody who is silent. The facilitator has been told.",
  late: "What you sent before the page was reloaded did not go through.",
  more: "More about this session",
  rules: "The rules of this session",
  activity: "Activity log",
  device: "Use another device",
} as const;

export const activity = {
  hint: "Everybody in the session sees this same log. The newest entry comes first.",
  formerly: "Formerly “{name}”.",
  helper: "{name} entered this on their behalf.",
  objectionsEnded: "The time for objections ended.",
  duties: {
    "points-given": "{party} rated the duties.",
    "points-locked": "{party} locked their ratings.",
    "weight-changed": "The load of {party} was changed, and with it everybody’s fair part.",
    "party-terms-changed": "The tags, carried hours or ceiling of {party} were changed.",
    "item-terms-changed":
      "The terms for “{item}” were changed: who may hold it, or what it cannot be combined with.",
    "item-held": "{party} continues in “{item}”.",
  },
  entry: {
    created: "The session was created.",
    "title-changed": "The title was changed.",
    "unit-changed": "The unit of the values was changed.",
    "rules-changed": "The rules were changed.",
    "items-added":
      "{more, plural, =0 {“{item}” was added.} one {“{item}” and one more item were added.} other {“{item}” and # more items were added.}}",
    "item-edited": "“{item}” was edited.",
    "item-removed": "“{item}” was removed.",
    "item-bequeathed": "“{item}” was assigned to {party} beforehand.",
    "item-set-aside": "“{item}” was set aside.",
    "item-returned": "“{item}” is to be divided again.",
    "photo-changed": "The photo of “{item}” was changed.",
    "item-proposed": "{party} proposed adding “{item}”.",
    "proposal-declined": "“{item}”, proposed by {party}, was not added.",
    "proposal-withdrawn": "{party} withdrew the proposal of “{item}”.",
    "party-added": "{party} was added.",
    "party-edited": "The details of {party} were changed.",
    "weight-changed": "The part of {party} was changed, and with it the parts of all others.",
    "item-terms-changed": "The terms for “{item}” were changed: who may have it, or its group.",
    "party-removed": "{party} was removed.",
    joined: "{party} joined.",
    "seat-reissued": "The seat of {party} was issued anew. Its earlier links stopped working.",
    "facilitator-link-issued": "The operator of this server issued a new link for the facilitator.",
    "sorting-opened": "A sorting round began.",
    sorted: "{party} answered in the sorting round.",
    "sorting-closed": "The sorting round ended.",
    "sorting-abandoned": "The sorting round was called off.",
    started: "The procedure began.",
    "points-given": "{party} gave points.",
    "points-locked": "{party} locked their points.",
    paused: "The session was paused.",
    resumed: "The session went on.",
    cancelled: "The session was cancelled.",
    "deadline-set": "A deadline was set for {deadline}.",
    "deadline-cleared": "The deadline was removed.",
    "deadline-missed": "The deadline passed.",
    "restarted-without": "The session was started again without {party}.",
    "observers-admitted": "Observers were admitted.",
    "observers-dismissed": "The observers’ links were withdrawn.",
    "search-began": "The search for the division began.",
    unproven: "The search ran out of time.",
    finished: "The procedure ended.",
    "offer-accepted": "{party} accepted the proposed division.",
    "exchange-agreed":
      "An exchange of {count, plural, one {one item} other {# items}}, proposed by {party}, took effect.",
    confirmed: "{party} confirmed the division.",
    disclosed: "{party} disclosed what they entered.",
    "party-terms-changed": "The advances, ceiling or tags of {party} were changed.",
    "item-held": "“{item}” stays with {party}, and counts towards their part.",
    "item-charged": "“{item}” was assigned to {party} beforehand, and counts towards their part.",
    "excuse-granted": "{party} was excused from “{item}”.",
    "excuse-lifted": "{party} is no longer excused from “{item}”.",
    "default-given":
      "{party} had not answered in time, so the facilitator went on with the default.",
    adopted: "The facilitator adopted the best division found, which is not proven the best.",
    amended:
      "The facilitator amended the division in {count, plural, one {one place} other {# places}}, for this reason:",
    "objections-invited": "Objections were invited until {deadline}.",
    objected: "{party} objected to the division.",
    closed: "The facilitator closed the division.",
  },
} as const;

export const facilitator = {
  seats: "Seats and lost links",
  ownSeat: {
    wanted: {
      sort: "{name}, you have not said yet which items you want",
      turn: "{name}, it is your turn",
      claim: "{name}, you have not named a bundle or given points yet",
      points: "{name}, your own points are still missing",
      accept: "{name}, the proposed division waits for your own answer",
      confirm: "{name}, you have not confirmed the division yet",
      exchange: "{name}, a proposed exchange waits for your answer",
    },
    go: {
      sort: "Go to my list",
      turn: "Take my turn",
      claim: "Go to my seat",
      points: "Give my points",
      accept: "Go to my answer",
      confirm: "See my share",
      exchange: "See the proposal",
    },
  },
  deadline: {
    title: "Deadline",
    hint: "Everybody sees the deadline in their own time zone. When it passes, nothing happens by itself: you decide how to go on.",
    field: "Date and time",
    past: "Please choose a date and a time in the future.",
    set: "Set the deadline",
    saved: "The deadline is set.",
    clear: "Remove the deadline",
  },
  missedDeadline: {
    title: "How to go on",
    hint: "Give more time, or send a new link to somebody who may have lost theirs.",
    without: "Start again without them",
    withoutQuestion: "Start again without {name}?",
    withoutHint:
      "{name} leaves the session and receives nothing in it. All that the others have entered is dropped, and the session returns to the lobby. Make sure that you have the right to do this.",
  },
  observers: {
    title: "Observers",
    hint: "An observer, such as a solicitor or a dean, can follow the session and change nothing. They see nothing that is sealed. Everybody is told that observers are admitted.",
    make: "Make an observer link",
    link: "Observer link",
    dismiss: "Withdraw all observer links",
  },
  end: {
    title: "Cancel or delete",
    cancel: "Cancel the session",
    cancelQuestion: "Cancel this session?",
    cancelHint: "It ends for everybody, with nothing divided. This cannot be undone.",
    delete: "Delete the session",
    deleteQuestion: "Delete this session for good?",
    deleteHint:
      "Items, photos, all that people entered and any result are removed for everybody. Download what you need first. This cannot be undone.",
    retention:
      "A session in which nothing happens for {days, number} days is deleted, after a warning.",
  },
} as const;

export const seats = {
  invitation: "Invitation for {name}",
  make: "Get an invitation for {name}",
  itsMe: "This is me",
  itsMeQuestion: "Are you {name}?",
  itsMeHint:
    "This takes the seat of {name} on this device, and the invitation then works for nobody else. You can switch between facilitating and taking part at the top of the page.",
  itsMeConfirm: "Take this seat",
  hint: "If somebody has lost their link, or it got into the wrong hands, issue their seat anew.",
  notJoined: "Has not joined",
  reissue: "Issue anew",
  reissueQuestion: "Issue the seat of {name} anew?",
  reissueHint:
    "Every link that {name} has stops working at once, and their queue is dropped. Their claims and points stand. Everybody will see that you did this.",
  reissueConfirm: "Issue the seat anew",
  people: "Who takes part",
  joinedCount: "{joined, number} of {total, number} have joined",
  you: "you",
  online: "Online",
  joined: "Joined",
  notJoinedYet: "Not joined yet",
} as const;

export const addresses = {
  badEmail: "This does not look like an e-mail address.",
  same: "This is the address that was refused.",
  remove: "Remove the address",
  refused: {
    title: "Our e-mail did not reach {name}",
    own: "Our e-mail did not reach you: the address was refused",
    invited:
      "The address was refused. Give {name} the invitation below yourself, or correct the address and we send a new one in its place.",
    joined:
      "The address was refused. {name} can still take part, but gets no reminders. Correct it, or keep {name} informed yourself.",
    field: "E-mail of {name}",
    send: "Correct and send",
  },
  own: {
    title: "Your link by e-mail",
    hint: "We send your own link to this address, and tell you of a missed deadline and of the result. Each time you send the link or remove the address, the link in earlier e-mails stops working.",
    field: "Your e-mail",
    send: "Send me my link",
    sent: "Your link is on its way.",
    byMail:
      "You came by the link that we sent to {email}. To change the address, use the link that you saved when you created the session.",
  },
} as const;
