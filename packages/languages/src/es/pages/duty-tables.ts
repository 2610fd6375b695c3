export const preview = {
  paste: "O pegue las celdas",
  pasteHint: {
    duties: "Con encabezados como Tarea, Puestos, Horas y Quién puede asumirla.",
    people: "Con encabezados como Nombre, Categoría, Dedicación, Saldo y Correo.",
  },
  preview: "Vista previa",
  mapping: "¿Qué contiene cada columna?",
  sheet: "Hoja",
  header: "Fila de los encabezados",
  noHeader: "Ninguna",
  row: "Fila {number}: {text}",
  column: "Columna {letter}: {text}",
  unused: "Omitirla",
  decimalMark: "¿Cómo están escritas las cifras?",
  undecided: "Elija una opción",
  known:
    "{count, plural, one {# ya está en la lista y no cambiará} other {# ya están en la lista y no cambiarán}}: {names}.",
  add: {
    duties: "Añadir {count, plural, =0 {las tareas} one {# tarea} other {# tareas}}",
    people: "Añadir {count, plural, =0 {el equipo} one {# persona} other {# personas}}",
  },
  added: "Se ha añadido la tabla.",
  tooMany: {
    duties: "Una lista admite como máximo {limit, number} puestos, y serían {total, number}.",
    people: "Una sesión admite como máximo {limit, number} personas, y serían {total, number}.",
  },
  unknownTags: "Nadie tiene aún estas etiquetas: {tags}. Le preguntaremos a quién corresponden.",
  unknownHolders:
    "Estos titulares no coinciden con nadie del equipo o con ningún puesto libre: {names}. Sus puestos quedan libres hasta que indique de quién se trata.",
  notes:
    "Las notas ayudan a saber quién puede asumir qué. Se quedan en este dispositivo, y sus colegas nunca las ven.",
  noMail: "Este servidor no envía correos, así que se omiten las direcciones.",
};

export const dutyRoles = {
  name: "La tarea",
  totalHours: "Horas de todos los puestos juntos",
  hours: "Horas de un puesto",
  seats: "Puestos",
  who: "Quién puede asumirla",
  excludes: "Incompatible con",
  holder: "Quién continúa, o sí y no",
  incumbent: "Quién la tiene ahora",
  category: "Categoría",
  description: "Descripción",
};

export const personRoles = {
  firstName: "Nombre de pila",
  name: "Nombre o apellidos",
  load: "Dedicación",
  tags: "Etiquetas, como la categoría",
  carried: "Saldo de horas",
  email: "Correo",
  note: "Nota",
};

export const remarks = {
  "no-rows": "La tabla no tiene filas que leer.",
  "no-name-column": "Ninguna columna contiene los nombres. Elija una.",
  "bad-seats":
    "Una tarea tiene un número entero de puestos, hasta {limit, number}. Esta tiene {seats}.",
  "too-many-seats": "La tabla tiene más de {limit, number} puestos.",
  "negative-hours": "Las horas no pueden ser negativas.",
  "too-many-tags": "En esta fila hay más de {limit, number} etiquetas o nombres.",
  "too-many-colleagues": "La tabla tiene más de {limit, number} personas.",
  "bad-load":
    "«{text}» no es una dedicación. Escríbala como 0,5, 50 % o 1/2, hasta el {limit, number} %.",
  "mixed-loads":
    "La dedicación «{text}» no concuerda con las cifras mayores de su columna. Escríbalas todas de la misma forma.",
  "bad-email": "«{text}» no es una dirección de correo.",
  "columns-guessed":
    "La tabla no tiene encabezados, así que sus columnas se han deducido. Compruébelas.",
  "column-unused": "Se omitió la columna {column}, «{text}». Abajo puede indicar qué contiene.",
  "unheaded-column-unused": "Se omitió la columna {column}. Abajo puede indicar qué contiene.",
  "no-hours-column": "Ninguna columna indica horas. Sin ellas, todas las tareas pesan lo mismo.",
  "no-hours": "«{name}» no tiene horas, así que no cuenta para las horas previstas de nadie.",
  "hours-shared": "Las horas de «{text}» se dividieron entre los puestos de cada tarea.",
  "short-period":
    "«{text}» parece indicar horas por semana o por mes. Cada persona puede apartarse al menos 10 horas de las previstas, así que indique las de todo el año.",
  "incumbents-continue":
    "Las personas de la columna {column} conservan sus tareas. Si no debe ser así, omita la columna.",
  "holder-unnamed": "Alguien debe continuar, pero la fila no dice quién.",
  "section-read": "«{text}» se leyó como la categoría de las tareas que siguen.",
  "no-seats": "Se omitió «{name}», porque no tiene puestos.",
  "further-seat": "«{name}» se sumó a los puestos de la fila {first}.",
  "wish-unused": "«{text}» es solo una preferencia, así que no excluye a nadie.",
  "term-in-description":
    "«{text}» se conserva como descripción y no excluye a nadie. Si debe hacerlo, lea su columna como «Quién puede asumirla».",
  "unknown-duty":
    "«{text}» no designa con claridad otra tarea de la tabla, así que no excluye nada.",
  "exclusions-joined":
    "«{first}» y «{second}» también serán incompatibles, porque las incompatibilidades que comparten una tarea forman un solo grupo.",
  "load-scaled": "La cifra mayor de la columna {column}, {full}, se leyó como dedicación completa.",
  "load-rounded": "La dedicación «{text}» se redondeó al {load} %.",
  "load-assumed": "{name} no tiene dedicación en la tabla, y se le asignó la completa.",
  "no-load": "Se omitió a {name}, porque su dedicación es 0.",
  "carried-sign":
    "En la columna {column}, las cifras positivas se leyeron como horas de más del año pasado, y las negativas, como horas de menos.",
  "carried-in-note": "El saldo de horas se tomó de la nota «{text}».",
  "holder-in-note": "La nota «{text}» solo cuenta si la propia tarea nombra a su titular.",
  "carried-unclear": "La nota «{text}» no se leyó como saldo de horas. Puede anotarlo después.",
};
