// The Spanish is model-written. It says "usted", is meant for Spain and Latin America alike, and
// needs nobody's gender. It avoids words that mean something else in the law of succession, such as
// "legítima", "mejora", "colación" and "donación". It keeps to these terms:
//   session, facilitator, seat, sealed: sesión, coordinación, acceso, confidencial
//   item: objeto, or elemento where it may be a duty
//   bundle, to name, share, division: conjunto, pedir, lote, reparto
//   due, terms, must-have, to lock: parte justa, condiciones, esencial, fijar
//   record, fingerprint, swap: registro, huella, intercambio
//   duty, its seat, roster, ratings: tarea, puesto, cuadro de tareas, preferencias
//   load, hours due, carried, tolerance: dedicación, horas previstas, saldo de horas, margen
//   settlement, statement, residue: compensación, las cuentas, resto de la herencia
//   advance, bequest, charged, free, ceiling: anticipo, legado, a cuenta, aparte, tope
//   default, amendment, objection: respuesta por defecto, modificación, objeción

export const name: string = "Español";

export const tag: string = "es-ES";

export const loadMessages = (): Promise<typeof import("./messages")> => import("./messages");

export { listWords } from "./list-words";

export const vocabulary = {
  headings: {
    name: "objeto, objetos, artículo, artículos, nombre del objeto, nombre del artículo; bien, bienes, elemento, elementos, cosa, cosas, tarea, tareas, producto, actividad, denominación; nombre, título; qué, concepto",
    description:
      "descripción; detalle, detalles, nota, notas, observación, observaciones, comentario, comentarios",
    category:
      "habitación, estancia, cuarto; categoría; habitación o categoría; ubicación, lugar; zona, ambiente; grupo, sección; tipo; dónde, dónde está",
    quantity: "cantidad, cant; unidades, uds, piezas, existencias, número de piezas",
    value:
      "valor total, precio total; valor, valor estimado, valor de tasación, valor de mercado, valor aproximado; tasación, avalúo, precio; importe, monto, coste, costo; valor u horas; horas; carga de trabajo",
    valueEach: "valor unitario, precio unitario, valor por unidad, precio por unidad",
    points: "puntos, mis puntos; peso; puntuación, puntaje",
    total: "suma, totales; promedio",
    index: "n º, núm; número; lote, código",
  },
  beforeUnit: /en|por/,
  hours: /horas?|hs/,
  otherUnits: /puntos?|ptos?|uds?|piezas?/,
  total: /total (general|de puntos|de horas)|suma( total| y sigue)?|(valor|importe) total|totales/,
  footnote:
    /(notas?|fuente|observaciones) ?:|(exportado|generado|actualizado|impreso|elaborado)( el| por|:| \d)|página \d+( ?(de|\/) ?\d+)?$|fin del? (la lista|inventario|informe)\W*$/,
};

export { answerWords } from "./answer-words";
export { departmentWords } from "./department-words";
