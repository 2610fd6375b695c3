export const decisions = {
  "basis-adopted":
    "Le temps prévu pour chercher le résultat s’est écoulé, et la coordination a adopté le meilleur partage trouvé jusque-là. Il n’est pas prouvé que ce soit le résultat de la procédure.",
  "reason-adopted": "Par la proposition adoptée (non prouvée)",
  defaultGiven:
    "{names} {count, plural, one {n’a} other {n’ont}} pas répondu dans le délai. La réponse par défaut s’est donc appliquée : {kind, select, chores {chaque tâche a compté comme « Ça me va »} other {chaque objet a compté en proportion de sa valeur, ou tous à égalité s’il manquait une valeur}}.",
  pointsOnBehalf:
    "{helper} a saisi {kind, select, chores {les préférences} other {les points}} pour {name}.",
  answerOnBehalf: "{helper} a saisi la réponse au partage pour {name}.",

  amended:
    "La coordination l’a modifié {count, plural, one {une fois} =2 {deux fois} other {# fois}}.",
  amendments: "Modifications",
  amendment: "Modification {number}, le {time}",
  amendmentReason: "Motif de la coordination : « {reason} »",
  "reason-amendment": "Par modification de la coordination",
  amendedBecause: "Par modification de la coordination : {reason}",
  moveBeside: "« {item} », désormais : {to}. {result} : {original}.",
  takenFrom: "auparavant : {name}",
  columnResult:
    "{basis, select, procedure {Résultat de la règle} unproven {Proposition non prouvée} other {Proposition}}",
  columnAmended: "Après modification",
  columnTime: "Date et heure",
  columnWhy: "Motif",
  columnBroken: "Conditions enfreintes",
  termsBroken:
    "Cette modification {count, plural, =0 {n’a enfreint aucune condition.} one {a enfreint une condition.} other {a enfreint # conditions.}}",
  termsUnkept:
    "En l’état, le partage {count, plural, =0 {respecte toutes les conditions.} one {s’écarte d’une condition.} other {s’écarte de # conditions.}}",
  "breach-only": "{name} ne devait pas avoir « {item} ».",
  "breach-group": "{name} a plus d’un élément de « {group} ».",
  "breach-above":
    "{name} dépasse de {by} {kind, select, chores {le maximum permis par les conditions} other {son plafond}}.",
  "breach-below":
    "{name} reste à {by} en dessous du minimum {kind, select, chores {exigé} other {permis}} par les conditions.",
  "breach-bundle-size":
    "{name} en a {count, number}, ce qui sort des limites fixées pour la taille d’un lot.",
  "breach-left-over": "Personne n’a « {item} ».",

  answers: "Qui a répondu",
  columnAnswer: "Réponse",
  answerOf: "{name} : {answer}",
  whoConfirmed: "{names} {count, plural, one {a} other {ont}} confirmé.",
  whoObjected: "{names} {count, plural, one {a} other {ont}} fait une objection.",
  whoWasSilent: "{names} {count, plural, one {n’a} other {n’ont}} pas répondu.",
  objected: "Objection du {time} : « {reason} »",
  objectedEarlier: "Objection du {time}, avant le dernier changement : « {reason} »",
  silent: "Sans réponse : ni confirmation ni objection sur le partage tel qu’il a été clos",
  objectionPeriod: "Le {from}, la coordination a ouvert un délai d’objection jusqu’au {until}.",
  closed: "La coordination a clos le partage le {time}.",
  notClosed: "La coordination n’a pas clos le partage, qui peut donc encore changer.",
};
