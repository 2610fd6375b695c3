export const downloads = {
  title: "Sur papier",
  hint: {
    things:
      "L’accord indique les lots{settlement, select, none {} other {, le décompte}} et qui a confirmé, avec des lignes pour signer. Les reçus et la liste par pièce servent le jour de la remise.",
    duties: "Le tableau indique qui assure quoi, par tâche et par personne, et qui a confirmé.",
  },
  button: {
    agreement: "Accord (PDF)",
    receipts: "Reçus (PDF)",
    collection: "Qui emporte quoi (PDF)",
    "shares-xlsx": "Lots pour Excel",
    "shares-csv": "Lots en CSV",
    roster: "Tableau des tâches (PDF)",
    "roster-xlsx": "Tableau pour Excel",
    "roster-csv": "Tableau en CSV",
    "tick-list": "Liste à cocher (PDF)",
  },
  file: {
    agreement: "accord",
    receipts: "reçus",
    collection: "qui emporte quoi",
    shares: "lots",
    roster: "tableau des tâches",
    "tick-list": "liste à cocher",
  },
};
