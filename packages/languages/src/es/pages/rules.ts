export const form = {
  wayQuestion: "¿Cómo quieren repartir?",
  way: { turns: "Por turnos, en el momento", points: "Dar puntos una vez" },
  wayHint: {
    turns: "Cada persona pide por turno lo que le gustaría, hasta que los deseos encajan.",
    points:
      "Cada persona puntúa la lista cuando le conviene, y el resultado llega cuando todos han terminado.",
  },
  termsHint: "Para indicar quién puede recibir algo, o ponerlo en un grupo, edítelo en la lista.",
  usual: "La regla habitual",
  procedureQuestion: "¿Qué les importa más?",
  moreProcedures: "Ver tres más",
  fewerProcedures: "Ver menos",
  procedure: {
    iddp: "Lo mejor para quien sale peor",
    "envy-free": "Que nadie prefiera un lote ajeno",
    due: "A cada cual su parte",
    fair: "Sin envidia y sin desperdicio",
    ddp: "El primer reparto que encaje",
    mddp: "La regla de las marcas",
  },
  tradeOff: {
    iddp: "Siempre hay un resultado, aunque alguien puede preferir un lote ajeno.",
    "envy-free":
      "No siempre existe un reparto así; en ese caso, pueden aceptar entre todos el mejor para quien sale peor.",
    due: "En lo posible, cada cual recibe su parte según sus propios puntos, y el resto va adonde más bien hace.",
    fair: "Además, nadie podría mejorar sin que alguien empeorara, pero un reparto así existe menos veces.",
    ddp: "El mismo resultado que la regla habitual, sin explicar a quién se atiende primero.",
    mddp: "Evita la envidia entre dos personas, pero con más puede escapársele una solución, y solo sirve para listas cortas.",
  },
  kindQuestion: "¿Qué hay en la lista?",
  kind: {
    goods: "Cosas que se desean",
    chores: "Tareas que hay que hacer",
    mixed: "Un poco de todo",
  },
  moreRules: "Más reglas",
  visibilityQuestion: "¿Quién ve lo que pide cada persona?",
  visibility: { sealed: "Sesión confidencial", open: "Sesión abierta" },
  leftovers: "Pueden sobrar cosas",
  leftoversHint: "Si no, todo se asigna a alguien.",
  notForced:
    "Nadie tiene que quedarse con algo a lo que no dio puntos. Lo que nadie se lleva se vende o se regala.",
  size: "¿Cuántos elementos recibe cada persona?",
  sizeHint: "Deje los campos vacíos si no necesita un límite.",
  min: "Como mínimo",
  max: "Como máximo",
  exactly: "Cada persona recibe exactamente {min, plural, one {# elemento} other {# elementos}}",
  between: "Cada persona recibe de {min, number} a {max, number} elementos",
  atLeast: "Cada persona recibe al menos {min, plural, one {# elemento} other {# elementos}}",
  atMost: "Cada persona recibe como máximo {max, plural, one {# elemento} other {# elementos}}",
  unit: "Los valores se indican en",
  noUnit: "Sin unidad",
  hours: "Horas",
  byHand: "Alrededor de {rounds, plural, one {# ronda} other {# rondas}} a mano",
  byHandHint: "En cada ronda, cada persona pide un conjunto. Quien lo prefiera puede dar puntos.",
  longList: "Esta lista es larga para ir por turnos",
  weakness: {
    goods:
      "Con tantos objetos, esta regla puede dejar sin ninguno de ellos a quien solo quiere unos pocos, y premia a quien finge que todo le gusta.",
    chores:
      "Con tantas tareas, esta regla puede cargar con mucho más que su parte a quien solo rehúye unas pocas.",
    noResult:
      "Esta regla puede no encontrar ningún reparto y, con una lista tan larga, el que se ofrezca en su lugar puede desatender a quien solo le importan unas pocas cosas.",
  },
  manyRounds:
    "A mano, el número de rondas sería de {rounds} aproximadamente, aunque cualquiera puede dejar que sus puntos pidan en su nombre.",
  needsPoints:
    "Los turnos no admiten partes desiguales, anticipos, topes, grupos ni límites sobre quién puede recibir algo. Quítelos o cambie de manera.",
  usePoints: "Cambiar a dar puntos una vez",
  mddpTooLarge:
    "La regla de las marcas admite como máximo {limit, number} elementos, y hay {items, number}. «Que nadie prefiera un lote ajeno» no tiene ese límite, y encuentra todos los repartos sin envidia que se escapan a las marcas.",
  useEnvyFree: "Usar esa regla",
  badSize:
    "No es posible repartir {items, plural, one {# elemento} other {# elementos}} entre {parties, number} personas con este límite por persona. Cámbielo en «Más reglas».",
  sortFirst:
    "Los turnos admiten como máximo {limit, number} objetos, y hay {items, number}. Antes de empezar habría que hacer una preselección o apartar algunos.",
  shortenFirst:
    "Los turnos admiten como máximo {limit, number} tareas, y hay {items, number}. Antes de empezar habría que juntar o asignar algunas.",
};

