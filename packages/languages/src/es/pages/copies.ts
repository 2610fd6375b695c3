export const form = {
  nextYear: "Reutilizar el año próximo",
  midYear: "Repartir una tarea vacante o nueva",
  again: "Empezar de nuevo con una copia",
  hint: "Una sesión nueva con la misma lista, las mismas fotos, personas y reglas, y nuevas invitaciones. Los puntos no se copian.",
  title: "Título de la nueva sesión",
  addresses: "Enviar ahora las invitaciones por correo",
  addressesHint: "Irán a las direcciones de esta sesión. Si no, la copia no tendrá direcciones.",
  unfilled: "Sin cubrir",
  create: "Crear la copia",
};

export const nextYear = {
  hint: "Una sesión nueva con las mismas tareas, personas y condiciones, que puede editar antes de empezar. Todos vuelven a dar sus preferencias, y terminan las dispensas de este año.",
  carried: "Saldo para el año próximo",
  carriedHint:
    "Quien tiene horas de más hará esas horas de menos el año próximo, y al revés. Estas son las horas según el cuadro actual.",
  who: "¿Quién continúa?",
  whoHint: "Marque a quienes conservan su puesto. Los demás puestos se reparten de nuevo.",
};

export const midYear = {
  suggestedTitle: "{title} (a mitad de año)",
  hint: "Una sesión nueva reparte solo lo vacante o añadido. Cada cual conserva lo demás, y esas horas cuentan. Su cuadro sustituye después a este, también para la sesión del año próximo.",
  which: "¿Qué puestos quedan vacantes?",
  whichHint:
    "Quien deja un puesto no volverá a recibirlo. Para una tarea nueva, no marque nada y añádala en la nueva sesión.",
};
