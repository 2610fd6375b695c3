export const sheet = {
  title: "Le tableau des tâches",
  proposed: "Le tableau proposé",
  by: { person: "Par personne", duty: "Par tâche" },
  allFilled: "Toutes les places sont pourvues.",
  someUnfilled:
    "{count, plural, one {Une place n’est pas pourvue} other {# places ne sont pas pourvues}}.",
  allWithin:
    "{count, plural, one {La seule personne qui a participé est} =2 {Les deux personnes qui ont participé sont} other {Les # personnes qui ont participé sont}} dans la marge de {tolerance, number} %.",
  someOutside:
    "{count, plural, one {Une personne est} other {# personnes sont}} hors de la marge de {tolerance, number} %.",
  you: "(vous)",
  ofDue: "{hours, number} sur {due, number}",
  outside: "hors de la marge",
  sitsOut: "pas de nouvelle tâche selon la règle",
  noDuties: "Aucune tâche",
  duty: "Tâche",
  hours: "Heures",
  holders: "Assurée par",
  unfilled: "Non pourvue",
  mark: { continuing: "(reconduction)", new: "(nouveau)" },
  inPlaceOf: "(remplace {name})",
  filledLater: "(pourvue plus tard)",
};

export const chart = {
  hours: "Heures",
  due: "Heures dues",
  band: "Marge",
  bar: "Heures : {hours, number}. Heures dues : {due, number}. La marge permet de {min, number} à {max, number}.",
  barAlone: "Heures : {hours, number}. Heures dues : {due, number}.",
};

export const own = {
  title: "Vos tâches",
  proposed: "Ce que seraient vos tâches",
  none: "Vous n’avez aucune tâche.",
  glad: "Volontiers",
  ratherNot: "Plutôt pas",
  with: "Avec {names}",
  total: "{hours, plural, one {# heure} other {# heures}} sur {due, number} dues : {gap}.",
  carried: "Compté également : {carried}.",
  within: "C’est dans votre marge, de {min, number} à {max, number} heures.",
  outside: "C’est hors de votre marge, de {min, number} à {max, number} heures.",
  byDefault:
    "Votre réponse n’est pas arrivée dans le délai : chaque tâche a donc compté comme « Ça me va ».",
  felt: {
    lighter:
      "D’après vos préférences, vos nouvelles tâches pèsent {figure, number} % de moins que votre juste part.",
    heavier:
      "D’après vos préférences, vos nouvelles tâches pèsent {figure, number} % de plus que votre juste part.",
    justLighter:
      "D’après vos préférences, vos nouvelles tâches pèsent un peu moins que votre juste part.",
    fairBurden:
      "D’après vos préférences, vos nouvelles tâches pèsent exactement autant que votre juste part.",
  },
  private: "Personne d’autre ne voit vos préférences sur cette page.",
};

export const why = {
  hours:
    "Les heures dues d’une personne sont sa part de toutes les heures, selon son taux d’activité. Les fonctions reconduites et les heures reportées de l’an dernier y sont comptées. La règle peut s’en écarter de {tolerance, number} %, ou de 10 heures si c’est davantage. Elle ne donne à personne une tâche qui lui est fermée, ni deux places d’une même tâche.",
  sitOut:
    "Qui a déjà ses heures, ou ne peut assurer aucune tâche, reste hors du partage. Les autres se partagent le reste selon leur taux d’activité, et leur marge se calcule sur cette part.",
  ratings:
    "Une tâche pèse la moitié de ses heures pour qui la fait volontiers, et le double pour qui préfère l’éviter. La juste part d’une personne est sa part de toutes les tâches qui lui sont accessibles, ainsi pesées.",
  silent: "Pour {names}, faute de réponse, chaque tâche a compté comme « Ça me va ».",
  rule: "La règle limite d’abord chacun à sa juste part, ou s’en approche autant que possible. Ensuite, les tâches vont à ceux à qui elles pèsent le moins.",
};

export const audit = {
  everyDue: {
    yes: "D’après ses propres préférences, personne ne porte plus que sa juste part.",
    no: "Aucun tableau ne limite chacun à sa juste part d’après ses propres préférences. Celui-ci s’en approche le plus pour la personne qui la dépasse le plus.",
    open: "D’après ses propres préférences, quelqu’un porte plus que sa juste part, et il n’est pas prouvé qu’aucun tableau ne fasse mieux.",
  },
  scope:
    "Cela porte sur les tâches réparties par la règle, dans le cadre des conditions de la session.",
};
