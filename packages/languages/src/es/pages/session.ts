export const page = {
  opening: "Abriendo la sesión",
  connecting: "Conectando…",
  slow: "El servicio aún no responde. Seguimos intentándolo; compruebe su conexión.",
  ended: {
    revoked: "Este enlace se ha retirado",
    refused: "Este enlace no funciona",
    deleted: "Esta sesión se ha eliminado",
  },
  endedHint: {
    revoked: "La coordinación ha renovado o retirado este acceso. Pídale un enlace nuevo.",
    refused:
      "Puede estar incompleto o retirado, o quizá se haya eliminado la sesión. Pida un enlace nuevo a la coordinación. Si coordina usted, pídaselo a quien administra este servidor.",
    deleted: "Su lista, sus fotos y todo lo que se anotó se han borrado del servidor.",
  },
  lockedOut: {
    title: "Este dispositivo no conoce esta sesión",
    lead: "Abra su enlace personal, si lo guardó. O vuelva al navegador en el que usó la sesión por última vez, que puede ser el de su aplicación de correo o de mensajes: el enlace está allí, en «Usar otro dispositivo». Ningún enlace abre una sesión eliminada.",
    party: "Si participa y no tiene ninguna de las dos cosas",
    partyHint:
      "Abra su invitación, si aún no la ha usado. Si no, pida a la coordinación que renueve su acceso. Lo que ya envió sigue contando.",
    facilitator: "Si coordina y no tiene ninguna de las dos cosas",
    facilitatorHint:
      "Si dio su dirección de correo, busque el mensaje con su enlace. También sirve el enlace privado a su resumen. Si no, quien administra este servidor puede darle un enlace nuevo; necesitará este identificador:",
    overview: "Sesiones de este dispositivo",
  },
  switchQuestion: "¿Es usted {name}?",
  switchHint: "La pantalla siguiente muestra lo que ha indicado {name}, que es privado.",
  switchConfirm: "Soy {name}",
  otherAccess: "Probar el otro enlace de este dispositivo",
  you: {
    party: "Participa como {name}",
    facilitator: "Usted coordina esta sesión",
    observer: "Usted observa esta sesión",
  },
  switchTo: {
    party: "Cambiar a {name}",
    facilitator: "Cambiar a coordinación",
    observer: "Cambiar a observación",
  },
  tab: { yourTurn: "Su turno: {title}", result: "Resultado: {title}" },
  say: {
    yourTurn: "Es su turno. Ronda {round}.",
    running: "La sesión está en curso.",
    paused: "La sesión está en pausa.",
    searching: "Se está calculando el reparto.",
    offer: "El procedimiento no tiene resultado. Lea qué se puede hacer.",
    result: "El reparto está listo.",
    cancelled: "La sesión se ha cancelado.",
  },
  cancelled: "Esta sesión se ha cancelado",
  cancelledHint: "La coordinación le puso fin. No se repartió nada, y no obliga a nadie.",
  expiring: "Esta sesión se eliminará el {date}",
  expiringHint: "Hace mucho que aquí no ocurre nada.",
  keep: "Conservarla",
  reissued: "Se ha renovado un acceso",
  reissuedHint:
    "La coordinación ha dado un enlace nuevo para {names}. Si le sorprende, pregunte en persona si el enlace llegó a sus manos. El historial indica cuándo ocurrió.",
  understood: "Lo he visto",
  deadline: "Plazo: {date} ({relative})",
  deadlineMissed: "El plazo venció el {date}",
  deadlineMissedHint: "No se decide nada por quien no responde. Se ha avisado a la coordinación.",
  late: "Lo que envió antes de recargar la página no llegó a aplicarse.",
  more: "Más sobre esta sesión",
  rules: "Las reglas de esta sesión",
  activity: "Historial",
  device: "Usar otro dispositivo",
};

