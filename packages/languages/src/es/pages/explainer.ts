export const page = {
  title: "Cómo funciona",
  lead: "Todos empiezan pidiendo mucho y van cediendo a la par hasta que los deseos encajan. Hay dos maneras de hacerlo.",
  ways: {
    turns: "Conviene para una lista corta, y a quienes quieren ver cómo se forma el reparto.",
    points:
      "La regla se llama «A cada cual su parte». Conviene para una lista larga, incluso una casa entera, y admite partes desiguales.",
  },
  ideas: {
    name: {
      title: "Pedir por turnos",
      text: "Cada persona pide un conjunto de objetos: primero su favorito, en la ronda siguiente el segundo, y así sucesivamente.",
    },
    fit: {
      title: "Parar cuando encaja",
      text: "En cuanto un conjunto pedido por cada persona deja cada objeto en unas solas manos, ese es el reparto.",
    },
    fair: {
      title: "Por qué es justo",
      text: "Cada cual recibe un conjunto que pidió, y quien más cede no baja en su lista más de lo que alguien tenía que bajar.",
    },
    due: {
      title: "Primero, a cada cual su parte",
      text: "A uno de tres herederos le corresponde un tercio de todo, medido con sus propios puntos. Si todos pueden tener esa parte justa, todos la reciben.",
    },
    step: {
      title: "Si hace falta, ceder a la par",
      text: "Si las partes justas no encajan, se acerca a la suya todo lo posible a quien queda más lejos, luego a la persona siguiente, y así sucesivamente.",
    },
    rest: {
      title: "Después, el mayor provecho",
      text: "El resto va adonde más aporta, en relación con lo que cada persona ya tiene. Esta medida se llama bienestar de Nash, por John Nash.",
    },
  },
  questions: {
    title: "Preguntas frecuentes",
    long: {
      ask: "¿Qué manera nos conviene?",
      answer:
        "Los turnos, si hay pocos objetos: con diez, tres personas ya necesitan unas 400 rondas. Los puntos pueden pedir por usted, pero en una lista larga las reglas de turnos pueden dejar sin el piano a quien solo quiere el piano, en favor de quien quiere un poco de todo. Para una lista larga, es mejor dar puntos una sola vez.",
    },
    order: {
      ask: "¿Importa quién empieza?",
      answer:
        "Por turnos, eso nunca cambia la ronda en que los conjuntos encajan por primera vez. Si en esa ronda encajan varios repartos, decide entre ellos, y por eso el orden suele sortearse. Si se dan puntos una sola vez, solo decide entre repartos igual de buenos.",
    },
    trick: {
      ask: "¿Se puede hacer trampa?",
      answer:
        "Ninguna regla premia la sinceridad en todos los casos. Con las reglas de turnos, fingir que todo gusta puede beneficiar incluso a quien no sabe nada de los demás, y así ocurrió en simulaciones de la regla habitual. Con «A cada cual su parte», fingirlo no dio ventaja en promedio, y duplicar todos los puntos no cambia nada. Con cualquier regla, quien conoce o adivina los deseos ajenos puede a veces ganar mintiendo. Por eso los deseos son confidenciales, salvo que se elija una sesión abierta.",
    },
    worth: {
      ask: "¿Valen lo mismo los lotes?",
      answer:
        "En dinero, no necesariamente. Las dos maneras atienden a lo que cada lote significa para quien lo recibe. Si la ley o un testamento exigen valores iguales, elija dar puntos una sola vez y compensar los valores. Las cuentas muestran entonces quién paga a quién.",
    },
    terms: {
      ask: "¿Y si a alguien le corresponde más?",
      answer:
        "Elija dar puntos una sola vez y fije partes desiguales: a quien tiene derecho a la mitad le corresponde la mitad de sus propios puntos. También puede indicar quién puede recibir un objeto, y formar grupos de los que nadie reciba dos. Todos ven estas condiciones antes de dar sus puntos.",
    },
    words: {
      ask: "¿Qué significan los términos técnicos?",
      answer:
        "Óptimo de Pareto, o «sin desperdicio»: nadie podría mejorar sin que alguien empeorara. Equilibrado: óptimo de Pareto, y el mejor para quien sale peor. Sin envidia: nadie preferiría el lote de otra persona.",
    },
    source: {
      ask: "¿De dónde viene?",
      answer:
        "Dorothea Herreiner y Clemens Puppe describen este «procedimiento de demandas decrecientes» en «A simple procedure for finding equitable allocations of indivisible goods». Suyos son los cinco ejemplos y las reglas ddp, iddp y mddp. Nosotros añadimos las otras dos reglas de turnos, los puntos y «A cada cual su parte», cuyo último paso es el bienestar de Nash, que se remonta a los trabajos de John Nash sobre la negociación.",
    },
  },
};

