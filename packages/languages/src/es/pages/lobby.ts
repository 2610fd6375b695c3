export const common = {
  seated: "Ya está en la sesión, {name}",
  seatedHint:
    "La coordinación aún no ha empezado. Mientras tanto, repase la lista. Puede cerrar esta página y volver después.",
  notStarted: "Esta sesión aún no ha empezado.",
  people: "Quién participa",
  list: "La lista",
  items: "Elementos",
  count: "{count, plural, one {# elemento} other {# elementos}}",
  countDivided: "{count, number} elementos, {divided, number} de ellos por repartir",
  show: "Mostrar",
  everything: "Todo ({count, number})",
  group: "{group} ({count, number})",
  goesTo: "Para {name}",
  fate: {
    divided: "Por repartir",
    "set-aside": "Apartado",
    unwanted: "Nadie lo pidió",
    bequest: "Asignado a {name}",
    charged: "Asignado a {name}, a cuenta de su parte",
    held: "Se queda con {name}",
    uncontested: "Solo lo pidió {name}",
  },
  rules: "Las reglas",
  propose: "Proponer algo que falta",
  proposeHint: "La coordinación decide si entra en la lista.",
  send: "Enviar la propuesta",
  sent: "Su propuesta se ha enviado.",
  proposals: "Propuestas para la lista",
  proposedBy: "Propuesta de {name}",
};

export const facilitator = {
  invite: "1. Invite a las personas",
  inviteHint:
    "Envíe a cada persona su enlace, en privado y no a un grupo. Cada enlace sirve una sola vez.",
  localOnly:
    "Estos enlaces solo se abren en este equipo. Para otros dispositivos, inicie Evenhand con HOST=0.0.0.0 y con una dirección a su alcance en PUBLIC_URL.",
  mailed: "La invitación se envía por correo a {email}.",
  showLink: "Ver la invitación de {name}",
  addPerson: "Añadir a una persona",
  setParts: "Fijar partes desiguales",
  changeParts: "Cambiar las partes",
  newPart: "Una persona más cambia la parte de todos. Fíjelas de nuevo en «Cambiar las partes».",
  switchesToPoints: "Los turnos no lo permiten. Al guardar, la sesión pasa a «Dar puntos una vez».",
  editPerson: "Editar los datos de {name}",
  undoesSorting: "Añadir o quitar a una persona anula la preselección.",
  removePerson: "Quitar a esta persona",
  removeQuestion: "¿Quitar a {name}?",
  removePersonHint: "Su enlace deja de funcionar, y lo que tenía asignado vuelve a la lista.",
  save: "Guardar",
  list: "2. Revise la lista",
  accept: "Añadir a la lista",
  decline: "Rechazar",
  editItem: "Editar {name}",
  fate: "¿Qué se hace con esto?",
  divided: "Se reparte",
  bequest: "Se asigna de antemano a {name}",
  setAside: "Se aparta",
  asSorted: "Lo decidido en la preselección",
  fateHint: "Un legado o un objeto apartado queda fuera del procedimiento. Todos lo ven.",
  fateHintDuty: "Lo que se asigna o se aparta queda fuera del procedimiento. Todos lo ven.",
  removeItem: "Quitar de la lista",
  removeItemHint: "Se quita también su foto. Todos verán que se ha quitado.",
  rules: "3. Acuerden las reglas",
  settings: "Cambiar el título o las reglas",
  title: "Título",
  noTitle: "Póngale un título.",
  emptyList: "La lista aún está vacía. Añada algo primero.",
  startHeading: "4. Empiece",
  start: "Empezar",
  startQuestion: "¿Empezar ahora?",
  startConfirm: "Empezar el reparto",
  locks: {
    turns:
      "Una vez que empiece, ya no podrán cambiar la lista, sus fotos, las personas ni las reglas, y el orden quedará fijado.",
    points:
      "Una vez que empiece, ya no podrán cambiar la lista, sus fotos, las personas, sus partes ni las reglas. Después, cada cual dará sus puntos cuando le convenga.",
  },
  ruleChanged: "Se ha cambiado la regla.",
  impossible: "Ningún reparto puede cumplir estas condiciones",
  impossibleHint:
    "Puede cambiar la lista, añadir a una persona o cambiar las reglas, por ejemplo para que puedan sobrar cosas.",
  scope:
    "{items, plural, =0 {No queda nada por repartir} one {Se reparte # elemento} other {Se reparten # elementos}} entre {parties, number} personas.",
  outside:
    "{count, plural, one {# elemento queda} other {# elementos quedan}} fuera del procedimiento, como indica la lista.",
  absent: "Aún sin entrar: {names}.",
  absentHint:
    "Se puede entrar después del comienzo, y el procedimiento espera. Pero ya no se podrá proponer nada para la lista.",
  allJoined: "Todos han entrado.",
  openProposals:
    "{count, plural, one {# propuesta sigue sin respuesta y no entrará} other {# propuestas siguen sin respuesta y no entrarán}} en la lista.",
};

