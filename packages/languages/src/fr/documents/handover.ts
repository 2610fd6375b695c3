export const handover = {
  receiptOf: "Reçu : {name}",
  receiptText:
    "Moi, {name}, je confirme que ce qui est coché ci-dessous a été remis. Ce reçu ne confirme rien d’autre.",
  receiptOfNothing:
    "Moi, {name}, je ne reçois aucun objet dans ce partage. Ce reçu ne confirme que cela, ainsi que tout versement coché ci-dessous.",
  paidTo: "Versé à {name}",
  paidBy: "Versé par {name}",
  handedOverBy: "Remis par",

  collection: "Qui emporte quoi",
  collectionText:
    "Les objets sont classés pièce par pièce. Cochez chacun d’eux quand il quitte la maison.",
  columnCollector: "Emporté par",
  noRoom: "Pièce non indiquée",
  allItems: "Tous les objets",
};
