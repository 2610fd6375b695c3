export const answerWords = {
  ordinals:
    "primera?|primero segund[ao] tercera?|tercero cuart[ao] quint[ao] sext[ao] séptima|séptimo octav[ao] noven[ao] décima|décimo",
  ordinalEnding: /\.[ao]|(?:\.?er|[rd]?[ao])(?= \p{L})/u,
  choice: /opción|elección|preferencia|deseo|prioridad|lugar|puesto|posición/,
  ranks:
    /orden de (preferencia|prioridad)|clasificación|1 ?(=|es) ?(el |la |lo )?(mejor|que más|primer(o|a)|favorit(o|a))/,
  perhapsRanks: /orden|ordene|ordena|prioridad|preferencia|posición/,
  rating:
    /1 ?(=|es) ?(el |lo )?(peor|nada|poco)|([2-9]|10) ?(=|es) ?(el |lo )?(mejor|mucho|máximo)/,
  person:
    /personas?|hereder(o|a|o\/a)s?|herman(o|a)s?|participantes?|miembros?|colegas?|profesor(a|es|ado)?|docentes?|quién|¿?quién (es usted|eres)|(¿?cuál es )?(su|tu) nombre.*|nombre (completo|y apellidos?)/,
  wantedBy: /(pedido|solicitado) por|¿?quién lo quiere|lo quieren?|interesad(o|a)s/,
  ownName: /nombre|quién (es usted|eres)|cómo (se llama|te llamas)/,
  firstName: /nombre de pila/,
  lastName: /apellidos?/,
  address: /(dirección de )?correo( electrónico)?|nombre de usuario/,
  time: /marca (temporal|de tiempo)|hora de (inicio|finalización|la última modificación)|fecha de envío/,
  bookkeeping: /idioma|total de puntos|(puntos|comentarios): .*/,
  aboutPerson:
    /(su |tu )?(edad|teléfono|móvil|celular|dirección|domicilio|departamento|parentesco|dedicación|dni|fecha|firma)/,
  aboutItem:
    /lote|referencia|año|antigüedad|fecha|tamaño|peso \(k?g\)|plazas|puestos|frecuencia|duración|minutos|diferencia|máximo|mínimo|ganador/,
  entitlement: /cuota( hereditaria)?|parte( de la herencia)?|dedicación/,
  pile: /esencial(es)?|imprescindibles?|me gustaría|(no )?quiero|con gusto|mejor no/,
  option: /opción/,
  article: /el|la|los|las/,
  asking: /valore|valora|puntúe|puntúa|califique|califica|puntos|puntuación|cuánto/,
  whichItem: /cuál|qué (objeto|tarea)|favorit(o|a)/,
  prose: /comentarios?|notas|observaciones|algo más|por qué|motivos?|sugerencias?/,
  ticking: /marque|marca (los|las|todo)|seleccion(e|a)|elija|elige/,
  nothing: /ningun(o|a)( de (estos|estas|los anteriores))?|nadie|sin preferencia|anónimo/,
  answer: /sí|si|quizás?|tal vez|nunca|verdadero|falso|lo quiero|me (encanta|gusta|da igual)/,
  pollAnswer: /si es necesario/,
  appraisal: /tasación|tasado|avalúo|estimado|mercado|subasta|seguro|compra|reposición/,
  value: /valor|precio|coste|costo|horas/,
  // No usual surname is one of those words.
  surname: /(?!)/,
  sum: /suma|totales|puntos|usados|asignados|comprobación/,
  budget: /presupuesto|puntos/,
  tally: /puntos (usados|dados|asignados|restantes|disponibles)|restantes?|recuento|promedio/,
};
