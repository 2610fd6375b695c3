export const helper = {
  ask: "Respondo en nombre de {name}",
  optional: "Su nombre, si responde por {name}",
  hint: "Todos verán que usted respondió en nombre de {name}.",
  mark: "Anotado en su nombre por {helper}",
  points: "{helper} anotó los puntos en nombre de {name}.",
};

export const paper = {
  offer: "¿Ayuda a {name} con una lista impresa?",
  offerHint:
    "{name} marca una lista impresa, y usted anota aquí lo marcado. Todos verán que lo hizo usted.",
  enter: "Anotar lo marcado",
  title: "Lo que marcó {name}",
  hint: "Copie los números de las líneas marcadas, por ejemplo: 3, 7, 12-15. Después compare con el papel los nombres que aparezcan.",
  column: "Marcado en «{heading}»",
  unknown: "La lista impresa no tiene la línea {numbers}.",
  repeated: "Ya figura en una columna anterior: {numbers}. Deje cada línea en una sola columna.",
  count:
    "{count, plural, =0 {No hay nada marcado, así que {name} no pide nada.} other {Marcados: # de {total, number}. Los demás no reciben puntos.}}",
  helper: "Su propio nombre",
  noHelper: "Indique quién es usted.",
  last: "Los demás ya han dado sus puntos, así que estos serán definitivos en cuanto los envíe.",
  send: "Enviar por {name}",
  sent: "Hemos recibido los puntos de {name}.",
};

export const print = {
  title: "Para quien no tiene teléfono",
  hint: "Imprima su lista para que la marque. Después, una persona de su elección abre su invitación y anota lo marcado. Como verá sus deseos, es mejor que sea alguien ajeno al reparto.",
  for: "¿De quién es la lista?",
};
