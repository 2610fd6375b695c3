export const steps = {
  close: "Volver a la sesión",
  steps: "Pasos",
  step: { sort: "Ordenar", refine: "Ajustar", compare: "Revisar", review: "Enviar" },
  next: "Continuar",
  final: "Sus puntos",
  finalHint: "Estos son los puntos que cuentan. Ya no pueden cambiar.",
};

export const sort = {
  piles: {
    choose: "Clasificar",
    title: {
      goods: "¿Cuánto le gustaría tener cada objeto?",
      chores: "¿Cuánto le pesa cada tarea?",
      mixed: "¿Qué le parece cada cosa?",
    },
    hint: {
      goods:
        "Basta una primera impresión. Puede parar cuando quiera: este dispositivo guarda su borrador.",
      chores:
        "Piense en lo que le cuesta a usted, no a otros. Puede parar cuando quiera: este dispositivo guarda su borrador.",
      mixed:
        "Unas pueden gustarle y otras ser una carga. Puede parar cuando quiera: este dispositivo guarda su borrador.",
    },
  },
  order: {
    choose: "Poner en orden",
    title: {
      goods: "Ponga arriba lo que más desea",
      chores: "Ponga arriba la tarea más pesada",
      mixed: "Ponga arriba lo que más desea",
    },
    hint: {
      goods: "Arrastre cada objeto por su asa o use las flechas.",
      chores: "Arrastre cada tarea por su asa o use las flechas.",
      mixed:
        "Arrastre cada elemento por su asa o use las flechas. Las cargas van bajo la línea, con la peor al final.",
    },
  },
  pile: {
    must: "Esencial",
    like: "Me gustaría",
    neutral: "Me da igual",
    dislike: "Mejor no",
    dread: "Una gran carga",
    light: "Ligera",
    medium: "Media",
    heavy: "Pesada",
    all: "Todo",
    unsorted: "Sin clasificar",
  },
  import: "Importar cifras",
  fromValues: "Partir de las tasaciones",
  fromHours: "Partir de las horas",
  valuesHint: "Estas cifras son las mismas para todos. Cámbielas después según su propio criterio.",
  closed:
    "{count, plural, one {Aquí falta un elemento, porque las condiciones no le permiten recibirlo} other {Aquí faltan # elementos, porque las condiciones no le permiten recibirlos}}.",
  long: "No hace falta repasar toda la lista. Busque lo que le importa. Lo que deje sin marcar cuenta como «Me da igual».",
  categories: {
    title: "Clasificar toda una categoría",
    rooms: "Clasificar toda una habitación",
    hint: {
      goods: "Lo que marcó como esencial no cambia. Después puede mover objetos sueltos.",
      chores: "Después puede mover tareas sueltas.",
      mixed:
        "Lo que marcó como esencial o como una gran carga no cambia. Después puede mover elementos sueltos.",
    },
    one: "{name} ({count, number})",
  },
  show: "Mostrar",
  cards: "Elementos por clasificar",
  sorted: "Clasificados: {count, number} de {total, number}",
  rest: "{count, plural, =0 {Todo está clasificado} one {Poner lo que falta en «{pile}»} other {Poner los # restantes en «{pile}»}}",
  hasFigure: "Su cifra: {figure, number}",
  yourOrder: "Su orden",
  zeroLine: "Sobre esta línea, lo que le gusta; debajo, las cargas",
  up: "Subir {name}",
  down: "Bajar {name}",
  moved: "{name} ocupa ahora el lugar {place, number} de {total, number}.",
  useOrder: "Usar este orden",
};

export const table = {
  hint: "Indique el nombre de cada elemento con su cifra al lado, o las respuestas de un formulario. El archivo se lee en este dispositivo y no se envía a ninguna parte.",
  file: "Una hoja de cálculo o un documento de Word",
  paste: "O pegue celdas o líneas",
  pasteInstead: "Prefiero pegar",
  column: "¿Cuál es su columna?",
  decimalMark: "¿Cómo están escritas las cifras?",
  point: "1,234.50 (punto decimal)",
  comma: "1.234,50 (coma decimal)",
  figure: "Cifra",
  weight: "Peso",
  replaces: "Sustituyen a las cifras que ha anotado hasta ahora.",
  use: "Usar estas cifras",
};

