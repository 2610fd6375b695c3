export const balance = {
  none: { under: "{amount} en moins", over: "{amount} en plus", even: "à l’équilibre" },
  payments: { under: "reçoit {amount}", over: "verse {amount}", even: "ne verse rien" },
  residue: {
    under: "{amount} de plus sur le reste de la succession",
    over: "{amount} de moins sur le reste de la succession",
    even: "sans changement",
  },
};

export const own = {
  why: "Le décompte ci-dessous explique pourquoi.",
  to: "{amount} à {name}",
  from: "{amount} versés par {name}",
  payments: {
    under: "Vous recevez {payments}.",
    over: "Vous versez {payments}.",
    even: "Vous avez exactement votre part en valeur : vous n’avez rien à verser ni à recevoir.",
  },
  residue: {
    under: "Vous recevez {amount} de plus sur le reste de la succession.",
    over: "Vous recevez {amount} de moins sur le reste de la succession.",
    even: "Vous avez exactement votre part en valeur : votre part du reste de la succession ne change pas.",
  },
};

export const counts = {
  title: "Ce que vous recevez compte pour sa valeur",
  payments:
    "Si vos objets valent plus que votre part, vous versez la différence aux autres. S’ils valent moins, elle vous est versée. Chaque objet indique sa valeur.",
  residue:
    "Si vos objets valent plus que votre part, vous recevez d’autant moins sur le reste de la succession. S’ils valent moins, vous recevez davantage. Chaque objet indique sa valeur.",
  carried: "Votre avance de {amount} compte aussi.",
  ceiling: "Votre plafond est de {amount}, et la règle ne vous donne rien qui le dépasse.",
  unvalued:
    "{count, plural, one {# objet n’a pas de valeur indiquée et compte} other {# objets n’ont pas de valeur indiquée et comptent}} pour zéro.",
};

export const statement = {
  title: "Le décompte",
  hint: "Il porte sur les valeurs estimées, non sur les points, et comprend tous les échanges convenus.",
  received: "1. Ce que chacun a reçu",
  total: "Total",
  balances: "2. Part due, moins ce qui est reçu",
  due: "Part due",
  partOf: "{part} de {total}",
  less: "Moins ce qui est reçu",
  balance: "Solde",
  rounding:
    "La somme des soldes est nulle. Pour cela, quand une part ne tombe pas juste, son dernier chiffre est arrondi vers le haut ou vers le bas.",
  clearing: { payments: "3. Les versements", residue: "3. Le reste de la succession" },
  clearingHint: {
    payments:
      "Ceux dont le solde est négatif paient ceux dont le solde est positif. Tous sont alors quittes.",
    residue:
      "Divisez le reste de la succession selon les mêmes parts, puis faites ces ajustements. Si la part de quelqu’un n’y suffit pas, cette personne verse ce qui manque.",
  },
  residue: "Ajustements sur le reste de la succession",
  change: {
    under: "{name} reçoit plus",
    over: "{name} reçoit moins",
    even: "Sans changement pour {name}",
  },
  unsettled:
    "Les règles ne prévoient pas de compensation : les soldes sont donnés à titre indicatif.",
};

export const entries = {
  of: "Reçu par {name}",
  show: "Voir les {count, number} lignes pour {name}",
  hide: "Masquer les {count, number} lignes pour {name}",
  charged: "legs compté dans la part",
  held: "déjà emporté",
  free: "legs en plus de la part, non compté",
  "passed-on": "legs en plus de la part, cédé : sa valeur s’ajoute toujours à la part",
  unvalued: "valeur non indiquée",
  carried: "Avance",
};

export const payments = {
  title: "Versements",
  pays: "{from} verse à {to}",
  none: "Personne n’a rien à verser.",
};

export const effect = {
  title: { money: "L’effet sur les soldes", hours: "L’effet sur les heures" },
  same: { money: "Aucun solde ne change.", hours: "Les heures de chacun restent les mêmes." },
  now: "Maintenant",
  after: "Après",
  payments: "Les versements ensuite",
  breaches: "Cela sort des conditions",
};

export const breach = {
  only: "{name} a « {item} », que seules d’autres personnes peuvent avoir.",
  group: "{name} a plus d’un élément du groupe « {group} ».",
  size: "{name} en a {size, number} en tout, ce qui sort de la limite par personne.",
  leftOver: "« {item} » ne revient à personne.",
  above: "{name} dépasse de {amount} le maximum permis par les conditions.",
  below: "{name} reste à {amount} en dessous du minimum permis par les conditions.",
  ceiling: "{name} reçoit {received}, soit plus que son plafond de {ceiling}.",
};

export const unheld = {
  sell: {
    title: "À vendre ou à donner",
    hint: "Personne n’a à prendre ces objets, et ils ne comptent dans aucune part. Si tous sont d’accord, quelqu’un peut encore en recevoir un.",
  },
  open: { title: "Non attribué", hint: "Ceci reste sans preneur." },
  aside: { title: "Mis de côté", hint: "La coordination a tenu ceci hors du partage." },
};
