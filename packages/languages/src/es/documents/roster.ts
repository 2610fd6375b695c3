export const roster = {
  roster: "Cuadro de tareas",
  "basis-duties":
    "El reparto se basa en las preferencias de cada persona sobre las tareas, según la regla «A cada cual su parte».",
  "rule-duties":
    "Cada persona indicó cuánto le pesa cada tarea. Su parte justa es la parte que le corresponde de la carga de todas las tareas, tal como ella misma la valoró. Dentro de las condiciones, la regla procura primero que nadie supere su parte justa o, si no es posible, alivia todo lo que puede a quien más la supera. Después aligera las cargas allí donde más bien hace.",
  "reason-assigned": "Asignada de antemano",
  "reason-continues": "Continúa quien la tenía",
  fingerprintBelow:
    "Figura al pie de cada página. Cada persona puede descargar el registro de la sesión y cotejarlo con esa huella.",

  hours:
    "{unit, select, hours {Horas asignadas y horas previstas} other {Totales y lo que corresponde}}",
  chartLegend:
    "La barra muestra {unit, select, hours {las horas de cada persona, y la línea vertical, sus horas previstas} other {el total de cada persona, y la línea vertical, lo que le corresponde}}.",
  chartBand: "El tramo sombreado es lo que permite el margen.",
  chartCarried:
    "La barra y la diferencia incluyen el saldo anterior{unit, select, hours { de horas} other {}}.",
  carriedNote: "Saldo anterior: {hours}",
  hoursOver: "{hours} de más",
  hoursUnder: "{hours} de menos",
  hoursEven: "ninguna",
  columnHoursDue: "{unit, select, hours {Horas previstas} other {Le corresponde}}",
  columnDifference: "Diferencia",
  columnCarriedOver: "Saldo anterior: de más",
  columnCarriedUnder: "Saldo anterior: de menos",
  columnOver: "{unit, select, hours {Horas de más} other {De más}}",
  columnUnder: "{unit, select, hours {Horas de menos} other {De menos}}",

  byDuty: "Por tarea",
  byPerson: "Por persona",
  columnDuty: "Tarea",
  columnDuties: "Tareas",
  columnSeat: "Puesto",
  columnGroup: "Categoría",
  columnHolders: "A cargo de",
  seats: "{count, number} puestos",
  vacant: "Vacante",
  noDuty: "Ninguna tarea",
  "mark-continues": "{text} (continúa)",
  "mark-assigned": "{text} (asignación previa)",
  "mark-exchange": "{text} (por intercambio)",
  "mark-amendment": "{text} (por modificación)",

  termWork:
    "La parte del trabajo de {names} era de {part}{count, plural, one {} other { por persona}}.",
  termTolerance:
    "Las horas de cada persona podían apartarse de sus horas previstas en un {percent} %, o en 10 horas si eso era más.",
  termSitsOut:
    "La regla no asignó más tareas a {names}, porque no {count, plural, one {le quedaban horas por cubrir o no podía} other {les quedaban horas por cubrir o no podían}} asumir ninguna.",
  termSeats: "Nadie podía ocupar dos puestos de una misma tarea.",
};
