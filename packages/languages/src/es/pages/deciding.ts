export const rules = {
  question: "¿Y si alguien no responde?",
  decidedBy: { everybody: "Esperamos a todos", facilitator: "Decide la coordinación" },
  decidedByHint: {
    everybody: "No se decide nada por quien no responde, y nadie puede imponerse al resultado.",
    facilitator:
      "Vencido un plazo, se aplica una respuesta por defecto a quien no haya respondido. La coordinación también puede modificar el resultado y cerrarlo tras un plazo de objeciones. La invitación lo advierte.",
  },
  title: "La coordinación tiene la última palabra",
  may: "Para que el silencio de una persona no detenga a las demás, la coordinación puede:",
  goOn: "continuar al vencer un plazo, con una respuesta por defecto para quien no haya respondido.",
  adopt: "adoptar el mejor reparto encontrado, si se agota el tiempo de búsqueda.",
  amend: "modificar el reparto, con un motivo que todos ven.",
  close: "cerrar el reparto tras un plazo de objeciones, aunque alguien objete.",
  standIn: {
    fine: "Para esa persona, todas las tareas cuentan entonces como «Está bien».",
    value: "Sus puntos siguen entonces el valor de cada objeto.",
    alike:
      "Sus puntos son entonces iguales para todos los objetos, porque no todos tienen valor indicado.",
    open: "Sus puntos siguen entonces el valor de cada objeto, o son todos iguales si falta algún valor.",
  },
  atValue: "Los objetos cuentan por su valor",
  settlement: {
    payments: "Quien recibe más que su parte paga la diferencia a quienes reciben menos.",
    residue:
      "Quien recibe más que su parte obtiene esa cantidad de menos del resto de la herencia, y quien recibe menos la obtiene de más.",
  },
};
