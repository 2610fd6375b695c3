export const form = {
  title: "¿Qué tareas le convendrían?",
  hint: "Marque las que haría con gusto y las que preferiría no hacer. Las demás cuentan como «Está bien». Esto cambia qué tareas recibe, no sus horas previstas.",
  duties: "Las tareas disponibles para usted",
  rating: { glad: "Con gusto", fine: "Está bien", ratherNot: "Mejor no" },
  seats: "{count, number} puestos",
  closed:
    "{count, plural, one {Otra tarea no está disponible para usted, y por eso no aparece} other {Otras # tareas no están disponibles para usted, y por eso no aparecen}}.",
  privacy: {
    sealed:
      "Ni sus colegas ni la coordinación ven sus preferencias. Quien administra este servidor podría leerlas.",
    open: "Una vez hecho el cuadro, todos pueden deducir sus preferencias del registro. Quien administra este servidor podría leerlas antes.",
  },
  changeable: "Puede cambiarlas hasta que responda la última persona.",
  alike:
    "Las preferencias comparan unas tareas con otras, así que marcarlas todas igual equivale a «Está bien».",
  last: "Los demás ya han respondido, así que lo que envíe ahora es definitivo.",
  count: { glad: "Con gusto: {count, number}", ratherNot: "Mejor no: {count, number}" },
  discard: "Cancelar",
  send: "Enviar preferencias",
  sent: "Sus preferencias se han enviado.",
  all: "Todas las tareas",
  theRest: "Todas las demás",
};

export const single = {
  title: "Hay una sola tarea disponible para usted: {duty}",
  hint: "Las preferencias comparan unas tareas con otras, así que no hay nada que indicar. La regla se guía por las horas que le faltan. Si quiere esta tarea, o no puede asumirla, dígaselo a la coordinación.",
  go: "Continuar",
  done: "Ya ha respondido",
  doneHint: "El cuadro se calcula cuando todos hayan respondido. Puede cerrar esta página.",
};

export const due = {
  title: "Sus horas previstas: {hours, number}",
  counted: "Ya se cuenta: {counted}.",
  range: "Recibirá entre {min, number} y {max, number} horas de lo que se reparte.",
};

export const sent = {
  title: "Hemos recibido sus preferencias",
  locked: "Sus preferencias están fijadas",
  hint: "El cuadro se calcula cuando todos hayan respondido. Puede cerrar esta página y volver más tarde.",
  earlierSealed:
    "Este acceso se ha renovado. Las preferencias enviadas con el enlace anterior cuentan, pero no se muestran, por si el nuevo estuviera en otras manos.",
  change: "Cambiar mis preferencias",
  lock: "Fijar mis preferencias",
  lockQuestion: "¿Fijar sus preferencias?",
  lockHint:
    "Es para quien organiza el reparto o administra su servidor. Sus preferencias serán definitivas, y los demás verán que no puede adaptarlas a las de ellos. No influye en sus tareas.",
};

export const awaited = {
  count:
    "{count, plural, =0 {Nadie ha dado sus preferencias todavía} one {# de {total, number} ha dado sus preferencias} other {# de {total, number} han dado sus preferencias}}",
  names: "Falta la respuesta de {names}.",
  locked: "{names} {count, plural, one {ha} other {han}} fijado sus preferencias.",
  paused:
    "La sesión está en pausa. Se pueden dar preferencias, pero no se reparte nada hasta que se reanude.",
};
