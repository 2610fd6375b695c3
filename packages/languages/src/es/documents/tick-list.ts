export const tickList = {
  tickList: "Lista para marcar",
  tickListOf: "Lista para marcar de {name}",
  "tickText-goods":
    "Marque «Me gustaría» en cada cosa que le gustaría tener, y «Esencial» en las pocas que más le importan. Deje las demás en blanco.",
  "tickText-chores":
    "Marque una casilla por tarea, según lo pesada que sería para usted. Una tarea sin marcar cuenta como si no fuera ninguna carga.",
  "tickText-ratings": "Marque una casilla por tarea. Una tarea sin marcar cuenta como «Está bien».",
  "tickText-mixed":
    "Marque una casilla en cada cosa que le gustaría tener o que sería una carga para usted. Deje las demás en blanco.",
  tickHelper:
    "Después entregue esta lista a alguien de su confianza. Esa persona anotará sus respuestas con su enlace personal, y todos verán que lo hizo en su nombre.",
  tickValuesCount: "Lo que reciba cuenta por su valor de tasación.",
  tickLeftovers: "No recibirá lo que no marque.",
  tickDeadline: "Las respuestas deben anotarse antes del {time}.",
  tickDefault:
    "Si no se anota nada dentro del plazo, la coordinación puede continuar con una respuesta por defecto: {kind, select, chores {todas las tareas cuentan entonces como «Está bien»} other {cada objeto cuenta entonces en proporción a su valor, o todos por igual si falta algún valor}}.",
  tickNothing: "No hay nada que marcar.",
  tickClosing: "He marcado esta lista personalmente.",
  columnNumber: "N.º",
  "tick-must": "Esencial",
  "tick-like": "Me gustaría",
  "tick-dread": "Una gran carga",
  "tick-light": "Ligera",
  "tick-medium": "Media",
  "tick-heavy": "Pesada",
  "tick-glad": "Con gusto",
  "tick-fine": "Está bien",
  "tick-ratherNot": "Mejor no",
  nameAndSignature: "Nombre y firma",
  enteredBy: "Anotado por",
};
