export const silence = {
  mayGoOn:
    "Después, la coordinación puede continuar con una respuesta por defecto para quien no haya respondido.",
  missed:
    "La coordinación ya puede continuar con una respuesta por defecto para quien no haya respondido.",
  stillTime: "Hasta que eso ocurra, su propia respuesta sigue contando.",
  noDeadline: "Fijar un plazo",
  noDeadlineHint:
    "Cuando venza, podrá continuar con una respuesta por defecto para quien no haya respondido. Sin plazo, la sesión espera a todos.",
  tooEarly:
    "El último plazo venció antes de que la sesión empezara o se reanudara, así que no cuenta.",
  title: "{count, plural, one {Una persona no ha} other {# personas no han}} respondido a tiempo",
  silent: "El plazo venció el {date}. Falta la respuesta de {names}.",
  unopened:
    "{count, plural, one {{names} no ha aceptado su invitación y quizá no lo sepa} other {# personas no han aceptado su invitación y quizá no lo sepan: {names}}}.",
  canGoOn: "Puede continuar con la respuesta por defecto que prevén las reglas.",
  goOn: "Usar la respuesta por defecto",
  question: "¿Continuar sin sus respuestas?",
  means:
    "La respuesta por defecto se aplica a {count, plural, one {{names}} other {las # personas que no han respondido}}.",
  consequence:
    "Las demás respuestas se mantienen, y el reparto se calcula enseguida. Todos verán a quién se aplicó la respuesta por defecto. No se puede deshacer.",
  other: "Dar más tiempo o enviar otro enlace",
  given: "No llegó a tiempo la respuesta de {names}, así que se aplicó la respuesta por defecto.",
  givenToMany:
    "Se aplicó la respuesta por defecto a {count, number} personas que no respondieron a tiempo.",
  who: "Quiénes son",
  givenToYou: "Su respuesta no llegó a tiempo, así que se le aplicó la respuesta por defecto.",
  basis: {
    fine: "Cuenta todas las tareas como «Está bien».",
    value: "Da a cada objeto puntos en proporción a su valor.",
    alike: "Da los mismos puntos a todos los objetos.",
  },
};

export const adoption = {
  title: "Vale si todos lo aceptan o si la coordinación lo adopta",
  hint: "Puede seguir buscando, o revisar el reparto de abajo y adoptarlo.",
  partyHint: "Si la coordinación lo adopta, usted aún podrá objetar antes del cierre.",
  adopt: "Adoptar este reparto",
  question: "¿Adoptar este reparto?",
  means:
    "Pasa a ser el reparto sin el acuerdo de todos, y la búsqueda ya no podrá seguir. Las pantallas, los documentos y el registro dirán que no está demostrado que sea el resultado de la regla. Aún podrá modificarlo.",
};

