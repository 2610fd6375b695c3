export const page = {
  title: "Comprobar un registro",
  lead: "Un registro recoge cada paso de una sesión terminada. Lo comprueba su navegador, y el archivo nunca sale de este dispositivo.",
  file: "El registro",
  fileHint: "Todos en una sesión pueden descargarlo junto al resultado.",
  noFile: "Elija primero el registro.",
  tooLarge: "Ese archivo es demasiado grande para ser un registro.",
  fingerprint: "Huella, si la tiene",
  fingerprintHint:
    "Está impresa en el acuerdo y demuestra que este es el registro que todos vieron. Bastan los primeros {digits, number} caracteres.",
  badFingerprint:
    "Una huella solo tiene las cifras del 0 al 9 y las letras de la a a la f. Escriba al menos los primeros {digits, number} de sus 64 caracteres.",
  check: "Comprobar el registro",
  checking: "Comprobando. En una sesión grande puede tardar medio minuto.",
  broken: "No se pudo hacer la comprobación en este navegador. Eso no dice nada del registro.",
  verdict: {
    passed: "El registro supera todas las comprobaciones que se pudieron hacer",
    failed: "El registro no supera la comprobación",
    unreadable: "Este archivo no se puede leer como registro",
  },
  readOn: "Abajo se indica qué abarca eso y qué no.",
  whatNow:
    "Conserve este archivo, descargue el registro de nuevo y compruébelo también. Si vuelve a fallar, avise a los demás antes de que nadie firme.",
  passed: "Comprobado",
  unchecked: "Sin comprobar",
  longer: "Calcular hasta {minutes, number} minutos",
  says: "Lo que dice el registro",
  saysHint: "Compárelo con el acuerdo y con lo que usted recuerda.",
  session: "Sesión",
  order: "Orden de las personas",
  gets: "{party} recibe",
  nothing: "Nada",
  unassigned: "Nadie recibe",
  itsFingerprint: "Su huella",
  entered: "Lo que indicó {party}",
  nothingEntered: "Esta copia no muestra nada de lo que indicó.",
  bundles: "Conjuntos, de mejor a peor",
  points: "Puntos",
  burdens: "Cargas, en puntos",
  together: "{points, number} puntos más por tener a la vez",
  oneOf: "Basta uno entre",
  independent:
    "Esta página viene del mismo servidor que el registro. Para no depender de él en nada, ejecute <code>evenhand verify</code> en un equipo propio.",
};

export const decisions = {
  byDefault: "La respuesta por defecto se aplicó a",
  amendment: "Modificación {number, number} de la coordinación",
  to: "{item}, para {party}",
  toNobody: "{item}, sin asignar",
  confirmed: "Confirmado por",
  objected: "Objeción de {party}",
  silent: "Sin respuesta de",
  closed: "Cerrado por la coordinación",
  notClosed: "No consta en este registro. El reparto aún podía cambiar.",
};

