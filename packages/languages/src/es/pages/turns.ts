export const status = {
  round: "Ronda {round}",
  yourTurn: "Es su turno",
  waitingFor: "Es el turno de <person>{name}</person>",
  since: "Desde el {date} ({relative})",
  paused: "La sesión está en pausa",
  pausedHint:
    "Nadie puede pedir un conjunto hasta que la coordinación la reanude. Sí se pueden preparar listas de espera y puntos.",
  checking: "Comprobando el último conjunto…",
  pause: "Pausar",
  resume: "Reanudar",
  roster: "Orden de los turnos",
  people: "Quién participa",
  drawn: "El orden se ha sorteado.",
  online: "en línea",
  offline: "sin conexión",
  notJoined: "no ha entrado",
  onTurn: "Le toca",
  hasPoints: "Puntos dados",
  lockedPoints: "Puntos fijados",
  ratings: { hasPoints: "Ha respondido", lockedPoints: "Preferencias fijadas" },
  sitsOut: "Fuera del reparto",
  awaited: "Pendiente",
  unheard: "Aún sin noticias",
  items: "Lo que se reparte",
  duties: "Las tareas y sus condiciones",
  searching: "Calculando el reparto",
  searchingHint:
    "Todos han dado puntos, así que nadie tiene que pedir conjuntos. Estamos calculando dónde se habría terminado al pedirlos uno por uno.",
  searchingDue:
    "Ya están los puntos de todos. Buscamos el reparto que mejor dé a cada cual su parte justa.",
  progress: "Avance de la búsqueda",
  budget:
    "La búsqueda puede durar hasta {seconds, plural, one {# segundo} other {# segundos}}. Continúa aunque cierre esta página.",
};

export const claims = {
  title: { open: "Conjuntos pedidos hasta ahora", sealed: "Lo que usted ha pedido" },
  none: "Aún no se ha pedido nada.",
  round: "Ronda",
  bundle: "Conjunto",
  table: "Conjuntos por ronda",
  marked: "marcado",
  markHint:
    "Un conjunto se marca cuando lo pide una segunda persona. Desde entonces, quien lo pidió antes ya no puede recibirlo.",
};

export const party = {
  earlierSealed: "Parte de lo anterior queda oculto",
  earlierSealedHint:
    "Este acceso se ha renovado. Lo que se pidió o puntuó con el enlace anterior sigue contando, pero no se muestra, por si el nuevo estuviera en otras manos.",
  points: {
    lead: "Diga una sola vez qué le importa",
    leadHint:
      "Pidiendo conjuntos uno por uno, el número de rondas sería aquí de {rounds} aproximadamente. Si da puntos, estos pedirán los conjuntos por usted. No hace falta conectarse a la vez que los demás.",
    give: "Dar puntos",
    byHand: "Pedir conjuntos a mano",
    offer: "¿Prefiere no ir ronda por ronda? Dé puntos, y estos pedirán los conjuntos por usted.",
    instead: "La sesión también avanza cuando todos han dado puntos.",
    given: "Hemos recibido sus puntos",
    givenHint:
      "Piden sus conjuntos cada vez que le toca. Puede cerrar esta página y volver más tarde.",
    unlocked: "Puede cambiarlos hasta que hayan pedido el primer conjunto.",
    locked: "Ya han pedido un conjunto, así que no pueden cambiar.",
    change: "Cambiar mis puntos",
    see: "Ver mis puntos",
  },
  first: {
    goods: "¿Qué conjunto le gustaría más?",
    chores: "¿Qué conjunto le pesaría menos?",
    mixed: "¿Qué conjunto le convendría más?",
  },
  firstHint: {
    goods:
      "Un conjunto es todo lo que recibiría. Empiece por su mayor deseo, aunque sea mucho. En cada ronda cede un poco, hasta que los deseos de todos encajen.",
    chores:
      "Un conjunto es todo lo que asumiría. Empiece por el más ligero, aunque sea muy poco. En cada ronda acepta algo más, hasta que todo esté cubierto.",
    mixed:
      "Un conjunto es todo lo que recibiría o asumiría. Empiece por el mejor para usted. En cada ronda cede un poco, hasta que los deseos de todos encajen.",
  },
  next: "¿Cuál es su siguiente conjunto?",
  nextHint:
    "Pida el mejor que aún no haya pedido. Cualquier conjunto que pida puede acabar siendo su lote.",
  aheadHint: "Puede elegirlo ya: queda en su lista de espera y se pide cuando le toque.",
  allNamed: "Ya ha pedido o dejado en espera todos los conjuntos posibles.",
  suggestions: "Opciones probables, con un solo toque",
  compose: "Su propio conjunto",
  items: "Elementos para elegir",
  all: "Marcar todo",
  clear: "Desmarcar",
  chosen:
    "{count, plural, =0 {Ningún elemento elegido} one {# elemento elegido} other {# elementos elegidos}}.",
  exactly: "Elija exactamente {min, number}.",
  between: "Elija de {min, number} a {max, number}.",
  repeated: "Ese conjunto ya está pedido o en espera.",
  full: "Su lista de espera está llena.",
  act: { claim: "Pedirlo", queue: "En espera" },
  submit: { claim: "Pedir este conjunto", queue: "Dejar en espera" },
  empty: "Nada en absoluto",

  tap: "Toque lo que debe incluir.",
  sending: "Enviando: {bundle}",
  done: { claim: "Pedido: {bundle}", queue: "En espera: {bundle}" },
  queue: {
    title: "Su lista de espera",
    hint: "El primero se pide en cuanto le toca, aunque usted no esté.",
    up: "Subir: {bundle}",
    down: "Bajar: {bundle}",
    remove: "Quitar: {bundle}",
    moved: "Ahora en el lugar {place, number} de {count, number}.",
    removed: "Se ha quitado de su lista de espera.",
    more: "Ver los {count, number}",
  },
};
