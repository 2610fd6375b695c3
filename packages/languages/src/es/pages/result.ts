export const outcome = {
  title: "Quién recibe qué",
  basis: {
    adopted:
      "Se agotó el tiempo de búsqueda, y la coordinación adoptó el mejor reparto encontrado. No está demostrado que sea el resultado de la regla.",
    balanced:
      "Ningún reparto cumplía la regla elegida. Todos aceptaron este en su lugar: el mejor para quien sale peor.",
    unproven:
      "Se agotó el tiempo de búsqueda, y todos aceptaron el mejor reparto encontrado. No está demostrado que sea el resultado del procedimiento.",
  },
  you: "usted",
  nothing: { goods: "No recibe nada.", chores: "No asume nada.", mixed: "No tiene nada asignado." },
  origin: {
    bequest: "Asignado de antemano",
    held: "Ya lo tenía",
    uncontested: "Nadie más lo pidió",
    exchanged: "Por intercambio",
    amended: "Por modificación",
  },
  before: {
    procedure: "Resultado del procedimiento, antes de los cambios: {bundle}",
    passedOn: "Cedido después: {names}",
    accepted: "Propuesta inicial, antes de los cambios: {bundle}",
  },
  total: "{amount} en total",
  partTotal: "{amount}, contando solo lo que tiene cifra",
  totalHint: "Los totales son solo informativos. El procedimiento no los usó.",
  why: {
    title: "Por qué terminó aquí",
    uncontested: "Nada lo quería más de una persona, así que nadie tuvo que ceder.",
    steps:
      "Cada cual fue bajando por su propia lista de conjuntos, del mejor al siguiente, un paso por ronda.",
    points: "Si alguien dio puntos, estos hicieron las veces de su lista.",
    fit: "En la ronda {round}, {name} llegó a un conjunto que encajaba con otros a los que ya habían llegado los demás. Antes no encajaba ninguno.",
    fitMarked:
      "En la ronda {round}, {name} llegó a un conjunto que encajaba con conjuntos sin marcar de los demás. Antes, la regla de las marcas no permitía ningún reparto.",
    fitEnvyFree:
      "En la ronda {round}, {name} llegó a un conjunto que completaba un reparto en el que nadie preferiría un lote ajeno. Antes no había ninguno así.",
    fitFair:
      "En la ronda {round}, {name} llegó a un conjunto que completaba un reparto sin envidia e imposible de mejorar. Antes no había ninguno así.",
    choice:
      "Si encajaban varios repartos, se eligió el mejor para la siguiente persona que salía peor.",
    firstFit: "Terminó en cuanto los conjuntos alcanzados cumplieron juntos la regla.",
    curious: "Las posiciones, por curiosidad",
    ranks:
      "Es el lugar de cada lote en la lista de todos los conjuntos posibles de quien lo recibe. La lista es larga, así que incluso un lote muy bueno puede tener un número alto.",
    part: "Conjuntos posibles que están por encima de su lote en su lista: {part}. Se cuentan también los que dejarían mal a los demás.",
    tiny: "menos del {part}",
    rank: "Opción n.º {rank}",
    rounds: "Repasar las rondas",
    how: "Cómo funciona el procedimiento",
  },
  whyDue: {
    title: "Por qué este resultado",
    due: {
      goods: "La parte justa de cada persona es su parte de todo, medida con sus propios puntos.",
      chores:
        "A cada persona le corresponde no llevar más que su parte de todas las tareas, medida con sus propios puntos.",
    },
    equal: "Aquí es una de {count, number} partes iguales.",
    unequal: "Aquí las partes son {parts}.",
    partOf: "{part} para {name}",
    terms:
      "Las condiciones sobre quién puede recibir qué se respetaron siempre, y cada parte justa las tiene en cuenta.",
    first: {
      goods:
        "La regla da primero a cada cual su parte justa. Si no es posible, acerca a ella todo lo que puede a quien queda más lejos, y luego a la persona siguiente.",
      chores:
        "La regla procura primero que nadie supere su parte. Si no es posible, alivia todo lo que puede a quien más la supera, y luego a la persona siguiente.",
    },
    beyond: {
      goods:
        "Lo que sobra va adonde más bien hace, en proporción a lo que tiene cada persona. Las cifras altas no dan ventaja, porque solo cuentan las proporciones entre los puntos de una misma persona.",
      chores:
        "Después, las tareas van a quienes menos les pesan, en proporción a sus demás tareas. Las cifras altas no dan ventaja, porque solo cuentan las proporciones entre los puntos de una misma persona.",
    },
  },
  audit: {
    title: "Lo que está demostrado",
    scope: "Se refiere a lo que pasó por el procedimiento, según la lista de cada persona.",
    scopeDue:
      "Se refiere a lo que se repartió por puntos, según los puntos de cada persona y dentro de las condiciones de la sesión.",
    beforeExchanges: "Aquí no se cuentan los intercambios ni las modificaciones.",
    everyDue: {
      yes: "Todos tienen su parte justa, o algo mejor.",
      no: "Ningún reparto da a todos su parte justa. Este es el que más se acerca para quien queda más lejos.",
      open: "No todos tienen su parte justa, y no está demostrado que ningún reparto se acerque más.",
    },
    pareto: {
      yes: "Nadie podría mejorar sin que alguien empeorara.",
      no: "Otro reparto sería mejor para alguien y peor para nadie.",
      open: "No está demostrado si alguien podría mejorar sin que nadie empeorara.",
    },
    balanced: {
      yes: "Ningún reparto sitúa más arriba en su lista a quien sale peor.",
      no: "Otro reparto situaría más arriba en su lista a quien sale peor.",
      open: "No está demostrado si otro reparto sería mejor para quien sale peor.",
    },
    envyFree: "Nadie preferiría el lote de otra persona.",
  },
};

