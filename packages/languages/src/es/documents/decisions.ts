export const decisions = {
  "basis-adopted":
    "Se agotó el tiempo para buscar el resultado, y la coordinación adoptó el mejor reparto encontrado hasta ese momento. No se ha demostrado que sea el resultado del procedimiento.",
  "reason-adopted": "Por la propuesta adoptada (sin demostrar)",
  defaultGiven:
    "{names} no {count, plural, one {respondió} other {respondieron}} dentro del plazo, por lo que se aplicó la respuesta por defecto: {kind, select, chores {todas las tareas contaron como «Está bien»} other {cada objeto contó en proporción a su valor, o todos por igual si faltaba algún valor}}.",
  pointsOnBehalf:
    "{helper} anotó {kind, select, chores {las preferencias} other {los puntos}} en nombre de {name}.",
  answerOnBehalf: "{helper} anotó la respuesta al reparto en nombre de {name}.",

  amended:
    "La coordinación lo ha modificado {count, plural, one {una vez} =2 {dos veces} other {# veces}}.",
  amendments: "Modificaciones",
  amendment: "Modificación {number}, del {time}",
  amendmentReason: "Motivo de la coordinación: «{reason}»",
  "reason-amendment": "Por modificación de la coordinación",
  amendedBecause: "Por modificación de la coordinación: {reason}",
  moveBeside: "«{item}», ahora: {to}. {result}: {original}.",
  takenFrom: "antes, de {name}",
  columnResult:
    "{basis, select, procedure {Resultado de la regla} unproven {Propuesta sin demostrar} other {Propuesta}}",
  columnAmended: "Tras la modificación",
  columnTime: "Fecha y hora",
  columnWhy: "Motivo",
  columnBroken: "Condiciones incumplidas",
  termsBroken:
    "Esta modificación {count, plural, =0 {no incumplió ninguna condición.} one {incumplió una condición.} other {incumplió # condiciones.}}",
  termsUnkept:
    "Tal como está ahora, el reparto {count, plural, =0 {cumple todas las condiciones.} one {incumple una condición.} other {incumple # condiciones.}}",
  "breach-only": "{name} no debía tener «{item}».",
  "breach-group": "{name} tiene más de un elemento de «{group}».",
  "breach-above":
    "{name} supera en {by} {kind, select, chores {el máximo que permiten las condiciones} other {su tope}}.",
  "breach-below":
    "{name} queda {by} por debajo del mínimo que {kind, select, chores {exigen} other {permiten}} las condiciones.",
  "breach-bundle-size":
    "{name} tiene {count, number}, fuera de los límites fijados para el tamaño de un lote.",
  "breach-left-over": "Nadie tiene «{item}».",

  answers: "Quién respondió",
  columnAnswer: "Respuesta",
  answerOf: "{name}: {answer}",
  whoConfirmed: "{names} {count, plural, one {ha} other {han}} confirmado.",
  whoObjected: "{names} {count, plural, one {ha} other {han}} presentado una objeción.",
  whoWasSilent: "{names} no {count, plural, one {respondió} other {respondieron}}.",
  objected: "Objetó el {time}: «{reason}»",
  objectedEarlier: "Objetó el {time}, antes del último cambio: «{reason}»",
  silent: "Sin respuesta: no confirmó ni objetó el reparto tal como se cerró",
  objectionPeriod: "El {from}, la coordinación abrió un plazo de objeciones hasta el {until}.",
  closed: "La coordinación cerró el reparto el {time}.",
  notClosed: "La coordinación no ha cerrado el reparto, así que aún puede cambiar.",
};
