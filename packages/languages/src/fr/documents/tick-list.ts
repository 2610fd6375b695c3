export const tickList = {
  tickList: "Liste à cocher",
  tickListOf: "Liste à cocher pour {name}",
  "tickText-goods":
    "Cochez « J’aimerais » pour chaque chose que vous aimeriez recevoir, et « Essentiel » pour les quelques-unes qui comptent le plus pour vous. Laissez les autres en blanc.",
  "tickText-chores":
    "Cochez une case par tâche, selon ce qu’elle vous pèserait. Une tâche non cochée est réputée ne rien vous peser.",
  "tickText-ratings": "Cochez une case par tâche. Une tâche non cochée compte comme « Ça me va ».",
  "tickText-mixed":
    "Cochez une case pour chaque chose que vous aimeriez recevoir ou qui vous pèserait. Laissez les autres en blanc.",
  tickHelper:
    "Remettez ensuite cette liste à une personne de confiance. Elle la saisira avec votre lien personnel, et tous verront qu’elle l’a fait pour vous.",
  tickValuesCount: "Ce que vous recevez compte pour sa valeur estimée.",
  tickLeftovers: "Vous ne recevrez pas ce que vous ne cochez pas.",
  tickDeadline: "La liste doit être saisie avant le {time}.",
  tickDefault:
    "Si rien n’est saisi dans le délai, la coordination peut poursuivre avec une réponse par défaut : {kind, select, chores {chaque tâche compte alors comme « Ça me va »} other {chaque objet compte alors en proportion de sa valeur, ou tous à égalité s’il manque une valeur}}.",
  tickNothing: "Il n’y a rien à cocher.",
  tickClosing: "J’ai coché cette liste moi-même.",
  columnNumber: "Nº",
  "tick-must": "Essentiel",
  "tick-like": "J’aimerais",
  "tick-dread": "Très pesant",
  "tick-light": "Légère",
  "tick-medium": "Moyenne",
  "tick-heavy": "Lourde",
  "tick-glad": "Volontiers",
  "tick-fine": "Ça me va",
  "tick-ratherNot": "Plutôt pas",
  nameAndSignature: "Nom et signature",
  enteredBy: "Saisi par",
};
