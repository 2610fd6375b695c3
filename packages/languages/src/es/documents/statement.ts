export const statement = {
  statement: "Las cuentas",
  sum: "Total",
  "account-held": "Objetos",
  "account-free": "Menos legados aparte",
  "account-carried": "Más anticipos",
  "account-received": "Recibido",
  "account-due": "Le corresponde",

  stepReceived: "1. Lo que ha recibido cada persona",
  receivedItems: "Cada objeto cuenta por el valor que figura a su lado.",
  receivedCharged: "Un legado a cuenta de la parte cuenta como cualquier otro objeto.",
  receivedFree:
    "Un legado aparte se recibe además de la parte, así que su valor se vuelve a restar a la persona a quien se dejó.",
  receivedAdvances: "Un anticipo cuenta como recibido.",
  receivedUnassigned: "Lo que nadie recibe no se cuenta.",

  stepDue: "2. Lo que corresponde a cada persona",
  dueExplained:
    "A cada persona le corresponde su parte del total recibido, que es de {total}. Los importes se redondean hacia abajo a dos decimales, y las centésimas sobrantes van a quienes más pierden con ello. El saldo es lo que corresponde menos lo recibido.",
  dueBy: "Le corresponde, por su parte de {part}",
  columnEntitlement: "Parte",
  columnBalance: "Saldo",
  columnSignedBalance: "Saldo (lo que corresponde menos lo recibido)",
  balanceShort: "{amount} a su favor",
  balanceOver: "debe {amount}",
  balanceEven: "sin diferencia",

  stepSettle: "3. Cómo se compensan los saldos",
  nothingToSettle:
    "Cada persona ha recibido exactamente lo que le corresponde, así que no hay nada que compensar.",
  payments: "Pagos",
  paymentsExplained: "Tras estos pagos, todos los saldos quedan en cero.",
  columnPayer: "Quién paga",
  columnPayee: "A quién",
  columnAmount: "Importe",
  residueExplained:
    "Quienes heredan no se pagan nada entre sí. El resto de la herencia se divide primero según las partes, y después cada parte se ajusta como sigue. Los ajustes suman cero.",
  columnResidue: "Ajuste en el resto de la herencia",
  residueMore: "{amount} más",
  residueLess: "{amount} menos",
  residueSame: "sin cambios",
};