export const activity = {
  hint: "Todos en la sesión ven este mismo historial. Lo más reciente aparece primero.",
  formerly: "Antes, «{name}».",
  helper: "{name} lo anotó en su nombre.",
  objectionsEnded: "Terminó el plazo de objeciones.",
  duties: {
    "points-given": "{party} dio sus preferencias.",
    "points-locked": "{party} fijó sus preferencias.",
    "weight-changed": "Se cambió la dedicación de {party} y, con ella, la parte justa de todos.",
    "party-terms-changed": "Se cambiaron las etiquetas, el saldo de horas o el tope de {party}.",
    "item-terms-changed":
      "Se cambiaron las condiciones de «{item}»: quién puede asumir la tarea o con qué es incompatible.",
    "item-held": "{party} continúa en «{item}».",
  },
  entry: {
    created: "Se creó la sesión.",
    "title-changed": "Se cambió el título.",
    "unit-changed": "Se cambió la unidad de los valores.",
    "rules-changed": "Se cambiaron las reglas.",
    "items-added":
      "{more, plural, =0 {Se añadió «{item}».} one {Se añadieron «{item}» y un elemento más.} other {Se añadieron «{item}» y # elementos más.}}",
    "item-edited": "Se editó «{item}».",
    "item-removed": "Se quitó «{item}».",
    "item-bequeathed": "Se asignó «{item}» de antemano a {party}.",
    "item-set-aside": "Se apartó «{item}».",
    "item-returned": "«{item}» vuelve a entrar en el reparto.",
    "photo-changed": "Se cambió la foto de «{item}».",
    "item-proposed": "{party} propuso añadir «{item}».",
    "proposal-declined": "No se añadió «{item}», que había propuesto {party}.",
    "proposal-withdrawn": "{party} retiró la propuesta de «{item}».",
    "party-added": "Se añadió a {party}.",
    "party-edited": "Se cambiaron los datos de {party}.",
    "weight-changed": "Se cambió la parte de {party} y, con ella, las de los demás.",
    "item-terms-changed":
      "Se cambiaron las condiciones de «{item}»: quién puede recibirlo o su grupo.",
    "party-removed": "Se quitó a {party}.",
    joined: "{party} entró en la sesión.",
    "seat-reissued": "Se renovó el acceso de {party}. Sus enlaces anteriores dejaron de funcionar.",
    "facilitator-link-issued":
      "Quien administra este servidor dio un enlace nuevo a la coordinación.",
    "sorting-opened": "Empezó una preselección.",
    sorted: "{party} respondió en la preselección.",
    "sorting-closed": "Terminó la preselección.",
    "sorting-abandoned": "Se canceló la preselección.",
    started: "Empezó el procedimiento.",
    "points-given": "{party} dio sus puntos.",
    "points-locked": "{party} fijó sus puntos.",
    paused: "La sesión se puso en pausa.",
    resumed: "Se reanudó la sesión.",
    cancelled: "Se canceló la sesión.",
    "deadline-set": "Se fijó un plazo hasta el {deadline}.",
    "deadline-cleared": "Se quitó el plazo.",
    "deadline-missed": "Venció el plazo.",
    "restarted-without": "La sesión empezó de nuevo sin {party}.",
    "observers-admitted": "Se admitieron observadores.",
    "observers-dismissed": "Se retiraron los enlaces de los observadores.",
    "search-began": "Empezó la búsqueda del reparto.",
    unproven: "Se agotó el tiempo de búsqueda.",
    finished: "Terminó el procedimiento.",
    "offer-accepted": "{party} aceptó el reparto propuesto.",
    "exchange-agreed":
      "Se hizo efectivo un intercambio de {count, plural, one {un elemento} other {# elementos}}, propuesto por {party}.",
    confirmed: "{party} confirmó el reparto.",
    disclosed: "{party} reveló lo que había indicado.",
    "party-terms-changed": "Se cambiaron los anticipos, el tope o las etiquetas de {party}.",
    "item-held": "{party} conserva «{item}», a cuenta de su parte.",
    "item-charged": "Se asignó «{item}» de antemano a {party}, a cuenta de su parte.",
    "excuse-granted": "Se dispensó a {party} de «{item}».",
    "excuse-lifted": "{party} ya no tiene dispensa de «{item}».",
    "default-given":
      "{party} no respondió a tiempo, así que la coordinación continuó con la respuesta por defecto.",
    adopted:
      "La coordinación adoptó el mejor reparto encontrado, sin que esté demostrado que es el mejor posible.",
    amended:
      "La coordinación hizo {count, plural, one {un cambio} other {# cambios}} en el reparto, por este motivo:",
    "objections-invited": "Se abrió un plazo de objeciones hasta el {deadline}.",
    objected: "{party} presentó una objeción al reparto.",
    closed: "La coordinación cerró el reparto.",
  },
};

