export const upload = {
  takeOf: "Tomar una foto de {name}",
  choose: "Elegir una foto",
  replace: "Cambiar la foto",
  remove: "Quitar la foto",
  saved: "Se ha guardado la foto de {name}.",
  notSaved: "No se guardó la foto de {name}",
  retry: "Volver a intentarlo",
  many: "Añadir varias fotos",
  manyHint:
    "Un archivo que se llame como un objeto, por ejemplo «Reloj de pared.jpg», se le asigna. Solo ven las fotos las personas de esta sesión, y se borran los datos de ubicación.",
  matched: "{count, plural, one {# foto asignada} other {# fotos asignadas}}",
  unmatched:
    "{count, plural, one {# foto aún no tiene} other {# fotos aún no tienen}} objeto. Indique uno, o deje fuera la foto.",
  itemOf: "Objeto de {file}",
  unknown: "Ningún objeto se llama así.",
  twice: "Ya hay otra foto destinada a este objeto.",
  replaces: "Sustituye a su foto actual.",
  upload: "Subir {count, plural, one {# foto} other {# fotos}}",
  progress: "Subidas: {done, number} de {total, number}",
};

export const first = {
  title: "Haga la lista",
  hint: "Recorra la casa con su teléfono. Si este no es su teléfono, abra antes en él su enlace personal.",
  begin: "Empezar por una habitación",
};

export const walk = {
  open: "Fotografiar por habitaciones",
  propose: "Proponer con fotos",
  hint: "Tome una foto de cada cosa. Entra enseguida en la lista, con un número. Si quiere, puede ponerle nombre después.",
  proposeHint: "Tome una foto de cada cosa que falte. La coordinación decide si entra en la lista.",
  whichRoom: "¿En qué habitación está?",
  rooms: "Sala de estar|Cocina|Comedor|Dormitorio|Estudio|Entrada|Desván|Sótano|Garaje",
  otherRoom: "Otra habitación",
  enter: "Elegir",
  noRoom: "Escriba el nombre de la habitación.",
  take: "Tomar una foto",
  gallery: "Elegir de la galería",
  taken: "{count, plural, one {# foto añadida} other {# fotos añadidas}}",
  inRoom:
    "{count, plural, =0 {Aún no hay fotos aquí. Tome una de cada cosa.} one {Aquí hay # foto. Tóquela para revisarla.} other {Aquí hay # fotos. Toque una para revisarla.}}",
  latest: "Últimas fotos",
  unsent: "Aún sin enviar",
  undo: "Quitar esta foto",
  removeItem: "Quitar foto y objeto",
  quota: "Esta sesión tiene {count, number} de un máximo de {quota, number} fotos.",
  full: "Se ha alcanzado el límite de {quota, number} fotos. Quite algunas para tomar otras.",
  privacy:
    "Solo las ven las personas de esta sesión, y los datos de ubicación se quedan en su dispositivo.",
  nextRoom: "Otra habitación",
  done: "Listo",
};

export const queue = {
  waiting: "{count, plural, one {# foto} other {# fotos}} en espera",
  stalled: "Ahora no hay conexión. Seguimos intentándolo.",
  safe: "Si cierra esta página, el envío continuará cuando vuelva.",
  keepOpen: "Mantenga abierta esta página.",
  refused: "{count, plural, one {# foto no está} other {# fotos no están}} en la lista",
  closed: "Entretanto, la lista se ha cerrado.",
  kept: "{count, plural, one {Se queda en este dispositivo y se enviará} other {Se quedan en este dispositivo y se enviarán}} si llega a ser posible.",
  save: "{count, plural, one {Guardar la foto} other {Guardar las fotos}}",
  discard: "Descartar",
  discardQuestion: "¿Descartar {count, plural, one {# foto} other {# fotos}}?",
  discardHint:
    "Las fotos tomadas desde esta página no están en su galería, así que guarde antes las que necesite.",
  unreadable: {
    title:
      "{count, plural, one {# archivo no se pudo} other {# archivos no se pudieron}} leer como foto",
    hint: "Muchos navegadores no abren las fotos HEIC. Elija un JPEG o repita la foto.",
  },
  interrupted: {
    title: "{count, plural, one {No se añadió # foto} other {No se añadieron # fotos}}",
    hint: "La página se cerró demasiado pronto. Vuelva a añadir lo que falte.",
  },
  more: "{count, number} más",
  understood: "Entendido",
};

export const naming = {
  open: "Poner nombre y valor a las fotos",
  name: "Nombre",
  value: "Valor",
  place: "Foto {place, number} de {total, number}. Los dos campos son opcionales.",
  room: "Ir a una habitación",
  next: "Guardar y seguir",
  finish: "Guardar y cerrar",
  previous: "Atrás",
};

export const proposals = {
  withdraw: "Retirar",
  accept: {
    all: "Añadir las {count, number}",
    question: "¿Añadir las {count, number} propuestas a la lista?",
    hint: "Después podrá poner nombre y valor a cada una, o quitarla.",
  },
  decline: {
    all: "Rechazar todas",
    question: "¿Rechazar las {count, number} propuestas?",
    hint: "Sus fotos se eliminan. Todos verán qué se ha rechazado.",
  },
};
