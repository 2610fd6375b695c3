export const statement = {
  statement: "Décompte",
  sum: "Total",
  "account-held": "Objets",
  "account-free": "Moins les legs en plus de la part",
  "account-carried": "Plus les avances",
  "account-received": "Reçu",
  "account-due": "Part due",

  stepReceived: "1. Ce que chacun a reçu",
  receivedItems: "Chaque objet compte pour la valeur indiquée à côté.",
  receivedCharged: "Un legs compté dans la part compte comme tout autre objet.",
  receivedFree:
    "Un legs en plus de la part s’ajoute à celle-ci : sa valeur est donc retranchée pour la personne à qui il a été fait.",
  receivedAdvances: "Une avance compte comme reçue.",
  receivedUnassigned: "Ce que personne ne reçoit n’est pas compté.",

  stepDue: "2. Ce qui revient à chacun",
  dueExplained:
    "Chaque personne a droit à sa part du total reçu, qui est de {total}. Les montants sont arrondis au centième inférieur, et les centièmes restants vont à ceux qui y perdent le plus. Le solde est la part due, moins ce qui a été reçu.",
  dueBy: "Part due, à raison de {part}",
  columnEntitlement: "Part",
  columnBalance: "Solde",
  columnSignedBalance: "Solde (part due moins reçu)",
  balanceShort: "{amount} à recevoir",
  balanceOver: "doit {amount}",
  balanceEven: "à l’équilibre",

  stepSettle: "3. Comment les soldes sont compensés",
  nothingToSettle: "Chacun a reçu exactement ce qui lui revient : il n’y a rien à compenser.",
  payments: "Versements",
  paymentsExplained: "Après ces versements, tous les soldes sont à zéro.",
  columnPayer: "Qui verse",
  columnPayee: "À qui",
  columnAmount: "Montant",
  residueExplained:
    "Les héritiers ne se versent rien. Le reste de la succession est d’abord divisé selon les parts, puis chaque part est ajustée comme suit. La somme des ajustements est nulle.",
  columnResidue: "Ajustement sur le reste de la succession",
  residueMore: "{amount} de plus",
  residueLess: "{amount} de moins",
  residueSame: "sans changement",
};