export const byWay = {
  turns: {
    visibilityHint: {
      sealed: "Ni los demás ni la coordinación ven lo que pide una persona.",
      open: "Todos ven cada conjunto cuando se pide, y todos los puntos en el registro. Es fácil de seguir, pero se presta a tácticas.",
    },
    orderQuestion: "¿Quién empieza?",
    order: { lottery: "Orden por sorteo", listed: "Orden de la lista" },
    orderHint: {
      lottery: "El orden solo resuelve empates, y cualquiera puede comprobar después el sorteo.",
      listed: "El orden solo resuelve empates.",
    },
    unitHint: "Los valores son informativos. No influyen en el resultado.",
  },
  points: {
    visibilityHint: {
      sealed: "Ni los demás ni la coordinación ven los puntos de una persona.",
      open: "Cuando haya resultado, todos podrán leer los puntos de todos en el registro.",
    },
    orderQuestion: "¿Qué decide entre repartos igual de buenos?",
    order: {
      lottery: "Los empates se resuelven por sorteo",
      listed: "Los empates se resuelven por la lista de personas",
    },
    orderHint: {
      lottery: "Cualquiera puede comprobar después el sorteo.",
      listed: "Su orden solo importa si hay varios repartos igual de buenos.",
    },
    unitHint:
      "Deciden los puntos, no los valores. Sin compensación, los valores solo sirven para los topes y para la parte justa de quien no puede recibir todos los objetos.",
  },
};

export const settlementField = {
  label: "Compensar los valores con dinero",
  hint: "Los objetos cuentan entonces por su valor de tasación, y el resultado incluye las cuentas.",
  switches:
    "Los objetos cuentan entonces por su valor de tasación, y el resultado incluye las cuentas. Para ello, todos dan puntos una vez.",
  question: "¿Cómo se compensan las diferencias?",
  payments: {
    label: "Con pagos",
    hint: "Quien recibe más que su parte paga a quienes reciben menos.",
  },
  residue: {
    label: "Con el resto de la herencia",
    hint: "La parte de cada persona en el resto de la herencia, como los ahorros, aumenta o disminuye.",
  },
};

export const terms = {
  parts: "La parte de cada persona",
  part: "Parte: {part}",
  partOf: "{name} {part}",
  carried: "Anticipos a cuenta de las partes",
  ceiling: "Lo máximo que debe recibir alguien",
  percent: "{figure} %",
  only: "{count, plural, one {# elemento es} other {# elementos son}} solo para ciertas personas",
  onlyHint: "La lista indica quién puede recibir cada uno.",
  groups: "Nadie recibe dos elementos del mismo grupo",
};

export const privacy = {
  turns: {
    sealed:
      "Esta sesión es confidencial: ni los demás ni la coordinación ven lo que una persona pide, deja en espera o puntúa. Quien administra este servidor podría leerlo.",
    open: "Esta sesión es abierta: todos ven cada conjunto cuando se pide y, al final, los puntos de todos en el registro. Las listas de espera son privadas. Quien administra este servidor podría leerlo todo.",
  },
  points: {
    sealed:
      "Esta sesión es confidencial: ni los demás ni la coordinación ven los puntos de una persona. Quien administra este servidor podría leerlos.",
    open: "Esta sesión es abierta: cuando haya resultado, todos podrán leer los puntos de todos en el registro. Quien administra este servidor podría leerlos antes.",
  },
  observed: "Se admiten observadores. No ven más que la coordinación.",
};

export const roster = {
  rating: "Cada persona da una vez su preferencia sobre cada tarea",
  ratingHint:
    "«Con gusto», «Está bien» o «Mejor no». Hasta donde lo permiten las horas, las tareas van a quienes menos les pesan.",
  hours: "Las horas asignadas no se apartan más de un {percent, number} % de las previstas",
  hoursHint:
    "O de 10 horas, si eso es más. Las horas previstas dependen de la dedicación de cada persona. Cuentan los puestos en los que continúa y el saldo del año pasado, y quien ya tiene bastantes no recibe más tareas.",
  visibilityHint: {
    sealed: "Ni los colegas ni la coordinación ven las preferencias de una persona.",
    open: "Una vez hecho el cuadro, todos pueden deducir del registro las preferencias de todos.",
  },
  terms: "Las tareas solo van a quienes pueden asumirlas",
  termsHint: "Nadie recibe dos puestos de una misma tarea, ni dos tareas incompatibles.",
};