export const piano = {
  title: "¿Quién se queda con el piano?",
  hint: "Tres herederos han distribuido 100 puntos cada uno. Cambie cualquier cifra, y la regla real repartirá de nuevo.",
  points: "Puntos",
  things: { piano: "piano", ring: "anillo", desk: "escritorio", clock: "reloj" },
  field: "Puntos de {name} para el {thing}",
  shares: "Quién recibe qué",
  gets: "{name}: {things}",
  nothing: "nada",
  standing:
    "{total, plural, one {Es # punto} other {Son # puntos}}, y su parte justa es de {due}: recibe {times} veces esa parte.",
  noPoints: "A quien no da puntos no le corresponde nada.",
  why: "Solo el piano puede dar a Anna su parte justa, y los demás alcanzan la suya sin él. Carla no puede entonces prescindir del anillo, y Ben necesita el escritorio y el reloj.",
  undo: "Deshacer mis cambios",
};

export const playground = {
  items: {
    chair: "silla",
    books: "libros",
    clock: "reloj",
    lamp: "lámpara",
    jewel: "joya",
    guitar: "guitarra",
  },
  nothing: "nada",
  choice: "{rank, number}.ª opción",
  watch: {
    title: "Véalo paso a paso",
    pairs: "Para que los ejemplos sean breves, cada persona recibe exactamente dos objetos.",
    anySize: "Los conjuntos pueden ser de cualquier tamaño, así que todos empiezan pidiendo mucho.",
    example: "Ejemplo",
    edited: "Ha cambiado este ejemplo.",
  },
  examples: {
    one: {
      name: "1. Tres herederos, seis cosas",
      lesson:
        "Un caso sencillo. Si Carla habla antes que Ben, sale otro reparto igual de equilibrado.",
    },
    two: {
      name: "2. Encaja, pero con envidia",
      lesson:
        "Cuando encaja por primera vez, Anna preferiría el lote de Ben. Una ronda después encajaría un reparto sin envidia.",
    },
    three: {
      name: "3. Las marcas estorban",
      lesson:
        "Existe un reparto sin envidia, pero las marcas lo descartan. Las otras dos reglas contra la envidia lo encuentran.",
    },
    four: {
      name: "4. Sin envidia, con desperdicio",
      lesson:
        "El primer reparto sin envidia podría ser mejor para ambos. Una ronda después llega otro sin ninguno de los dos defectos.",
    },
    five: {
      name: "5. No se puede tener todo",
      lesson: "Solo hay un reparto sin envidia, y las dos personas preferirían otro.",
    },
  },
  edit: {
    title: "Ver y cambiar las listas",
    anySize: "Permitir conjuntos de cualquier tamaño",
    anySizeHint: "Entonces todos empiezan pidiéndolo todo, y hacen falta muchas más rondas.",
    person: "Lista de",
    order: "Orden de los turnos: {names}",
    earlier: "Adelantar el turno de {name}",
    speaks: "{name} habla ahora en el lugar {place, number}.",
    undo: "Deshacer mis cambios",
    list: "Lista de {name}, de mejor a peor",
    up: "Subir: {items}",
    down: "Bajar: {items}",
    moved: "Ahora en el lugar {place, number}: {items}.",
  },
  plot: {
    title: "Todos los repartos posibles",
    hint: "Cada punto es una forma de repartir los objetos. Cuanto más arriba y a la izquierda, más gusta a las dos personas.",
    needsTwo: "Con dos personas, todos los repartos caben en una imagen.",
    showTwo: "Ver un ejemplo para dos",
    alt: "Los repartos según su lugar en la lista de {across}, de izquierda a derecha, y en la de {down}, de arriba abajo. A continuación figuran en una lista.",
    axis: "Lugar en la lista de {name}",
    optimal:
      "Relleno: nadie podría mejorar sin que alguien empeorara. La línea que los une es la «frontera de Pareto».",
    dominated: "Hueco: otro reparto conviene más a ambos.",
    envyFree: "Rombo: nadie preferiría el lote de la otra persona.",
    chosen: "Con círculo: el reparto alcanzado arriba.",
    named: "Sombreado: lo pedido hasta ahora. Un reparto encaja cuando la sombra lo alcanza.",
    asList: "Los mismos repartos en una lista",
  },
  quality: {
    balanced: { yes: "equilibrado", no: "no equilibrado" },
    optimal: { yes: "sin desperdicio", no: "con desperdicio" },
    envyFree: { yes: "sin envidia", no: "con envidia" },
  },
};

