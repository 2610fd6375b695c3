export const agreement = {
  agreement: "Acuerdo de reparto",
  drawnUp: "Redactado el {time}",
  between:
    "Este acuerdo se celebra entre {names}. En él consta quién recibe qué y cómo se decidió.",
  "basis-procedure":
    "El reparto se basa en el resultado del procedimiento de demandas decrecientes.",
  "basis-due":
    "El reparto se basa en los puntos que dio cada persona, según la regla «A cada cual su parte».",
  "basis-balanced":
    "El procedimiento terminó sin un reparto que cumpliera la regla elegida. Todos aceptaron entonces una propuesta: el mejor reparto para quien sale peor. No es el resultado del procedimiento.",
  "basis-unproven":
    "Se agotó el tiempo para buscar el resultado. Todos aceptaron entonces una propuesta: el mejor reparto encontrado hasta ese momento. No se ha demostrado que sea el resultado del procedimiento.",
  changed:
    "Después ha cambiado por {count, plural, one {un intercambio acordado} other {# intercambios acordados}}, que este documento ya recoge.",
  notAllConfirmed: "Falta la confirmación de {names}.",
  allConfirmed: "Todos lo han confirmado.",
  page: "Página {page} de {pages}",

  shares: "Lotes",
  continued: "{name} (continuación)",
  itemCount: "{count, plural, one {# objeto} other {# objetos}}",
  nothing: "No recibe nada.",
  pieces: "{count, plural, one {# pieza} other {# piezas}}",
  unassigned: "Sin asignar",
  forSale: "Para vender o regalar",
  nobody: "nadie",
  "reason-procedure": "Por el procedimiento",
  "reason-offer": "Por la propuesta aceptada",
  "reason-bequest": "Asignado de antemano (legado)",
  "reason-charged": "Legado a cuenta de su parte",
  "reason-free": "Legado aparte",
  "reason-held": "Ya en su poder",
  "reason-uncontested": "Nadie más lo pidió",
  "reason-set-aside": "Apartado de antemano",
  "reason-unwanted": "Nadie lo pidió",
  "reason-leftover": "Sobrante",
  "reason-exchange": "Por intercambio acordado",

  totals: "Totales",
  notes: "Notas",
  valuesInform:
    "{unit, select, hours {Las horas son solo informativas} other {Los valores son solo informativos}}. El reparto sigue las preferencias de cada persona y no pretende igualar estos totales.",
  valuesBound:
    "{unit, select, hours {Las horas} other {Los valores}} solo cuentan para los topes. El reparto sigue las preferencias de cada persona y no pretende igualar estos totales.",
  withoutValue:
    "{count, plural, one {Un elemento no tiene cifra y no se cuenta} other {# elementos no tienen cifra y no se cuentan}}.",
  columnPerson: "Persona",
  columnItem: "Objeto",
  columnItems: "Objetos",
  columnWhat: "{kind, select, chores {Tarea} other {Objeto}}",
  columnDescription: "Descripción",
  columnCategory: "Habitación o categoría",
  columnQuantity: "Cantidad",
  columnValue: "{unit, select, hours {Horas} none {Valor} other {Valor ({unit})}}",
  columnReason: "Cómo se decidió",
  columnOriginal: "Antes de los intercambios",
  columnFrom: "De",
  columnTo: "A",
  columnNow: "Ahora",
  columnRank: "Lugar en su propia lista",

  exchanges: "Intercambios",
  exchange: "Intercambio {number}, acordado por {names}",
  "beside-procedure":
    "El resultado del procedimiento queda registrado. El reparto solo difiere de él en lo siguiente.",
  "beside-offer":
    "La propuesta queda registrada tal como se hizo. El reparto solo difiere de ella en lo siguiente.",
  undone: "Los cambios se anulan entre sí, de modo que todo queda como estaba.",

  method: "El método",
  methodClaims:
    "El procedimiento de demandas decrecientes es obra de Dorothea Herreiner y Clemens Puppe. Cada persona pide por turno un conjunto de elementos de la lista: primero el que más le gustaría tener, después su segunda opción, y así sucesivamente. Quien lo prefiera puede dar puntos, que piden los conjuntos por ese orden en su nombre. Los puntos de una persona nunca se comparan con los de otra.",
  "rule-ddp":
    "Termina en cuanto encajan conjuntos ya pedidos, uno por persona, sin que nada figure en dos de ellos.",
  "rule-iddp":
    "Termina en cuanto encajan conjuntos ya pedidos, uno por persona, sin que nada figure en dos de ellos. Quien pidió el último conjunto se lo queda, y los demás reparten el resto del mismo modo.",
  "rule-mddp":
    "Termina en cuanto encajan conjuntos ya pedidos, uno por persona. Los que darían lugar a envidia se van marcando y se pasan por alto.",
  "rule-envy-free":
    "Termina en cuanto encajan conjuntos ya pedidos, uno por persona, de modo que nadie prefiera el de otra.",
  "rule-fair":
    "Termina en cuanto encajan conjuntos ya pedidos, uno por persona, de modo que nadie prefiera el de otra y nadie pueda mejorar sin que alguien empeore.",
  covered:
    "En el procedimiento {kind, select, chores {{count, plural, one {entró una tarea o un puesto} other {entraron # tareas y puestos}}} other {{count, plural, one {entró un objeto} other {entraron # objetos}}}}.",
  leftovers: "Podían quedar {kind, select, chores {tareas} other {objetos}} sin asignar.",
  sizeMin:
    "Cada conjunto debía tener al menos {count, plural, one {un elemento} other {# elementos}}.",
  sizeMax:
    "Cada conjunto podía tener como máximo {count, plural, one {un elemento} other {# elementos}}.",
  "order-lottery": "El orden de los turnos se sorteó: {names}.",
  "order-listed": "El orden de los turnos fue el de la lista: {names}.",
  "visibility-sealed":
    "La sesión fue confidencial: lo que pidió cada persona no se mostró a las demás ni a la coordinación.",
  "visibility-open": "La sesión fue abierta: todos vieron los conjuntos que se pedían.",
  stopped: "El procedimiento terminó en la ronda {round}, en el turno de {name}.",
  unprovenRounds:
    "La propuesta se alcanza en la ronda {round}. La búsqueda no había descartado que el procedimiento terminara ya en la ronda {bound}.",
  balanced: "En ningún otro reparto quedaría más arriba en su propia lista quien sale peor.",
  paretoOptimal: "Nadie podría mejorar sin que alguien empeorara.",
  judged:
    "Los lotes se juzgan según la lista de conjuntos de cada persona, para lo que entró en el procedimiento y antes de cualquier intercambio.",

  "rule-due":
    "Cada persona dio puntos a los objetos. Su parte justa es la parte que le corresponde de todos los puntos que dio: un cuarto, por ejemplo, entre cuatro personas a partes iguales. La regla da primero a cada cual su parte justa o, si no es posible, acerca a ella todo lo que puede a quien queda más lejos. Lo que sobra va adonde más bien hace, en relación con la parte justa de cada persona.",
  "ties-lottery": "Los empates se resolvieron según un orden sorteado: {names}.",
  "ties-listed": "Los empates se resolvieron según el orden de la lista: {names}.",
  "points-sealed":
    "La sesión fue confidencial: {kind, select, chores {las preferencias} other {los puntos}} de cada persona no se mostraron a las demás ni a la coordinación.",
  "points-open":
    "La sesión fue abierta: {kind, select, chores {las preferencias} other {los puntos}} de todos constan en su registro.",
  judgedByPoints:
    "Los lotes se juzgan según {kind, select, chores {las preferencias de cada persona, para las tareas} other {los puntos de cada persona, para los objetos}} que entraron en el procedimiento y antes de cualquier intercambio o modificación.",
  everyDue:
    "{kind, select, chores {Nadie lleva más carga que su parte justa} other {Todos tienen al menos su parte justa}}.",
  notEveryDue:
    "Ningún reparto podía {kind, select, chores {mantener la carga de cada cual dentro de su parte justa} other {dar a cada cual su parte justa}}, y este es el que más se acerca.",
  notEveryDueFound:
    "En este reparto, {kind, select, chores {alguien lleva más carga que su parte justa} other {no todos tienen su parte justa}}.",
  paretoOptimalInTerms:
    "Dentro de las reglas de esta sesión, nadie podría mejorar sin que alguien empeorara.",
  terms: "Las condiciones",
  termPart: "La parte de {names} era de {part}{count, plural, one {} other { por persona}}.",
  termOnly:
    "{count, plural, =0 {Nadie podía recibir {items}} other {Solo se podía asignar {items} a {names}}}.",
  termGroup: "Nadie podía recibir más de un elemento entre {items}.",
  termCeiling: "{name} debía recibir como máximo {amount} en total.",
  tagged: "quienes tienen la etiqueta «{tag}»",
  quoted: "«{text}»",

  signatures: "Confirmaciones y firmas",
  weAgree: "Estamos de acuerdo con los lotes que constan en este documento.",
  weAgreeAndSettle:
    "Estamos de acuerdo con los lotes y con las cuentas que constan en este documento.",
  confirmed: "Confirmó en la sesión el {time}",
  unconfirmed: "No ha confirmado en la sesión",
  reissued: "Este acceso se renovó {count, plural, one {una vez} other {# veces}}.",
  placeAndDate: "Lugar y fecha",
  signatureOf: "Firma de {name}",
  fingerprint: "Huella del registro",
  fingerprintUse:
    "Cada persona puede descargar el registro de la sesión y cotejarlo con esta huella. Un intercambio o una confirmación posterior da al registro una huella nueva, y esta sigue valiendo para todo lo anterior.",
  spelledOut:
    "Si a las fuentes de este documento les falta un carácter, se escribe su número Unicode entre corchetes, después de «U+».",
};
