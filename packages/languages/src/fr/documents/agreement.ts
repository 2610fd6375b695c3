export const agreement = {
  agreement: "Accord de partage",
  drawnUp: "Établi le {time}",
  between:
    "Le présent accord est conclu entre {names}. Il indique qui reçoit quoi, et comment cela a été décidé.",
  "basis-procedure":
    "Le partage repose sur le résultat de la procédure des demandes décroissantes.",
  "basis-due":
    "Le partage repose sur les points donnés par chaque personne, selon la règle « À chacun sa part ».",
  "basis-balanced":
    "La procédure s’est achevée sans partage conforme à la règle choisie. Tous ont alors accepté une proposition : le meilleur partage pour la personne la moins bien servie. Ce n’est pas le résultat de la procédure.",
  "basis-unproven":
    "Le temps prévu pour chercher le résultat s’est écoulé. Tous ont alors accepté une proposition : le meilleur partage trouvé jusque-là. Il n’est pas prouvé que ce soit le résultat de la procédure.",
  changed:
    "Il a depuis été changé par {count, plural, one {un échange convenu} other {# échanges convenus}}, dont ce document tient compte.",
  notAllConfirmed: "Pas encore confirmé par {names}.",
  allConfirmed: "Tous l’ont confirmé.",
  page: "Page {page} sur {pages}",

  shares: "Lots",
  continued: "{name} (suite)",
  itemCount: "{count, plural, one {# objet} other {# objets}}",
  nothing: "Ne reçoit rien.",
  pieces: "{count, plural, one {# pièce} other {# pièces}}",
  unassigned: "Non attribué",
  forSale: "À vendre ou à donner",
  nobody: "personne",
  "reason-procedure": "Par la procédure",
  "reason-offer": "Par la proposition acceptée",
  "reason-bequest": "Attribué d’avance (legs)",
  "reason-charged": "Legs compté dans la part",
  "reason-free": "Legs en plus de la part",
  "reason-held": "Déjà en sa possession",
  "reason-uncontested": "Personne d’autre ne l’a demandé",
  "reason-set-aside": "Mis de côté d’avance",
  "reason-unwanted": "Personne ne l’a demandé",
  "reason-leftover": "Resté sans preneur",
  "reason-exchange": "Par échange convenu",

  totals: "Totaux",
  notes: "Remarques",
  valuesInform:
    "{unit, select, hours {Les heures} other {Les valeurs}} ne sont données qu’à titre indicatif. Le partage suit les préférences de chaque personne et ne vise pas à égaliser ces totaux.",
  valuesBound:
    "{unit, select, hours {Les heures} other {Les valeurs}} ne comptent que pour les plafonds. Le partage suit les préférences de chaque personne et ne vise pas à égaliser ces totaux.",
  withoutValue:
    "{count, plural, one {# élément n’est pas chiffré et n’est pas compté} other {# éléments ne sont pas chiffrés et ne sont pas comptés}}.",
  columnPerson: "Personne",
  columnItem: "Objet",
  columnItems: "Objets",
  columnWhat: "{kind, select, chores {Tâche} other {Objet}}",
  columnDescription: "Description",
  columnCategory: "Pièce ou catégorie",
  columnQuantity: "Quantité",
  columnValue: "{unit, select, hours {Heures} none {Valeur} other {Valeur ({unit})}}",
  columnReason: "Mode d’attribution",
  columnOriginal: "Avant les échanges",
  columnFrom: "De",
  columnTo: "À",
  columnNow: "Désormais",
  columnRank: "Rang dans sa propre liste",

  exchanges: "Échanges",
  exchange: "Échange {number}, convenu entre {names}",
  "beside-procedure":
    "Le résultat de la procédure reste enregistré. Le partage n’en diffère que sur les points suivants.",
  "beside-offer":
    "La proposition reste enregistrée telle qu’elle a été faite. Le partage n’en diffère que sur les points suivants.",
  undone: "Les changements s’annulent : tout est donc comme avant.",

  method: "La méthode",
  methodClaims:
    "La procédure des demandes décroissantes est due à Dorothea Herreiner et Clemens Puppe. À tour de rôle, chaque personne demande un ensemble d’éléments de la liste : d’abord celui qu’elle préfère, puis son deuxième choix, et ainsi de suite. Elle peut aussi donner des points, qui demandent les ensembles pour elle, dans cet ordre. Les points d’une personne ne sont jamais comparés à ceux d’une autre.",
  "rule-ddp":
    "Elle s’arrête dès que des ensembles demandés s’accordent, un par personne, sans que rien figure dans deux d’entre eux.",
  "rule-iddp":
    "Elle s’arrête dès que des ensembles demandés s’accordent, un par personne, sans que rien figure dans deux d’entre eux. Qui a demandé le dernier ensemble le garde, et les autres partagent le reste de la même façon.",
  "rule-mddp":
    "Elle s’arrête dès que des ensembles demandés s’accordent, un par personne. Ceux qui feraient des jaloux sont marqués au fur et à mesure, puis écartés.",
  "rule-envy-free":
    "Elle s’arrête dès que des ensembles demandés s’accordent, un par personne, sans que quiconque préfère celui d’une autre.",
  "rule-fair":
    "Elle s’arrête dès que des ensembles demandés s’accordent, un par personne, sans que quiconque préfère celui d’une autre ni puisse obtenir mieux sans qu’une autre y perde.",
  covered:
    "La procédure a porté sur {kind, select, chores {{count, plural, one {# tâche ou place} other {# tâches et places}}} other {{count, plural, one {# objet} other {# objets}}}}.",
  leftovers:
    "Des {kind, select, chores {tâches} other {objets}} pouvaient rester sans attribution.",
  sizeMin:
    "Un ensemble devait compter au moins {count, plural, one {# élément} other {# éléments}}.",
  sizeMax:
    "Un ensemble pouvait compter au plus {count, plural, one {# élément} other {# éléments}}.",
  "order-lottery": "L’ordre de parole a été tiré au sort : {names}.",
  "order-listed": "L’ordre de parole était celui de la liste : {names}.",
  "visibility-sealed":
    "La session était confidentielle : les demandes de chaque personne n’ont été montrées ni aux autres ni à la coordination.",
  "visibility-open": "La session était ouverte : tous ont vu les ensembles demandés.",
  stopped: "La procédure s’est arrêtée au tour {round}, quand {name} avait la parole.",
  unprovenRounds:
    "La proposition est atteinte au tour {round}. La recherche n’avait pas exclu un arrêt dès le tour {bound}.",
  balanced:
    "Aucun autre partage ne placerait la personne la moins bien servie plus haut dans sa propre liste.",
  paretoOptimal: "Personne ne pourrait obtenir mieux sans que quelqu’un y perde.",
  judged:
    "Les lots sont appréciés d’après la liste d’ensembles de chaque personne, pour ce qui a été soumis à la procédure et avant tout échange.",

  "rule-due":
    "Chaque personne a donné des points aux objets. Sa juste part est la part qui lui revient de tous les points qu’elle a donnés : un quart, par exemple, entre quatre personnes à parts égales. La règle donne d’abord à chacun sa juste part ou, si c’est impossible, en rapproche autant que possible la personne qui en est le plus loin. Ce qui reste va là où il profite le plus, au regard de la juste part de chacun.",
  "ties-lottery": "Les égalités ont été départagées selon un ordre tiré au sort : {names}.",
  "ties-listed": "Les égalités ont été départagées selon l’ordre de la liste : {names}.",
  "points-sealed":
    "La session était confidentielle : {kind, select, chores {les préférences de chaque personne n’ont été montrées} other {les points de chaque personne n’ont été montrés}} ni aux autres ni à la coordination.",
  "points-open":
    "La session était ouverte : {kind, select, chores {les préférences} other {les points}} de tous figurent dans son registre.",
  judgedByPoints:
    "Les lots sont appréciés d’après {kind, select, chores {les préférences de chaque personne, pour les tâches soumises} other {les points de chaque personne, pour les objets soumis}} à la procédure et avant tout échange ou toute modification.",
  everyDue:
    "{kind, select, chores {Personne ne porte plus que sa juste part} other {Chacun a au moins sa juste part}}.",
  notEveryDue:
    "Aucun partage ne pouvait {kind, select, chores {limiter la charge de chacun à sa juste part} other {donner à chacun sa juste part}}, et celui-ci s’en approche le plus.",
  notEveryDueFound:
    "Dans ce partage, {kind, select, chores {quelqu’un porte plus que sa juste part} other {tous n’ont pas leur juste part}}.",
  paretoOptimalInTerms:
    "Dans le cadre des règles de cette session, personne ne pourrait obtenir mieux sans que quelqu’un y perde.",
  terms: "Les conditions",
  termPart: "Pour {names}, la part était de {part}{count, plural, one {} other { par personne}}.",
  termOnly:
    "{count, plural, =0 {Personne ne pouvait recevoir {items}} other {On ne pouvait attribuer {items} qu’à {names}}}.",
  termGroup: "Personne ne pouvait recevoir plus d’un élément parmi {items}.",
  termCeiling: "{name} devait recevoir au plus {amount} en tout.",
  tagged: "toute personne ayant l’étiquette « {tag} »",
  quoted: "« {text} »",

  signatures: "Confirmations et signatures",
  weAgree: "Nous acceptons les lots indiqués dans ce document.",
  weAgreeAndSettle: "Nous acceptons les lots et le décompte indiqués dans ce document.",
  confirmed: "A confirmé dans la session le {time}",
  unconfirmed: "N’a pas confirmé dans la session",
  reissued: "Cet accès a été renouvelé {count, plural, one {une fois} other {# fois}}.",
  placeAndDate: "Lieu et date",
  signatureOf: "Signature : {name}",
  fingerprint: "Empreinte du registre",
  fingerprintUse:
    "Chaque personne peut télécharger le registre de la session et le vérifier à l’aide de cette empreinte. Un échange ou une confirmation ultérieurs donnent au registre une nouvelle empreinte ; celle-ci reste valable pour tout ce qui précède.",
  spelledOut:
    "Un caractère absent des polices de ce document est remplacé par son numéro Unicode, entre crochets, après « U+ ».",
};