export const own = {
  title: "Su resultado",
  offerTitle: "Lo que supondría para usted",
  wishes: {
    marked: {
      all: "Recibe {count, plural, =1 {su objeto esencial} =2 {sus dos objetos esenciales} other {sus # objetos esenciales}}",
      some: "Recibe {met, number} de sus {count, number} objetos esenciales",
      none: "No recibe {count, plural, =1 {su objeto esencial} =2 {ninguno de sus dos objetos esenciales} other {ninguno de sus # objetos esenciales}}",
    },
    top: {
      all: "Recibe {count, plural, =1 {el objeto} =2 {los dos objetos} other {los # objetos}} que más valoró",
      some: "Recibe {met, number} de los {count, number} objetos que más valoró",
      none: "No recibe {count, plural, =1 {el objeto} =2 {ninguno de los dos objetos} other {ninguno de los # objetos}} que más valoró",
    },
  },
  wishesAndTimes:
    "{wishes}, y su lote vale {figure, number} veces {yardstick, select, due {su parte justa} other {una parte igual}}.",
  wishesThen: "{wishes}. {measured}",
  measure: {
    indifferent: "No dio puntos a nada, así que todos los lotes valen lo mismo para usted.",
    times:
      "Su lote vale {figure, number} veces {yardstick, select, due {su parte justa} other {una parte igual}}.",
    justAbove:
      "Su lote vale algo más que {yardstick, select, due {su parte justa} other {una parte igual}}.",
    exactly:
      "Su lote vale exactamente {yardstick, select, due {su parte justa} other {una parte igual}}.",
    part: "Su lote vale el {figure, number} % de {yardstick, select, due {su parte justa} other {una parte igual}}.",
    nothing: "En su lote no hay nada a lo que usted diera puntos.",
    noBurden: "Según sus propios puntos, su lote no es una carga para usted.",
    fairBurden:
      "Su lote pesa exactamente lo mismo que {yardstick, select, due {su parte justa} other {una parte igual}}.",
    justLighter:
      "Su lote pesa algo menos que {yardstick, select, due {su parte justa} other {una parte igual}}.",
    lighter:
      "Su lote pesa un {figure, number} % menos que {yardstick, select, due {su parte justa} other {una parte igual}}.",
    heavier:
      "Su lote pesa un {figure, number} % más que {yardstick, select, due {su parte justa} other {una parte igual}}.",
    above:
      "Su lote supera en {figure, plural, one {# punto} other {# puntos}} {yardstick, select, due {su parte justa} other {una parte igual}}.",
    below:
      "Su lote queda {figure, plural, one {# punto} other {# puntos}} por debajo de {yardstick, select, due {su parte justa} other {una parte igual}}.",
  },
  byHand: {
    first: "Recibe su primera opción.",
    named: "Recibe un lote que usted pidió: el número {rank} de su lista.",
    before:
      "Antes de los intercambios tenía un lote que usted pidió: el número {rank} de su lista.",
  },
  fate: {
    met: "En su lote.",
    "passed-on": "{count, plural, one {Era suyo} other {Eran suyos}} hasta que cambió el reparto.",
    "not-allowed":
      "Las condiciones de esta sesión no le permiten {count, plural, one {recibirlo} other {recibirlos}}.",
    group: "La regla le dio otro objeto del mismo grupo, y nadie puede tener dos.",
    "no-gain":
      "Según sus propios puntos, {count, plural, one {no habría} other {ninguno habría}} añadido nada al resto de su lote.",
    bounds:
      "{count, plural, one {Dárselo} other {Darle cualquiera de ellos}} habría dejado un lote mayor o menor de lo que permiten las reglas.",
    "wanted-too":
      "Otra persona también {count, plural, one {lo quería} other {quería cada uno de ellos}}. Según la parte justa de cada cual, el reparto no habría sido más justo con {count, plural, one {ese objeto} other {esos objetos}} en su lote.",
    unproven:
      "Se agotó el tiempo de búsqueda, así que no está demostrado que no pudiera {count, plural, one {recibirlo} other {recibirlos}}.",
    "whole-bundles":
      "Esta regla compara conjuntos enteros. El suyo que encajó con los de los demás no {count, plural, one {lo} other {los}} incluía.",
  },
  whyShort:
    "Ningún reparto podía dar a todos su parte justa. Cualquiera mejor para usted habría dejado a otra persona al menos tan lejos de la suya como usted ahora.",
  yardstick: {
    due: "Su parte justa es lo que le corresponde de todo lo repartido, medido con sus propios puntos.",
    fairPart:
      "Su parte justa es lo que le corresponde de todas las tareas, pesadas con sus propios puntos.",
    split:
      "Una parte igual es todo lo repartido, medido con sus propios puntos y dividido entre el número de personas.",
  },
  withExchanges:
    "Se cuentan los cambios posteriores, pero solo de aquello a lo que se le pidió dar puntos.",
  private: "Solo usted ve esto.",
};

