export const remarks = {
  "empty-column": "La columna «{text}» está vacía.",
  "empty-row": "La fila de «{text}» no tiene respuestas.",
  "whose-figures": "No está claro cuáles son sus cifras. Elíjalas.",
  "unknown-word": "Indique cuánto vale la respuesta «{word}».",
  "unknown-blank": "Indique cuánto vale un elemento sin respuesta.",
  "bad-rank":
    "«{text}», en la columna {column}, no es una posición. Debe ser un número entero a partir de 1.",
  "people-in-rows": "Cada fila se leyó como la de una persona: {names}.",
  "people-in-columns":
    "Cada columna se leyó como la de una persona: {names}. Si son elementos de la lista, la tabla está girada.",
  "sheet-per-person": "Cada hoja se leyó como la de una persona: {names}.",
  "sheets-joined": "Estas hojas se leyeron como una sola lista: {names}.",
  "ranks-read":
    "Las respuestas se leyeron como posiciones ({names}). La posición 1 cuenta {first, number}, y la {lowest, number} cuenta {last, number}.",
  "like-ranks":
    "Las cifras de {names} parecen posiciones, pero se leyeron como puntos: la más alta es la que más cuenta.",
  "blanks-counted": "Un elemento sin respuesta cuenta {figure, number}.",
  "order-read":
    "El orden de los elementos se leyó como orden de preferencia, empezando por la primera opción.",
  unanswered: "Se leyeron como elementos, aunque nadie les dio respuesta: {names}.",
  "only-chosen": "La tabla solo incluye los elementos que alguien eligió.",
  "chosen-twice": "«{name}» se eligió dos veces, y cuenta la primera.",
  "earlier-answer":
    "Se omitió esta respuesta de «{name}», porque en la fila {later} hay otra posterior.",
  "form-columns": "Se omitieron las columnas propias del formulario: {names}.",
  "question-skipped": "Se omitió la columna «{text}», porque no puntúa ningún elemento.",
  "question-repeated":
    "Se omitió la columna «{text}», porque otra anterior ya puntúa ese elemento.",
  "row-skipped": "Se omitió «{text}», porque no es una persona.",
  "nameless-row": "Se omitió, porque no tiene nombre.",
  "heading-skipped": "Se omitió «{text}», porque es un encabezado.",
  "like-total": "«{name}» se leyó como un elemento, pero sus cifras son la suma de las de arriba.",
  "odd-total":
    "«{name}» se leyó como una persona, pero sus cifras suman {own, number}, y las de otras, {total, number}.",
  "entitlement-skipped": "Se omitió «{text}», porque es la parte de cada persona y no un elemento.",
  "value-taken": "Las cifras son de la columna «{text}». Compruebe que son las suyas.",
  "nothing-named": "Ninguna fila o columna que se pueda conservar u omitir se llama «{name}».",
};

export const form = {
  row: "¿Cuál es su fila?",
  earlier: "{name} (anterior, en la fila {row})",
  undecided: "Elija una opción",
  likeRanks: "Estas cifras parecen posiciones",
  meaning: "¿Qué significan las cifras?",
  points: "Puntos: la más alta cuenta más",
  ranks: "Posiciones: 1 es mi primera opción",
  worth: {
    goods: "¿Cuánto vale para usted cada respuesta?",
    chores: "¿Cuánto pesa una tarea con cada respuesta?",
    mixed: "¿Cuánto vale para usted cada respuesta?",
  },
  worthHint: {
    goods: "Solo cuentan las proporciones: 6 vale tanto como tres veces 2.",
    chores: "Cuanto más le pese una tarea, más alta es su cifra.",
    mixed: "Solo cuentan las proporciones. Ponga signo menos a las cargas.",
  },
  changeRanks: "Cambiar cuánto cuenta cada posición",
  rank: "Posición {rank, number}",
  blank: "Sin respuesta",
  count: "{count, plural, one {# elemento} other {# elementos}}",
  leftOut: "Omitido",
  answer: "Respuesta: {text}",
  countAs: "Contar «{name}» como",
  leaveOut: "Omitirlo",
  countFor: "Contarlo para {name}",
};