export const findings = {
  passed: {
    chain: "Las {count, number} entradas están bien formadas, y cada hash se deriva del anterior.",
    fingerprint: "La huella que indicó es la de este registro.",
    "earlier-fingerprint":
      "La huella que indicó es la del registro hasta la entrada {entry, number}.",
    sequence: "Cada paso ocurrió en su orden, en una fase que lo permite.",
    "order-drawn":
      "El orden de las personas es el del sorteo, obtenido de la semilla fijada en la primera entrada{count, plural, =0 {, sin aportación de ningún dispositivo} one { y de la aportación de un dispositivo} other { y de las aportaciones de # dispositivos}}.",
    "order-listed": "El orden de las personas es el de la lista, como dicen las reglas.",
    "seed-seen": "La semilla del sorteo es la que se prometió a este dispositivo.",
    "contribution-seen": "La aportación de este dispositivo por {party} entró en el sorteo.",
    outcome:
      "El resultado no asigna nada dos veces, no pierde nada y respeta las reglas sobre los conjuntos.",
    openings:
      "{count, plural, one {La única entrada revelada es la que se selló} other {Las # entradas reveladas son las que se sellaron}} en la cadena.",
    shares: "El lote y su posición concuerdan con las peticiones y los puntos de {parties}.",
    recomputed: "Al recalcular el resultado con todo lo que indicó cada persona, sale el mismo.",
    bound:
      "Una nueva búsqueda demuestra que el procedimiento termina en la ronda {round}, lo que el registro no había descartado.",
    terms: "El resultado no asigna nada dos veces, no pierde nada y cumple todas las condiciones.",
    dues: "Según sus propios puntos, lo asignado a {parties} alcanza su parte justa, como dice el resultado.",
    "default-dues":
      "Según la respuesta por defecto que sustituyó a sus puntos, lo asignado a {parties} alcanza su parte justa.",
    defaults:
      "Tras vencer un plazo, la respuesta por defecto sustituyó a los puntos de {parties}, y a los de nadie que los hubiera dado.",
    closed:
      "La coordinación cerró el reparto cuando las reglas lo permitían. {objected, plural, =0 {Nadie había} one {Una persona había} other {# personas habían}} objetado, y {silent, plural, =0 {no faltaba ninguna respuesta} one {faltaba una respuesta} other {faltaban # respuestas}}.",
    "no-allocation": "Ningún reparto cumple las condiciones, como dice el resultado.",
    division:
      "{exchanges, plural, =0 {Ningún intercambio cambió el reparto} one {Hubo un intercambio, acordado por todas las personas implicadas} other {Hubo # intercambios, acordados por todas las personas implicadas}}, y {confirmed, number} de {parties, number} personas {confirmed, plural, one {confirmó} other {confirmaron}} el reparto tal como está.",
  },
  unchecked: {
    fingerprint:
      "Si este es el registro que todos vieron. Quien altera un registro puede recalcular sus hashes o cortarle el final, así que compare su huella con una que ya tenga, como la del acuerdo.",
    "later-entries":
      "{count, plural, one {La entrada posterior} other {Las # entradas posteriores}} a esa huella, {exchanges, plural, =0 {sin intercambios} one {con un intercambio} other {con # intercambios}}. Solo una huella posterior responde de lo que vino después.",
    "early-fingerprint":
      "El propio resultado es posterior a esa huella, que no puede responder de él.",
    seed: "Que la semilla se fijara antes de que entrara nadie. Solo puede saberlo un dispositivo con el que se aceptó una invitación.",
    "extra-contributions":
      "{count, plural, one {Una aportación} other {# aportaciones}} al sorteo, además de una por persona. Quitar a alguien o renovar un acceso deja una aportación así. Si no ocurrió ninguna de las dos cosas, el servidor pudo influir en el sorteo.",
    "late-contribution":
      "La aportación de este dispositivo por {party}. Según el registro, la invitación se aceptó después del comienzo, demasiado tarde para el sorteo.",
    restarts:
      "Lo indicado antes de {count, plural, one {un reinicio} other {# reinicios}}, salvo su orden y sus sellos. No influye en el resultado.",
    sealed:
      "Si el resultado es el del procedimiento. Las respuestas de {parties} están selladas en esta copia. No se revelaron o se quitaron, lo que no cambia la huella.",
    "out-of-time":
      "Si el resultado es el del procedimiento. Se agotó el tiempo al recalcularlo, sin encontrar hasta entonces nada en contra.",
    unproven:
      "El reparto se basa en la mejor asignación que había encontrado la búsqueda, y que todos aceptaron. El registro no afirma que sea el resultado del procedimiento.",
    adopted:
      "El reparto se basa en la mejor asignación que había encontrado la búsqueda, y que la coordinación adoptó. El registro no afirma que sea el resultado de la regla.",
    amended:
      "Si la coordinación hizo bien en modificar el reparto {amendments, plural, one {una vez} other {# veces}}, lo que {breaches, plural, =0 {no incumplió ninguna condición} one {incumplió una condición} other {incumplió # condiciones}}. Los motivos constan en el registro.",
    "no-division": "Ninguna asignación cumple la regla, y no todos aceptaron la equilibrada.",
    "on-trust":
      "Quién actuó y cuándo. Un registro no lleva firmas, así que eso descansa en la palabra del servidor, igual que lo asignado de antemano, la preselección y el historial.",
    rest: "Todo lo demás, porque la comprobación se detiene en el primer fallo.",
  },
  failed: {
    malformed: "El archivo no tiene la forma de un registro: {detail}",
    "unknown-field": "El archivo contiene, en {place}, algo que no hay en ningún registro.",
    "repeated-field":
      "El archivo repite un campo, así que distintos programas pueden leerlo de forma distinta.",
    hash: "La entrada {entry, number} no coincide con su hash. Se alteró esa entrada o algo anterior.",
    head: "La huella del registro no es el hash de su última entrada.",
    fingerprint:
      "La huella que indicó no es la de este registro, ni ahora ni en ninguna entrada anterior.",
    "out-of-place": "La entrada {entry, number} no pudo ocurrir en esa fase.",
    "out-of-turn": "La entrada {entry, number} no es de quien tenía el turno, o no es de su ronda.",
    "no-outcome": "El registro termina antes que la sesión.",
    table:
      "Con la lista, las personas y las reglas de la entrada {entry, number} no se podría empezar una sesión.",
    holder: "La persona a quien se entregó el registro no figura entre sus participantes.",
    seed: "La semilla de la entrada {entry, number} no es la fijada en la primera entrada.",
    order: "El orden de las personas en la entrada {entry, number} no es el que dan las reglas.",
    "seed-seen": "La semilla del sorteo no es la que se prometió a este dispositivo.",
    "contribution-seen": "La aportación de este dispositivo por {party} falta en el sorteo.",
    allocation:
      "Los lotes de la entrada {entry, number} no reparten la lista como exigen las reglas.",
    stop: "La ronda, las posiciones y la última petición no concuerdan en la entrada {entry, number}.",
    opening: "Lo revelado en la entrada {entry, number} no es lo que allí se selló.",
    withheld: "La entrada {entry, number} debería estar revelada en esta copia, y no lo está.",
    secret: "La entrada {entry, number} revela algo que las reglas no permiten revelar ahí.",
    "by-points":
      "La petición de la entrada {entry, number} no es la siguiente en la lista que dan sus puntos.",
    share: "El lote de {party} no ocupa en su lista la posición indicada.",
    envy: "{party} sitúa otro lote por encima del suyo, y esta regla no lo permite.",
    recomputed: "Al recalcular el resultado con lo que indicó cada persona, sale otro.",
    acceptance:
      "La entrada {entry, number} acepta una propuesta que no estaba abierta a esa persona.",
    exchange:
      "El intercambio de la entrada {entry, number} es imposible, o no lo aceptaron todas las personas implicadas.",
    terms: "Los lotes de la entrada {entry, number} incumplen una condición de la sesión.",
    locked: "La entrada {entry, number} cambia puntos que estaban fijados.",
    "below-due": "El resultado dice que todos tienen su parte justa, pero {party} no la tiene.",
    score: "Según los puntos de todos, hay otro reparto mejor que cumple las condiciones.",
    undecidable:
      "La entrada {entry, number} es una decisión que las reglas de esta sesión no conceden a nadie.",
    default:
      "La respuesta por defecto de la entrada {entry, number} no es la anunciada, o se aplica a alguien que no dejó vencer ningún plazo.",
    amendment: "La modificación de la entrada {entry, number} es imposible.",
    closing: "La entrada {entry, number} cierra el reparto cuando las reglas no lo permitían.",
    confirmation:
      "La respuesta de la entrada {entry, number} no se refiere al reparto tal como estaba.",
  },
  unreadable: {
    "not-json": "El archivo no es JSON, así que no es un registro o es solo parte de uno.",
    "not-a-record": "El archivo es JSON, pero no un registro: no indica ningún formato.",
    format: "El registro tiene el formato {format}, que esta versión de Evenhand no puede leer.",
  },
};
