export const form = {
  person: "Persona {number, number}",
  emailOf: "Correo de la persona {number, number} (opcional)",
  name: "Nombre",
  email: "Correo (opcional)",
  remove: "Quitar a la persona {number, number}",
  add: "Añadir a una persona",
  noName: "Escriba un nombre.",
  taken: "Otra persona tiene este nombre. Añada un apellido o una inicial.",
  badEmail: "Esto no parece una dirección de correo.",
  full: "Una sesión admite como máximo {limit, number} personas.",
  unequal: "Las partes no son iguales",
  me: "Soy una de estas personas",
  meHint: "Participa como los demás, y no ve de sus deseos más de lo que ellos ven de los suyos.",
  which: "¿Cuál de ellas es usted?",
  ownEmail: "Su propio correo (opcional)",
  ownEmailHint:
    "Le enviaremos allí su enlace personal, que permite coordinar la sesión, así que revise la dirección. También le avisaremos de un plazo vencido, del resultado y antes de eliminar la sesión.",
};

export const parts = {
  title: "La parte de cada persona",
  hint: "Escriba fracciones o porcentajes, como 1/2, 12,5 % o 33⅓. Las personas que deje en blanco se dividen el resto a partes iguales.",
  of: "Parte de {name}",
  bad: "Escriba una parte mayor que cero, como 1/4 o 25 %.",
  whole: "Las partes suman el total.",
  proportions:
    "Estas cifras suman {sum, number}, así que cuentan como proporciones, según se ve a su lado. Si son porcentajes, añada el signo %.",
  notWhole: "Las partes no cuadran",
  fraction: "{fraction} ({percent})",
  short: "Juntas suman {sum}, así que falta {gap}.",
  over: "Juntas suman {sum}, así que sobra {gap}.",
  thirds:
    "Si un porcentaje está redondeado, escriba la fracción: por ejemplo, 1/3 en vez de 33,33 %.",
  "nothing-left": "Las partes ya suman el total, así que no queda nada para los campos vacíos.",
  "too-fine":
    "Estas partes son demasiado precisas para guardarlas con exactitud. Use fracciones más sencillas o porcentajes con dos decimales.",
};