export const facilitator = {
  seats: "Accesos y enlaces perdidos",
  ownSeat: {
    wanted: {
      sort: "{name}, aún no ha dicho qué objetos quiere",
      turn: "{name}, es su turno",
      claim: "{name}, aún no ha pedido un conjunto ni ha dado puntos",
      points: "{name}, aún faltan sus propios puntos",
      accept: "{name}, el reparto propuesto espera su propia respuesta",
      confirm: "{name}, aún no ha confirmado el reparto",
      exchange: "{name}, una propuesta de intercambio espera su respuesta",
    },
    go: {
      sort: "Ir a mi lista",
      turn: "Ir a mi turno",
      claim: "Ir a mi pantalla",
      points: "Dar mis puntos",
      accept: "Ir a mi respuesta",
      confirm: "Ver mi lote",
      exchange: "Ver la propuesta",
    },
  },
  deadline: {
    title: "Plazo",
    hint: "Cada persona ve el plazo en su zona horaria. Cuando vence no ocurre nada automáticamente: usted decide cómo seguir.",
    field: "Fecha y hora",
    past: "Elija una fecha y una hora futuras.",
    set: "Fijar el plazo",
    saved: "El plazo está fijado.",
    clear: "Quitar el plazo",
  },
  missedDeadline: {
    title: "Cómo seguir",
    hint: "Dé más tiempo, o envíe un enlace nuevo a quien pueda haber perdido el suyo.",
    without: "Reiniciar sin esta persona",
    withoutQuestion: "¿Empezar de nuevo sin {name}?",
    withoutHint:
      "{name} sale de la sesión y no recibe nada en ella. Se descarta todo lo que indicaron los demás, y la sesión vuelve a la fase de preparación. Asegúrese de que tiene derecho a hacerlo.",
  },
  observers: {
    title: "Observadores",
    hint: "Quien observa, por ejemplo desde la notaría o el decanato, puede seguir la sesión sin cambiar nada. No ve nada confidencial. Se informa a todos de que se admiten observadores.",
    make: "Crear enlace de observación",
    link: "Enlace de observación",
    dismiss: "Retirar todos estos enlaces",
  },
  end: {
    title: "Cancelar o eliminar",
    cancel: "Cancelar la sesión",
    cancelQuestion: "¿Cancelar esta sesión?",
    cancelHint: "Termina para todos, sin repartir nada. No se puede deshacer.",
    delete: "Eliminar la sesión",
    deleteQuestion: "¿Eliminar esta sesión para siempre?",
    deleteHint:
      "La lista, las fotos, todo lo anotado y el resultado se borran para todos. Descargue antes lo que necesite. No se puede deshacer.",
    retention:
      "Una sesión en la que no ocurre nada durante {days, number} días se elimina, previo aviso.",
  },
};

export const seats = {
  invitation: "Invitación para {name}",
  make: "Invitación para {name}",
  itsMe: "Soy yo",
  itsMeQuestion: "¿Es usted {name}?",
  itsMeHint:
    "Este dispositivo entra como {name}, y la invitación ya no sirve a nadie más. En la parte superior de la página puede alternar entre coordinar y participar.",
  itsMeConfirm: "Entrar con este nombre",
  hint: "Si alguien ha perdido su enlace, o este ha caído en otras manos, renueve su acceso.",
  notJoined: "No ha entrado",
  reissue: "Renovar",
  reissueQuestion: "¿Renovar el acceso de {name}?",
  reissueHint:
    "Todos los enlaces de {name} dejan de funcionar en el acto, y se borra su lista de espera. Lo que pidió y sus puntos se mantienen. Todos verán que usted lo ha hecho.",
  reissueConfirm: "Renovar el acceso",
  people: "Quién participa",
  joinedCount: "{joined, number} de {total, number} {joined, plural, one {ha} other {han}} entrado",
  you: "usted",
  online: "En línea",
  joined: "Ha entrado",
  notJoinedYet: "Aún no ha entrado",
};

export const addresses = {
  badEmail: "Esto no parece una dirección de correo.",
  same: "Esta es la dirección que fue rechazada.",
  remove: "Quitar la dirección",
  refused: {
    title: "Nuestro correo no llegó a {name}",
    own: "Nuestro correo no le llegó: la dirección fue rechazada",
    invited:
      "La dirección fue rechazada. Dé usted a {name} la invitación de abajo, o corrija la dirección y enviaremos otra en su lugar.",
    joined:
      "La dirección fue rechazada. {name} puede seguir participando, pero no recibe recordatorios. Corríjala, o mantenga usted al tanto a {name}.",
    field: "Correo de {name}",
    send: "Corregir y enviar",
  },
  own: {
    title: "Su enlace por correo",
    hint: "Le enviamos su enlace a esta dirección, y le avisamos de un plazo vencido y del resultado. Cada vez que envía el enlace o quita la dirección, deja de funcionar el de los correos anteriores.",
    field: "Su correo",
    send: "Enviarme mi enlace",
    sent: "Su enlace está en camino.",
    byMail:
      "Ha entrado con el enlace que enviamos a {email}. Para cambiar la dirección, use el enlace que guardó al crear la sesión.",
  },
};