export const refine = {
  title: {
    goods: "¿Cuánto vale cada cosa para usted?",
    chores: "¿Cuánto pesa cada tarea?",
    mixed: "¿Cuánto vale cada cosa para usted?",
  },
  hint: {
    goods:
      "Solo cuentan las proporciones: un objeto de 60 vale tanto como tres de 20. Use la escala que quiera, incluso dinero.",
    chores:
      "Solo cuentan las proporciones: una tarea de 60 pesa tanto como dos de 30. Use la escala que quiera, incluso horas.",
    mixed:
      "Dé a las cargas una cifra negativa. Solo cuentan las proporciones: un objeto de 20 compensa una carga de −20.",
  },
  optional: "Si las cifras le parecen bien, continúe sin más.",
  figures: "Sus cifras",
  figureOf: "Cifra para {name}",
  notAFigure: "Escriba una cifra, como 25 o 1200.",
  unrated: "Aún sin cifra, así que cuenta como cero",
  nothing: "Le da igual",
  burden: "Una carga",
  welcome: "Bajo cero: lo haría con gusto",
  scaledTo: "{points, plural, one {# punto} other {# puntos}}",
  part: "{part} del total",
  reorder: "Ordenar de mayor a menor",
  anySum: "No tienen que sumar nada en concreto.",
  scaled: "Convertidas en puntos enteros, como muestra cada ficha.",
};

export const sets = {
  title: "¿Hay cosas que dependen de otras?",
  hint: "Un escritorio puede valer más con su silla, y quizá baste un solo sofá. Si no es el caso, continúe sin más.",
  choresHint:
    "Dos tareas pueden dar menos trabajo si las hace la misma persona. Si no es el caso, continúe sin más.",
  yours: "Sus combinaciones",
  together: "Estas cosas van juntas",
  "one-of": "Me basta una de estas",
  togetherHint: {
    goods: "Elija los objetos e indique cuánto más valen si los recibe todos.",
    chores: "Elija las tareas e indique cuánto menos pesan si las hace todas.",
  },
  oneOfHint: "Si recibe varias de estas cosas, solo cuenta para usted la mejor.",
  choose: "Elementos de esta combinación",
  size: "Elija de 2 a {most, number}. Ha elegido {count, number}.",
  bonus: {
    goods: "Valor añadido por tenerlos todos",
    chores: "Peso que se ahorra al hacerlas todas",
  },
  effect: "Por separado suman {apart, number}. En combinación cuentan {together, number}.",
  keep: "Guardar la combinación",
  adds: "En combinación cuentan {bonus, number} más.",
  saves: "En combinación pesan {bonus, number} menos.",
  bestCounts: "Solo cuenta lo mejor que reciba.",
  edit: "Cambiar la combinación de {names}",
  remove: "Quitar la combinación de {names}",
};

export const compare = {
  title: "¿Qué preferiría tener?",
  choresTitle: "¿Qué preferiría asumir?",
  hint: "Según sus cifras, están muy a la par. Si su respuesta dice otra cosa, las cifras se ajustan.",
  count: "Pregunta {number, number} de {most, number} como máximo",
  or: "o",
  equal: "Valen lo mismo",
  skip: "No sabría decirlo",
  enough: "Omitir las preguntas",
  done: "Esa era la última pregunta.",
  nothingClose: "Según sus cifras no hay dos opciones a la par, así que no hay nada que preguntar.",
  agreed: "Sus cifras ya coincidían con su última respuesta.",
  skipped: "Sus cifras quedan como estaban.",
  adjusted: "Sus cifras se han ajustado a su última respuesta.",
  change: "{name}: de {before, number} a {after, number}",
  undo: "Retirar esa respuesta",
};

