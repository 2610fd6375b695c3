export const handover = {
  receiptOf: "Recibo de {name}",
  receiptText:
    "Yo, {name}, confirmo que se ha entregado lo que figura marcado a continuación. Este recibo no confirma nada más.",
  receiptOfNothing:
    "Yo, {name}, no recibo ningún objeto en este reparto. Este recibo confirma solo eso y los pagos marcados a continuación.",
  paidTo: "Pagado a {name}",
  paidBy: "Recibido de {name}",
  handedOverBy: "Entregado por",

  collection: "Quién se lleva qué",
  collectionText: "Los objetos figuran por habitaciones. Marque cada uno cuando salga de la casa.",
  columnCollector: "Se lo lleva",
  noRoom: "Sin habitación indicada",
  allItems: "Todos los objetos",
};