export const comparison = {
  title: "Solo para usted",
  content: {
    plain: "Usted no preferiría el lote de nadie más.",
    weighted:
      "Teniendo en cuenta que las partes son desiguales, ningún lote le parece mejor que el suyo.",
  },
  envy: {
    plain: "Según lo que indicó, usted preferiría el lote de {names}.",
    weighted:
      "Aun teniendo en cuenta que las partes son desiguales, el lote de {names} le parece mejor que el suyo.",
  },
  regard: {
    plain: {
      better: "lote mejor para usted",
      equal: "lote igual para usted",
      worse: "lote peor para usted",
    },
    weighted: {
      better: "lote mejor, en proporción",
      equal: "lote igual, en proporción",
      worse: "lote peor, en proporción",
    },
  },
  byPoints: "Cada lote, según sus propios puntos:",
  share: "Su lote",
  due: "Su parte justa",
  fairPart: "Su parte justa",
  split: "Una parte igual",
  points: "{total, plural, one {# punto} other {# puntos}}",
  burden: "una carga de {total, number}",
  shorter: "En una carga, cuanto más corta es la barra, mejor.",
  leavesOut:
    "Lo que las condiciones no le permiten recibir cuenta aquí como cero, en todos los lotes.",
  beforeExchanges: "Aquí no se cuentan los cambios posteriores.",
};

export const offer = {
  none: "Ningún reparto cumple la regla",
  noneBecause: {
    mddp: "La regla de las marcas no permite ningún reparto de esta lista. Puede escapársele uno en el que nadie preferiría un lote ajeno.",
    "envy-free":
      "Se reparta como se reparta, alguien preferiría el lote de otra persona. No es culpa de nadie.",
    fair: "Se reparta como se reparta, o alguien preferiría un lote ajeno, o alguien podría mejorar sin perjuicio de nadie.",
  },
  wayOut:
    "Hay una salida. Las mismas listas dan el reparto de abajo, que es el mejor para quien sale peor.",
  termsUnkept: "Ningún reparto cumple las condiciones",
  termsUnkeptHint:
    "No se ha repartido nada, y no se debe a los puntos de nadie. La coordinación puede empezar de nuevo con una copia de esta sesión y suavizar allí las condiciones.",
  unproven: "Se agotó el tiempo de búsqueda",
  everyDue: "Da a todos su parte justa.",
  notEveryDue: "No da a todos su parte justa.",
  gapToDue:
    "Una búsqueda más larga podría acercar a quienes no llegan. De las personas que aún podrían mejorar, la que sale peor ganaría como máximo el {percent, number} % de su parte justa.",
  gapBeyond:
    "Una búsqueda más larga solo podría distribuir mejor lo que excede de las partes justas. En promedio, los lotes mejorarían como máximo un {percent, number} %.",
  nothingFound:
    "Aún no se ha encontrado un reparto que cumpla todas las condiciones, aunque puede haberlo. Los puntos de todos están a salvo.",
  unprovenHint:
    "Abajo está el mejor reparto encontrado hasta ahora. No está demostrado que sea el resultado del procedimiento, y una búsqueda más larga puede dar otro.",
  bound:
    "Se alcanzaría en la ronda {round}. El procedimiento no puede terminar antes de la ronda {bound}.",
  mayEnvy: "Puede que no cumpla la regla de que nadie prefiera un lote ajeno.",
  stalled:
    "No hemos podido determinar a tiempo si el último conjunto pedido completa un reparto. No se ha perdido nada.",
  askFacilitator: "La coordinación puede prolongar la búsqueda.",
  duration: "Tiempo para seguir buscando",
  minutes: "{count, plural, one {# minuto} other {# minutos}}",
  searchLonger: "Seguir buscando",
  proposal: "El reparto propuesto",
  agreement: "Solo vale si todos lo aceptan",
  acceptedBy: "Aceptado por {names}.",
  waitingFor: "Falta la respuesta de {names}.",
  accept: "Aceptar este reparto",
  acceptQuestion: "¿Aceptar este reparto?",
  acceptHint: "No podrá retirar su aceptación. Cuando todos hayan aceptado, este será el reparto.",
  youAccepted: "Usted ha aceptado.",
  refuseHint:
    "Si no lo quiere, no haga nada y dígaselo a la coordinación, que puede cancelar la sesión.",
};
