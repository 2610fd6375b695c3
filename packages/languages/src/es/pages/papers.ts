export const downloads = {
  title: "En papel",
  hint: {
    things:
      "El acuerdo muestra los lotes{settlement, select, none {} other {, las cuentas}} y quién ha confirmado, con líneas para firmar. Los recibos y la lista por habitaciones son para el día de la entrega.",
    duties: "El cuadro muestra quién asume qué, por tarea y por persona, y quién ha confirmado.",
  },
  button: {
    agreement: "Acuerdo (PDF)",
    receipts: "Recibos (PDF)",
    collection: "Quién se lleva qué (PDF)",
    "shares-xlsx": "Lotes para Excel",
    "shares-csv": "Lotes en CSV",
    roster: "Cuadro de tareas (PDF)",
    "roster-xlsx": "Cuadro para Excel",
    "roster-csv": "Cuadro en CSV",
    "tick-list": "Lista para marcar (PDF)",
  },
  file: {
    agreement: "acuerdo",
    receipts: "recibos",
    collection: "quién se lleva qué",
    shares: "lotes",
    roster: "cuadro de tareas",
    "tick-list": "lista para marcar",
  },
};