export const sorting = {
  offer: "¿Lista larga? Haga una preselección",
  optional: "Opcional: hacer una preselección",
  notNeeded:
    "No hace falta, por larga que sea la lista. Lo que se asigna aquí no cuenta para la parte justa en puntos, aunque su valor sí cuenta en una compensación.",
  explanation:
    "Cada persona marca en privado lo que le gustaría tener. Lo que marca una sola persona es para ella. Lo que nadie marca se aparta, para vender o regalar. Solo el resto pasa al procedimiento.",
  open: "Hacer una preselección",
  reopen: "Repetir la preselección",
  openQuestion: "¿Hacer una preselección?",
  openHint:
    "Termina cuando todos han respondido. Hasta entonces la lista no puede cambiar, así que añada antes las fotos y los legados.",
  reopenHint: "El resultado de la anterior se descarta, aunque todos lo han visto.",
  openConfirm: "Abrir la preselección",
  heading: "Preselección",
  question: "¿Qué le gustaría tener?",
  instruction:
    "Marque todo lo que le gustaría tener. Si nadie más lo marca, es suyo. Si lo marcan varias personas, pasa al procedimiento. Lo que no marque, lo deja a los demás.",
  sealed:
    "Ni los demás ni la coordinación ven lo que marca. Después, todos verán quién recibe los objetos que marcó una sola persona.",
  onlyTicked: "Ver solo lo que he marcado",
  items: "Objetos",
  ticked: "Marcados: {count, number} de {total, number}",
  unsent: "Aún sin enviar",
  replaced: "Esto es lo último que envió",
  replacedHint: "Este dispositivo guarda también otra selección suya.",
  restore: "Ver esa otra",
  send: "Enviar",
  sendQuestion:
    "{count, plural, =0 {¿No pedir nada?} one {¿Pedir # objeto?} other {¿Pedir # objetos?}}",
  sendHint:
    "{count, plural, =0 {No deja nada a los demás} one {Deja a los demás el otro objeto} other {Deja a los demás los otros # objetos}}.",
  canChange: "Puede cambiar su respuesta hasta que responda la última persona.",
  isLast: "Solo falta su respuesta, así que cierra la preselección y no se podrá cambiar.",
  sendConfirm: "Enviar mi respuesta",
  sent: "Hemos recibido su respuesta",
  progress: "Quién ha respondido",
  answered: "Ha respondido",
  awaited: "Falta su respuesta",
  abandon: "Cancelar la preselección",
  abandonQuestion: "¿Cancelar la preselección?",
  abandonHint:
    "Las respuestas recibidas se descartan sin que nadie las vea, y la lista vuelve a poder cambiar.",
  result: "La preselección ha terminado",
  contested:
    "{count, plural, =0 {Ningún objeto pasa} one {# objeto pasa} other {# objetos pasan}} al procedimiento.",
  uncontested:
    "{count, plural, one {# objeto es para {name}, porque nadie más lo pidió} other {# objetos son para {name}, porque nadie más los pidió}}.",
  unwanted:
    "{count, plural, one {# objeto se aparta, porque nadie lo pidió} other {# objetos se apartan, porque nadie los pidió}}.",
};