export const review = {
  title: "¿Es esto lo que quiere decir?",
  hint: "Estos puntos pedirán conjuntos por usted, empezando por el mejor. Nunca se comparan con los de otra persona.",
  due: {
    hint: "Su parte justa se mide solo con estos puntos, así que no importa lo altas que sean las cifras de los demás.",
    changeable:
      "Puede cambiar sus puntos hasta que la última persona envíe los suyos. Eso puede ocurrir en cualquier momento.",
    last: "Solo faltan sus puntos. Al enviarlos empieza la búsqueda del reparto, y ya nadie podrá cambiar los suyos.",
  },
  mustHaves: "Para usted {count, plural, one {es esencial} other {son esenciales}}: {names}.",
  noPromise:
    "Lo esencial cuenta mucho, pero no es una promesa: otra persona puede quererlo también.",
  item: "Elemento",
  points: "Puntos",
  weight: "Peso",
  showAll: "Ver los {count, number}",
  showFewer: "Ver menos",
  zeros: "{count, plural, one {# elemento tiene} other {# elementos tienen}} cero puntos.",
  scaled:
    "Sus cifras se han convertido en puntos enteros, respetando en lo posible las proporciones.",
  unrated:
    "{count, plural, one {# elemento no tiene cifra y cuenta} other {# elementos no tienen cifra y cuentan}} como cero",
  more: "{count, number} más",
  zeroGoods: "Cero significa que le da igual recibirlo o no.",
  zeroChores: "Cero significa que no es una carga para usted, así que es probable que le toque.",
  rateThem: "Volver a clasificar",
  burdenInSet:
    "Una combinación de «me basta una» no puede incluir una carga. Cambie la combinación o la cifra de {names}.",
  final: "Una vez enviados, sus puntos no pueden cambiar",
  changeable: "Solo puede cambiarlos hasta que llegue su turno",
  locking: {
    last: "Los demás ya han dado sus puntos, así que el reparto se calcula enseguida.",
    onTurn: "Es su turno, así que piden enseguida su primer conjunto.",
    later:
      "Entonces piden su primer conjunto y quedan fijados. Eso puede ocurrir en cualquier momento.",
  },
  send: "Enviar mis puntos",
  change: "Cambiar algo",
  sent: "Sus puntos se han enviado.",
};

export const awaited = {
  count:
    "{count, plural, =0 {Nadie ha dado puntos todavía} one {# de {total, number} ha dado sus puntos} other {# de {total, number} han dado sus puntos}}",
  names: "Faltan los puntos de {names}.",
  locked: "{names} {count, plural, one {ha} other {han}} fijado sus puntos.",
  paused:
    "La sesión está en pausa. Se pueden dar puntos, pero no se reparte nada hasta que se reanude.",
  since: "Desde el {date} ({relative})",
};

export const own = {
  wanted: "Diga qué le importa",
  wantedHint: {
    goods:
      "Marque lo que es esencial para usted y lo que le gustaría tener. De ello depende su lote.",
    chores: "Marque qué tareas le resultan ligeras y cuáles pesadas. De ello depende su lote.",
    mixed: "Marque lo que le gustaría y lo que sería una carga. De ello depende su lote.",
  },
  part: "Su parte del total es {part}.",
  onlyWanted: "No recibirá nada que no pida.",
  ownTime:
    "Tómese su tiempo. No hace falta conectarse a la vez que los demás, y responder antes no da ventaja.",
  give: "Dar puntos",
  sent: "Hemos recibido sus puntos",
  locked: "Sus puntos están fijados",
  sentHint:
    "El reparto se calcula cuando todos hayan dado sus puntos. Puede cerrar esta página y volver más tarde.",
  changeable: "Hasta entonces puede cambiar los suyos.",
  earlierSealed:
    "Este acceso se ha renovado. Los puntos dados con el enlace anterior cuentan, pero no se muestran, por si el nuevo estuviera en otras manos.",
  change: "Cambiar mis puntos",
  see: "Ver mis puntos",
  whyLock:
    "Si organiza este reparto o administra su servidor, puede fijar sus puntos por adelantado. Así los demás ven que no puede adaptarlos a los de ellos.",
  lock: "Fijar mis puntos",
  lockQuestion: "¿Fijar sus puntos?",
  lockHint:
    "Los últimos puntos que envió serán definitivos. Todos verán que los ha fijado, pero no cuáles son. No influye en su lote.",
};
