export const page = {
  heading: "Reparta lo que no se puede partir ni vender",
  lead: "Para herederos con una casa llena de recuerdos, y para colegas con las tareas de todo un año.",
  create: "Preparar un reparto",
  demo: "Probarlo en un minuto",
  idea: "La idea",
  steps: {
    say: "Cada persona dice, en privado, qué cosas le gustaría tener: por turnos y en el momento, o dando puntos una sola vez.",
    step: "Donde los deseos chocan, todos ceden poco a poco y al mismo ritmo.",
    stop: "Se termina en cuanto los deseos encajan, así que nadie cede más de lo que alguien tenía que ceder.",
  },
  how: "Vea cómo funciona, paso a paso",
  trust: "Con qué puede contar",
  promises: {
    sealed: {
      title: "Sus deseos son confidenciales",
      text: "No los ven los demás ni quien prepara el reparto, ni durante ni después, salvo que la sesión figure como abierta o que usted los revele.",
    },
    equal: {
      title: "Nada a sus espaldas",
      text: "La lista y las reglas quedan fijadas al empezar, y todos ven cada cambio. Si cabe aplicar una respuesta por defecto a quien no responda, la invitación lo advierte.",
    },
    record: {
      title: "Puede comprobarlo",
      text: "Las reglas son públicas y se basan en estudios publicados. Cada sesión termina con un registro en el que puede comprobar el sorteo y lo que usted indicó.",
    },
    yours: {
      title: "Aún pueden intercambiar",
      text: "Después pueden intercambiar o ceder cosas de común acuerdo, e imprimir el resultado para firmarlo. Nadie paga nada, salvo que las reglas compensen los valores con dinero.",
    },
  },
  operator: "Qué puede leer quien administra este servidor",
  operatorText:
    "Todo lo que se anota: nombres, direcciones de correo, objetos, fotos y también sus deseos confidenciales. Usen un servidor de alguien en quien todos confíen, y que no participe en el reparto. No hay cuentas, publicidad ni rastreadores.",
  retention:
    "Quien coordina una sesión puede eliminarla en cualquier momento. Si nadie la usa, se elimina al cabo de {days, plural, one {# día} other {# días}}.",
};