export const steps = {
  back: "Atrás",
  next: "Siguiente",
  again: "Otra vez",
  play: "Reproducir",
  pause: "Pausa",
  toEnd: "Ir al final",
  board: "Los conjuntos pedidos hasta ahora",
  round: "Ronda",
  marked: "marcado",
  fits: "forma parte del reparto",
  markMeaning: "Marcado: lo ha pedido más de una persona.",
  shares: "Adónde irían los objetos",
  toDivide: "Objetos",
  rest: "Resto",
  start: "Aún no se ha pedido nada.",
  startWhy: "Cada persona tiene una lista privada de conjuntos, de mejor a peor. Empieza {name}.",
  claim: "Ronda {round, number}: {name} pide {items}.",
  noFit: "El resto aún no se puede repartir en conjuntos ya pedidos, así que se continúa.",
  rejected: "Ahora los conjuntos encajan, pero esta regla continúa. {reason}",
  barred: "Uno de ellos está marcado.",
  stop: "Ahora los conjuntos encajan: cada objeto va a una sola persona. Ya no se pide más.",
  leaves: "{name} se lleva {items}.",
  leavesFirst:
    "Con ese conjunto encajó todo. Para lo que queda, las listas se releen desde el principio. Nadie tiene que volver a pedir nada.",
  leavesNext: "En esta lectura, es el primer conjunto con el que encaja el resto.",
  leavesLast: "Es lo que queda, y se pidió antes que cualquier otro lote.",
  result: "Repartido en la ronda {round, number}.",
  none: "Esta regla ya no se puede cumplir, sigan como sigan las listas.",
  wayOut: "Todos pueden aceptar el primer reparto que encajó.",
  optimal: "Nadie podría mejorar sin que alguien empeorara.",
  dominated: "Alguien podría mejorar sin perjuicio de nadie.",
  envy: "{name} preferiría el lote de {other}.",
  noEnvy: "Nadie preferiría el lote de otra persona.",
};

export const rules = {
  title: "Cinco reglas sobre cuándo parar",
  hint: "Siempre se pide igual. Las reglas difieren en qué reparto dan por bueno. Esto es lo que hace cada una con las listas de arriba.",
  rule: "Regla",
  outcome: "Con estas listas",
  round: "Termina en la ronda {round, number}",
  none: "No encuentra reparto",
  ddp: {
    stops: "Termina en cuanto los conjuntos encajan, haya o no envidia.",
    price: "Pueden encajar varios repartos a la vez, y alguien puede preferir un lote ajeno.",
  },
  iddp: {
    stops:
      "Termina en cuanto los conjuntos encajan, y luego busca lo mejor para los demás, uno por uno. Es la regla habitual.",
    price: "Siempre hay un único reparto, pero alguien puede preferir un lote ajeno.",
  },
  mddp: {
    stops:
      "Marca un conjunto cuando lo han pedido dos personas y pasa por alto los marcados, para que no haya envidia.",
    price: "Con tres personas o más, a menudo se le escapa un reparto sin envidia.",
  },
  "envy-free": {
    stops: "Pasa por alto los repartos con envidia y termina en el primero sin ella.",
    price: "Puede que no exista tal reparto, o que otro convenga más a todos.",
  },
  fair: {
    stops:
      "Termina en el primer reparto sin envidia en el que nadie podría mejorar sin que alguien empeorara.",
    price: "Es la más exigente, así que falla más a menudo, y alguien puede tener que ceder más.",
  },
};
