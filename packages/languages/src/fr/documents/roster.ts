export const roster = {
  roster: "Tableau des tâches",
  "basis-duties":
    "Le partage repose sur les préférences de chaque personne pour les tâches, selon la règle « À chacun sa part ».",
  "rule-duties":
    "Chaque personne a dit combien chaque tâche lui pèse. Sa juste part est la part qui lui revient de la charge de toutes les tâches, telle qu’elle l’a elle-même appréciée. Dans le respect des conditions, la règle limite d’abord la charge de chacun à sa juste part ou, si c’est impossible, soulage autant que possible la personne qui la dépasse le plus. Elle allège ensuite les charges là où cela profite le plus.",
  "reason-assigned": "Attribuée d’avance",
  "reason-continues": "Reconduction",
  fingerprintBelow:
    "Elle figure au bas de chaque page. Chaque personne peut télécharger le registre de la session et le vérifier à l’aide de cette empreinte.",

  hours: "{unit, select, hours {Heures attribuées et heures dues} other {Totaux et parts dues}}",
  chartLegend:
    "La barre montre {unit, select, hours {les heures d’une personne, et le trait vertical ses heures dues} other {le total d’une personne, et le trait vertical sa part due}}.",
  chartBand: "La zone grisée correspond à la marge.",
  chartCarried:
    "La barre et l’écart comprennent {unit, select, hours {les heures reportées} other {le report}}.",
  carriedNote: "Report : {hours}",
  hoursOver: "{hours} en plus",
  hoursUnder: "{hours} en moins",
  hoursEven: "aucun",
  columnHoursDue: "{unit, select, hours {Heures dues} other {Part due}}",
  columnDifference: "Écart",
  columnCarriedOver: "Report : en plus",
  columnCarriedUnder: "Report : en moins",
  columnOver: "{unit, select, hours {Heures en plus} other {En plus}}",
  columnUnder: "{unit, select, hours {Heures en moins} other {En moins}}",

  byDuty: "Par tâche",
  byPerson: "Par personne",
  columnDuty: "Tâche",
  columnDuties: "Tâches",
  columnSeat: "Place",
  columnGroup: "Catégorie",
  columnHolders: "Assurée par",
  seats: "{count, number} places",
  vacant: "Vacante",
  noDuty: "Aucune tâche",
  "mark-continues": "{text} (reconduction)",
  "mark-assigned": "{text} (attribution préalable)",
  "mark-exchange": "{text} (par échange)",
  "mark-amendment": "{text} (par modification)",

  termWork:
    "Pour {names}, la part du travail était de {part}{count, plural, one {} other { par personne}}.",
  termTolerance:
    "Les heures de chaque personne pouvaient s’écarter de ses heures dues de {percent} %, ou de 10 heures si c’était davantage.",
  termSitsOut:
    "La règle n’a pas attribué d’autre tâche à {names}, qui {count, plural, one {n’avait} other {n’avaient}} plus d’heures à faire ou aucune tâche accessible.",
  termSeats: "Personne ne pouvait occuper deux places d’une même tâche.",
};
