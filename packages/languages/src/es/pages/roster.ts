export const sheet = {
  title: "El cuadro de tareas",
  proposed: "El cuadro propuesto",
  by: { person: "Por persona", duty: "Por tarea" },
  allFilled: "Todos los puestos están cubiertos.",
  someUnfilled: "{count, plural, one {Queda un puesto} other {Quedan # puestos}} sin cubrir.",
  allWithin:
    "{count, plural, one {La única persona que participó está} =2 {Las dos personas que participaron están} other {Las # personas que participaron están}} dentro del margen del {tolerance, number} %.",
  someOutside:
    "{count, plural, one {Una persona está} other {# personas están}} fuera del margen del {tolerance, number} %.",
  you: "(usted)",
  ofDue: "{hours, number} de {due, number}",
  outside: "fuera del margen",
  sitsOut: "sin tareas nuevas, según la regla",
  noDuties: "Sin tareas",
  duty: "Tarea",
  hours: "Horas",
  holders: "A cargo de",
  unfilled: "Sin cubrir",
  mark: { continuing: "(continúa)", new: "(novedad)" },
  inPlaceOf: "(en lugar de {name})",
  filledLater: "(cubierto después)",
};

export const chart = {
  hours: "Horas",
  due: "Horas previstas",
  band: "Margen",
  bar: "Horas: {hours, number}. Horas previstas: {due, number}. El margen permite de {min, number} a {max, number}.",
  barAlone: "Horas: {hours, number}. Horas previstas: {due, number}.",
};

export const own = {
  title: "Sus tareas",
  proposed: "Cuáles serían sus tareas",
  none: "No tiene tareas.",
  glad: "Con gusto",
  ratherNot: "Mejor no",
  with: "Con {names}",
  total: "{hours, plural, one {# hora} other {# horas}} de {due, number} previstas: {gap}.",
  carried: "También se cuenta: {carried}.",
  within: "Está dentro de su margen, de {min, number} a {max, number} horas.",
  outside: "Está fuera de su margen, de {min, number} a {max, number} horas.",
  byDefault:
    "Su respuesta no llegó dentro del plazo, así que todas las tareas contaron como «Está bien».",
  felt: {
    lighter:
      "Según sus preferencias, sus nuevas tareas pesan un {figure, number} % menos que su parte justa.",
    heavier:
      "Según sus preferencias, sus nuevas tareas pesan un {figure, number} % más que su parte justa.",
    justLighter: "Según sus preferencias, sus nuevas tareas pesan algo menos que su parte justa.",
    fairBurden:
      "Según sus preferencias, sus nuevas tareas pesan exactamente lo mismo que su parte justa.",
  },
  private: "Solo usted ve sus preferencias en esta página.",
};

export const why = {
  hours:
    "Las horas previstas de cada persona son su parte de todas las horas, según su dedicación. Cuentan los puestos en los que continúa y el saldo del año pasado. La regla puede apartarse de ellas en un {tolerance, number} %, o en 10 horas si eso es más. No da a nadie una tarea que no pueda asumir, ni dos puestos de una misma tarea.",
  sitOut:
    "Quien ya tiene sus horas, o no puede asumir ninguna tarea, no entra en el reparto. Los demás se reparten el resto según su dedicación, y su margen se calcula sobre esa parte.",
  ratings:
    "Una tarea pesa la mitad de sus horas para quien la hace con gusto, y el doble para quien preferiría no hacerla. La parte justa de una persona es su parte de todas las tareas que puede asumir, pesadas de ese modo.",
  silent: "Para {names}, a falta de respuesta, todas las tareas contaron como «Está bien».",
  rule: "La regla procura primero que nadie supere su parte justa, o que la supere lo menos posible. Después, las tareas van a quienes menos les pesan.",
};

export const audit = {
  everyDue: {
    yes: "Según sus propias preferencias, nadie lleva más que su parte justa.",
    no: "Ningún cuadro mantiene a todos dentro de su parte justa según sus propias preferencias. Este es el que más se acerca para quien más la supera.",
    open: "Según sus propias preferencias, alguien lleva más que su parte justa, y no está demostrado que ningún cuadro se acerque más.",
  },
  scope: "Se refiere a las tareas que repartió la regla, dentro de las condiciones de la sesión.",
};
