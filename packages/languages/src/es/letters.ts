export const letters = {
  greeting: "Buenos días, {name}:",
  greetingFacilitator: "Buenos días:",

  linkSubject: "Su enlace de coordinación: {title}",
  link: "Este es su enlace personal a «{title}», el reparto que usted coordina en Evenhand. Conserve este mensaje: el enlace le permite entrar desde cualquier dispositivo, aunque su navegador haya olvidado la sesión.",
  invitationSubject: "Invitación: {title}",
  invitation:
    "Le invitamos a participar en «{title}», un reparto en Evenhand. Cada persona indica {kind, select, chores {qué tareas le convienen, y un procedimiento fijo determina quién hace qué} other {qué es lo que más le gustaría tener, y un procedimiento fijo determina quién recibe qué}}. No necesita crear una cuenta.",
  waitingSubject: "Esperamos su respuesta: {title}",
  waiting: "En «{title}», los demás esperan su respuesta.",
  reminderSubject: "El plazo está por vencer: {title}",
  reminder: "El plazo de «{title}» está por vencer y aún falta su respuesta.",
  missedSubject: "El plazo ha vencido: {title}",
  missed:
    "El plazo de «{title}» venció el {time}, y la sesión sigue esperando a {names}. No se ha decidido nada por nadie. Puede ampliar el plazo o renovar un acceso{to, select, claim {, o empezar de nuevo sin esa persona} points {, o empezar de nuevo sin esa persona} other {}}.",
  resultSubject: "El reparto está listo: {title}",
  result:
    "El reparto de «{title}» está listo. {role, select, party {Le rogamos que revise {kind, select, chores {sus tareas y las confirme} other {su lote y lo confirme}}. También puede proponer un intercambio.} other {Puede ver {kind, select, chores {el cuadro de tareas e imprimirlo} other {los lotes e imprimir el acuerdo}}.}}",
  expirySubject: "Esta sesión se va a eliminar: {title}",
  expiry:
    "Hace mucho que nadie usa «{title}», por lo que la sesión se eliminará el {time}, con sus fotos y su registro. Ábrala si desea conservarla o descargar lo que necesite.",

  excuseSubject: "Una solicitud de dispensa: {title}",
  excuse:
    "{name} pide que se le dispense de una tarea en «{title}». Le rogamos que conceda o deniegue la solicitud antes de empezar.",
  grantedSubject: "Su solicitud ha sido concedida: {title}",
  granted:
    "La coordinación le ha concedido una dispensa que pidió en «{title}». La regla no le asignará esa tarea.",
  declinedSubject: "Su solicitud ha sido denegada: {title}",
  declined:
    "La coordinación ha denegado una dispensa que usted pidió en «{title}», así que esa tarea aún puede tocarle. Cuando se le pregunte qué tareas le convienen, podrá indicar que prefiere no hacerla.",
  defaultSubject: "Hemos continuado sin su respuesta: {title}",
  default:
    "El plazo de «{title}» venció sin su respuesta, y la coordinación ha continuado con la respuesta por defecto anunciada: {kind, select, chores {en su caso, todas las tareas cuentan como «Está bien». Se le asigna igualmente su parte del trabajo} other {en su caso, cada objeto cuenta en proporción a su valor, o todos por igual si falta algún valor. Usted sigue formando parte del reparto}}.",
  amendmentSubject: "El reparto se ha modificado: {title}",
  amendment:
    "La coordinación ha modificado el reparto de «{title}». La sesión muestra qué ha cambiado y por qué, junto al resultado de la regla. Las confirmaciones anteriores ya no cuentan.",
  objectionsSubject: "Su plazo para objetar: {title}",
  objections:
    "La coordinación se propone cerrar el reparto de «{title}». Le rogamos que lo revise antes del {time}, y que lo confirme o presente una objeción con su motivo.",
  unnotifiedSubject: "Fije un nuevo plazo de objeciones: {title}",
  unnotified:
    "El plazo de objeciones de «{title}» terminó el {time}, pero el aviso por correo no salió a tiempo para todas las personas que no han respondido. Le rogamos que fije un nuevo plazo, para que tengan ocasión de hacerlo. Después podrá cerrar el reparto.",
  objectedSubject: "Una objeción: {title}",
  objected:
    "{name} ha presentado una objeción al reparto de «{title}». La sesión muestra el motivo. Puede modificar el reparto o dejarlo como está; en ese caso, la objeción constará en los documentos.",
  closedSubject: "El reparto está cerrado: {title}",
  closed:
    "La coordinación cerró el reparto de «{title}» el {time}. Ya no puede cambiar. En la sesión puede descargar {kind, select, chores {el cuadro de tareas} other {el acuerdo y su recibo}}.",

  atValue:
    "Los objetos cuentan por su valor. Quien recibe más que su parte {settlement, select, residue {obtiene esa cantidad de menos del resto de la herencia} other {paga la diferencia a quienes reciben menos}}.",
  powers:
    "En esta sesión, la coordinación tiene la última palabra. Puede adoptar el mejor reparto encontrado si se agota el tiempo de búsqueda, modificar el reparto con un motivo que todos ven, y cerrarlo tras un plazo de objeciones.",
  standIn:
    "Si deja vencer un plazo, la coordinación puede continuar con una respuesta por defecto en lugar de la suya: {kind, select, chores {todas las tareas cuentan entonces como «Está bien»} other {cada objeto cuenta entonces en proporción a su valor, o todos por igual si falta algún valor}}.",
  mayGoOn: "También puede continuar, con la respuesta por defecto para quienes no han respondido.",
  mayClose:
    "El plazo de objeciones de «{title}» terminó el {time}, sin respuesta de {names}. Ahora puede cerrar el reparto o dar más tiempo.",
  stillHeard: "Aún puede proponer un intercambio, confirmar el reparto o presentar una objeción.",
  adopted:
    "No está demostrado que este reparto sea el mejor: se agotó el tiempo de búsqueda, y la coordinación adoptó el mejor que se había encontrado.",
  mayObject:
    "Si no está de acuerdo, puede presentar una objeción con su motivo hasta que la coordinación cierre el reparto.",
  wasAmended: "La coordinación ha modificado el reparto. La sesión muestra cómo y por qué.",
  ownShareAmended: "Una modificación afecta a {kind, select, chores {sus tareas} other {su lote}}.",
  ownShareKept:
    "Ninguna modificación le da ni le quita {kind, select, chores {una tarea} other {un objeto}}.",
  afterObjections:
    "Pasado ese plazo, la coordinación puede cerrar el reparto aunque usted no haya respondido. Después ya no podrá cambiar.",
  objectionKept: "Su objeción queda registrada y consta en los documentos, con su motivo.",

  taskRate:
    "Le rogamos que indique qué tareas haría con gusto y cuáles preferiría no hacer. Puede cambiarlo hasta que lleguen las últimas respuestas.",
  confirmOrObject:
    "Le rogamos que revise el reparto, y que lo confirme o presente una objeción con su motivo.",
  task: "{to, select, join {Le rogamos que acepte su invitación.} sort {Le rogamos que repase la lista y marque lo que le gustaría tener.} claim {Le rogamos que dé sus puntos o pida su siguiente conjunto.} points {Le rogamos que dé sus puntos. Puede cambiarlos hasta que lleguen los últimos.} accept {Le rogamos que revise el reparto propuesto y diga si lo acepta.} other {Le rogamos que revise el reparto y lo confirme.}}",
  awaited: "Aún faltan {kind, select, chores {las preferencias} other {los puntos}} de {names}.",
  deadline: "El plazo vence el {time}.",

  accept: "Abrir su invitación",
  open: "Abrir la sesión",
  ownLink:
    "Este enlace es solo suyo, y quien lo use primero entrará en su nombre. No lo reenvíe, por favor.",
  facilitatorLink:
    "Quien tenga este enlace puede coordinar la sesión, así que no lo reenvíe. Si usted no creó la sesión, alguien se equivocó al escribir su dirección: le rogamos que borre este mensaje.",
  notJoined:
    "Use primero el enlace de su invitación. Si ya no lo tiene, pida otro a la coordinación.",
  device:
    "Este enlace funciona en un navegador en el que ya haya abierto la sesión. En cualquier otro, use su enlace personal.",
  stop: "No recibir más correos sobre esta sesión",
};