export const closing = {
  title: {
    review: "El reparto aún no es definitivo",
    objections: "Se puede objetar hasta el {date}",
    over: "El plazo de objeciones terminó el {date}",
    confirmed: "Todos han confirmado",
    closed: "El reparto se cerró el {date}",
  },
  forAll: {
    review:
      "La coordinación aún puede modificarlo. Salvo que todos confirmen, habrá un plazo de objeciones antes del cierre.",
    objections:
      "Es decir, {relative}. Entonces la coordinación podrá cerrarlo, aunque alguien objete.",
    over: "La coordinación ya puede cerrarlo. Hasta entonces se admiten respuestas.",
    confirmed: "La coordinación ya puede cerrarlo.",
    closed: "Ya no puede cambiar.",
  },
  forFacilitator: {
    review: "Revíselo más abajo y modifíquelo si hace falta. Después abra el plazo de objeciones.",
    objections:
      "Es decir, {relative}. Podrá cerrarlo entonces, o en cuanto todos hayan confirmado.",
    over: "Ciérrelo como está, o modifíquelo y abra otro plazo de objeciones.",
    unnotified:
      "El aviso por correo no salió a tiempo para {names}. Dé más tiempo, para que se envíe otro. Después podrá cerrar.",
    confirmed: "Ciérrelo, para que ya no pueda cambiar.",
    closed: "Ya no puede cambiar.",
  },
  mailLate:
    "El aviso de este plazo para {names} se está retrasando. Si no sale en la primera mitad del plazo, tendrá que dar más tiempo antes de cerrar.",
  tally:
    "Confirmaciones: {confirmed, number}. Objeciones: {objected, number}. Sin respuesta: {silent, number}.",
  toPapers: "Ver los documentos",
  toAnswer: "Confirmar u objetar",
  toObjections: "{count, plural, one {Leer la objeción} other {Leer las objeciones}}",
  toAmendments: "{count, plural, one {Ver la modificación} other {Ver las # modificaciones}}",
  invite: "Abrir plazo de objeciones",
  extend: "Dar más tiempo",
  inviteHint:
    "Cada persona ve este plazo en su zona horaria. Podrá ampliarlo, pero no acortarlo. Si modifica el reparto, deberá fijar otro.",
  until: "Se puede objetar hasta",
  notLater: "Elija un momento posterior al que ya fijó.",
  state: "Fijar este plazo",
  close: "Cerrar el reparto",
  closeQuestion: "¿Cerrar el reparto definitivamente?",
  overruled:
    "{count, plural, one {La objeción de {names} se mantiene} other {Las objeciones de {names} se mantienen}}, y así constará en los documentos.",
  closeMeans:
    "Después, nadie podrá modificar, intercambiar, confirmar ni objetar. En los documentos constará quién confirmó, quién objetó y quién no respondió.",
};

export const amend = {
  amend: "Modificar el reparto",
  hint: "Todos verán el cambio junto al resultado de la regla, con su motivo y las condiciones que incumpla.",
  which: { duty: "¿Qué tarea cambia de manos?", item: "¿Qué objeto cambia de manos?" },
  heldBy: "Ahora es de {name}",
  unheld: "Ahora no es de nadie",
  move: "Reasignar {name}",
  back: "Volver a la modificación",
  to: "{name} pasa a",
  choose: "Elija una opción",
  nobody: "Nadie",
  now: "ahora: {balance}",
  barred: "las condiciones no lo permiten",
  more: { duty: "Reasignar otra tarea", item: "Reasignar otro objeto" },
  remove: "Dejar {name} donde está",
  missing: "Elija una opción.",
  anew: "Se pedirá a todos que confirmen de nuevo, y usted deberá fijar otro plazo de objeciones.",
  send: "Hacer la modificación",
};

export const reason = {
  label: "Su motivo",
  hint: "Todos en la sesión pueden leerlo, y queda en el registro. No incluya nada privado.",
  missing: "Indique un motivo.",
};

export const amendments = {
  title: "Modificaciones de la coordinación",
  hint: "El reparto de arriba ya las incluye. El resultado de la regla queda registrado.",
  heading: "Modificación {number, number}",
  what: { duty: "Tarea", item: "Objeto" },
  byRule: "Según la regla",
  bestFound: "Mejor hallado",
  amended: "Pasa a",
  nobody: "Nadie",
  beforehand: "decidido de antemano",
  from: "antes, de {name}",
  reason: "Motivo indicado",
  breaks: "{count, plural, one {Incumplió una condición} other {Incumplió # condiciones}}",
  keeps: "No incumplió ninguna condición.",
};

export const answers = {
  title: "Confirmaciones y objeciones",
  objected: "Han objetado ({count, number})",
  confirmed: "Han confirmado ({count, number})",
  awaited: "Aún sin respuesta ({count, number})",
  silent: "Sin respuesta ({count, number})",
  anew: "Cuando el reparto cambia, se vuelve a preguntar a las personas afectadas.",
  earlier: "Anterior al último cambio",
  own: {
    confirmed: "Usted ha confirmado el reparto.",
    objected: "Usted ha presentado una objeción. Si al final confirma, la objeción queda retirada.",
    changed:
      "El reparto ha cambiado desde su objeción. Esta se mantiene, salvo que usted confirme.",
  },
  object: "Objetar",
  objectAgain: "Cambiar mi objeción",
  question: "Objetar a este reparto",
  means:
    "La coordinación puede modificar el reparto o cerrarlo como está. Su objeción constará en los documentos.",
  send: "Enviar mi objeción",
};
