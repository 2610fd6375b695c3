export const lobby = {
  standing: "Situación actual",
  invite: "1. Invite al equipo",
  mailed: "Quien tenga aquí una dirección recibe la invitación por correo.",
  links: "El botón de enlace junto a cada nombre muestra su invitación.",
  check: "2. Revise las tareas",
  joined: "Ya está en la sesión, {name}",
  seated:
    "Dará sus preferencias cuando la coordinación empiece. Mientras tanto, repase las tareas. Puede cerrar esta página y volver después.",
  own: "Su dedicación y sus horas previstas",
  duties: "Las tareas",
  closed: "No disponible para usted",
  everybody: "Dedicación y horas previstas de todos",
};

export const scope = {
  counted: "{seats, number} puestos en {duties, plural, one {# tarea} other {# tareas}}",
  divided: "Por repartir: {what}.",
  withHours: "Por repartir: {what}, {hours, plural, one {# hora} other {# horas}} en total.",
  nothing: "No queda nada por repartir.",
  held: "{count, plural, one {# puesto sigue con quien lo ocupa} other {# puestos siguen con quienes los ocupan}}.",
};

export const terms = {
  checking: "Comprobando si se pueden cumplir las condiciones…",
  possible: "Las condiciones se pueden cumplir",
  possibleHint:
    "Existe un cuadro que respeta el margen del {percent, number} % y da cada tarea a alguien que puede asumirla.",
  impossible: "Ningún cuadro puede cumplir estas condiciones",
  undecided: "Aún no se sabe si las condiciones se pueden cumplir",
  undecidedHint:
    "Una búsqueda breve no lo ha aclarado. Puede empezar, y una más larga lo aclarará.",
  least:
    "El margen es del {present, number} % de las horas previstas de cada persona. El mínimo necesario es del {percent, number} %.",
  enough:
    "El margen es del {present, number} % de las horas previstas de cada persona. Bastaría un {percent, number} %, y quizá menos.",
  adopt: "Fijar el margen en un {percent, number} %",
  otherwise:
    "También puede dividir una tarea grande, abrirla a más personas o asignarla de antemano.",
  mend: "Ningún margen resuelve esto. Cambie quién puede asumir las tareas, sus puestos o las reglas.",
};

export const causes = {
  "no-holder": "Nadie puede asumir «{item}».",
  "holders-sit-out": "Quienes pueden asumir «{item}» ya tienen todas sus horas.",
  "item-too-large":
    "«{item}» requiere {value, number} horas, pero a nadie que pueda asumir esa tarea le caben más de {most, number}.",
  "load-out-of-reach":
    "{party} debe recibir al menos {min, number} horas, pero todo lo que puede asumir suma {most, number}.",
  "loads-too-low":
    "Las tareas requieren {total, number} horas, pero entre todos solo pueden asumir {most, number}.",
  "loads-too-high":
    "Entre todos deben recibir al menos {least, number} horas, pero las tareas solo requieren {total, number}.",
  combination:
    "No hay forma de combinar las tareas para que todos queden lo bastante cerca de sus horas previstas.",
};

export const excuses = {
  requests: "Esperan su respuesta",
  asks: "{name} pide que se le dispense de «{duty}».",
  proposes:
    "{name} propone la tarea «{duty}»{hours, plural, =0 {} one {, de # hora} other {, de # horas}}.",
  grant: "Dispensar",
  decline: "Rechazar",
  accept: "Añadir a las tareas",
  answered: "Dispensas{count, plural, =0 {} other { (#)}}",
  isExcused: "{name} tiene dispensa de «{duty}».",
  wasDeclined: "Usted denegó a {name} la dispensa de «{duty}».",
  revoke: "Anular",
  effect: "Quien tiene dispensa de una tarea no la recibe, y cubre las mismas horas con otras.",
  excuse: "Dispensar a alguien",
  colleague: "Colega",
  duty: "Tarea",
  choose: "Elija una opción",
  ask: "Pedir dispensa de una tarea",
  askHint:
    "Es para una tarea que no puede asumir. Si solo le disgusta, podrá marcarla después con «Mejor no». Sus horas previstas no cambian.",
  reason: "Motivo (opcional)",
  reasonHint:
    "Solo lo lee la coordinación. Si se le concede la dispensa, todos verán que la tiene.",
  send: "Enviar la solicitud",
  own: "Sus solicitudes",
  status: {
    asked: "Ha pedido dispensa de «{duty}». Aún no hay respuesta.",
    granted: "Tiene dispensa de «{duty}».",
    declined: "La coordinación le ha denegado la dispensa de «{duty}».",
  },
  withdraw: "Retirar",
  propose: "Proponer una tarea que falta",
  proposeHint: "La coordinación decide si entra en la lista.",
  hours: "Horas (opcional)",
  sendProposal: "Enviar la propuesta",
  proposed: "Ha propuesto «{duty}». Aún no hay respuesta.",
};

export const start = {
  hint: "Sus colegas pueden pedir dispensas hasta que usted empiece. Después darán sus preferencias.",
  nothing: "Añada una tarea o libere un puesto, y podrá empezar.",
  blocked:
    "Podrá empezar cuando las condiciones se puedan cumplir. Al principio de esta página se indica qué lo impide.",
  locks: "Una vez que empiece, ya no podrán cambiar las tareas, las personas ni las reglas.",
  requests:
    "{count, plural, one {# solicitud sigue sin respuesta y no tendrá} other {# solicitudes siguen sin respuesta y no tendrán}} efecto.",
  unknownTags: "Hay tareas que piden etiquetas que nadie tiene: {tags}.",
  noHours:
    "Al no tener horas, estas tareas no cuentan para las horas previstas de nadie: {duties}.",
  absent:
    "{count, plural, one {# colega aún no ha entrado. Podrá} other {# colegas aún no han entrado. Podrán}} hacerlo después, pero ya no pedir dispensas.",
};
