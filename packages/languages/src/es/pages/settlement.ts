export const common = {
  confirm: {
    title: "Confirmación del reparto",
    complete: "Todos han confirmado",
    count: "{count, number} de {total, number} {count, plural, one {ha} other {han}} confirmado.",
    anew: "Tras cualquier cambio, todos confirman de nuevo.",
    at: "Confirmó: {when}",
    notYet: "Todavía no",
    do: "Confirmar el reparto",
    question: "¿Confirmar este reparto?",
    yours: {
      items: "{count, plural, =0 {Usted no recibe nada.} other {Usted recibe: {names}.}}",
      duties: "{count, plural, =0 {Usted no asume ninguna tarea.} other {Usted asume: {names}.}}",
    },
    yoursMany: {
      items: "Usted recibe los {count, number} objetos que figuran bajo su nombre.",
      duties: "Usted asume las {count, number} tareas que figuran bajo su nombre.",
    },
    means:
      "Todos verán que acepta el reparto completo tal como está, y así constará en los documentos. Si un cambio le afecta, se le volverá a preguntar.",
    yes: "Sí, confirmo",
  },
};

export const exchanges = {
  title: "{kind, select, chores {Intercambios} other {Intercambios y regalos}}",
  hint: "{kind, select, chores {Las tareas} other {Los objetos}} aún pueden cambiar de manos si las personas implicadas están de acuerdo. El resultado del procedimiento queda registrado.",
  propose: "{kind, select, chores {Proponer un intercambio} other {Proponer intercambio o regalo}}",
  earlier: "Propuestas anteriores ({count, number})",
  proposes:
    "{name} propone {kind, select, chores {un intercambio} other {un intercambio o un regalo}} y espera su respuesta.",
  yours: "Su propuesta",
  theirs: "Una propuesta de {name}",
  asked: "Usted decide. Si la rechaza, todo queda como está.",
  status: {
    open: "Falta la respuesta de {names}.",
    agreed:
      "Acordado. {kind, select, chores {El cuadro de arriba ya lo incluye.} other {Los lotes de arriba ya lo incluyen.}}",
    declined: "Rechazada o retirada. No ha cambiado nada.",
    lapsed:
      "Ya no es posible, porque algo de lo que incluía ha cambiado de manos o porque se cerró el reparto.",
  },
  agree: "Aceptar",
  decline: "Rechazar",
  withdraw: "Retirar",
  youGive: "De usted a {to}",
  youGet: "De {from} a usted",
  gives: "De {from} a {to}",
  youTake: "Hasta ahora sin asignar; pasa a usted",
  takes: "Hasta ahora sin asignar; pasa a {to}",
  atValue:
    "Un objeto cuenta por su valor para quien acaba teniéndolo, así que incluso un regalo cambia los saldos.",
  partner: "¿Con quién?",
  choose: "Elija una opción",
  unassigned: "{kind, select, chores {Tareas sin asignar} other {Objetos sin asignar}}",
  taker: "¿Para quién serían?",
  whatGive: "{kind, select, chores {¿Qué cedería?} other {¿Qué daría?}}",
  whatGet: "{kind, select, chores {¿Asumiría algo a cambio?} other {¿Quiere algo a cambio?}}",
  whichUnassigned: "{kind, select, chores {¿Qué tareas?} other {¿Qué objetos?}}",
  needs: "Nada cambia si {name} no acepta. Hasta entonces, nadie más ve esta propuesta.",
  needsAll:
    "{kind, select, chores {Todos deben estar de acuerdo.} other {Lo que no tiene nadie es de todos, así que todos deben estar de acuerdo.}}",
  barred:
    "{count, plural, one {Aquí falta un elemento, porque las condiciones no permiten que vaya} other {Aquí faltan # elementos, porque las condiciones no permiten que vayan}} a esa persona.",
  doubled:
    "Con «{item}», una persona tendría dos elementos del grupo «{group}», y las condiciones no lo permiten. Déjelo fuera o cámbielo por el otro.",
  send: "Enviar la propuesta",
};

export const record = {
  fingerprint: "La huella del registro, que debe ser la misma en la pantalla de todos:",
  title: "El registro y cómo comprobarlo",
  hint: "El registro recoge cada paso de esta sesión, y ninguno se puede alterar sin que cambie la huella. Su copia puede contener lo que usted indicó en privado, así que piénselo antes de compartirla.",
  download: "Descargar el registro",
  file: "registro",
  verify: "Comprobar un registro",
  sealed: "Lo que sigue siendo confidencial",
  sealedHint:
    "Lo que indicó cada persona sigue siendo confidencial. Solo si todos lo revelan se puede recalcular el resultado a partir del registro.",
  disclosed:
    "{count, plural, =0 {Nadie ha revelado sus respuestas.} one {{names} ha revelado sus respuestas.} other {{names} han revelado sus respuestas.}}",
  disclose: "Revelar las mías",
  question: "¿Mostrar a todos lo que usted indicó?",
  warning: "No se puede deshacer",
  consequence:
    "Los demás, la coordinación y quienes observen podrán leer todo lo que usted indicó, incluidos sus puntos, aunque nadie más revele lo suyo.",
  voluntary: "No tiene por qué hacerlo. El reparto vale igualmente.",
  yes: "Revelar para siempre",
};
