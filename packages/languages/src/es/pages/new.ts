export const page = {
  heading: "Preparar un reparto",
  lead: "Puede cambiarlo todo hasta que empiece. Lo que escriba se guarda en este dispositivo.",
  occasion: "1. La ocasión",
  templateQuestion: "¿Qué van a repartir?",
  template: { estate: "Una herencia", duties: "Las tareas de un departamento", other: "Otra cosa" },
  templateHint: {
    estate: "Pertenencias, entre herederos",
    duties: "Tareas, entre colegas",
    other: "Cualquier lista, en cualquier grupo",
  },
  otherTemplate: "Repartir otra cosa",
  title: "Título",
  titleHint: {
    estate: "Todos lo verán. Por ejemplo: La casa de mamá",
    duties: "Todos lo verán. Por ejemplo: Comisiones del año próximo",
    other: "Todos lo verán. Por ejemplo: La casa compartida",
  },
  noTitle: "Póngale un título.",
  items: "2. La lista",
  itemsHint:
    "Anote lo que no se puede partir o no se quiere vender. Las fotos se pueden añadir después.",
  list: "Elementos",
  noItems: "Añada al menos un elemento.",
  noList: "No tengo lista; haré fotos",
  noListHint:
    "Una vez creada la sesión, recorra las habitaciones con su teléfono. Cada foto será un objeto de la lista.",
  clear: "Vaciar la lista",
  clearQuestion: "¿Quitar los {count, number} elementos?",
  clearHint: "El título, las personas y las reglas se conservan.",
  people: "3. Las personas",
  peopleHint: "Cada una recibe un enlace privado. Nadie necesita una cuenta.",
  peopleHintMail:
    "Cada una recibe un enlace privado. Si indica su correo, se lo enviamos en cuanto cree la sesión.",
  rules: "4. Las reglas",
  create: "Crear la sesión",
  createHint: "A continuación invitará a los demás. No se reparte nada hasta que elija «Empezar».",
  incomplete: "Arriba falta algo o hay algo que no cuadra. Vea los avisos en rojo.",
};

export const examples = {
  title: { estate: "Suele haber en estas listas", duties: "Tareas habituales" },
  add: "Añadir {name}",
  examples: {
    estate:
      "Mesa de comedor|Sillón|Escritorio|Piano|Reloj de pared|Cuadros|Álbumes de fotos|Cartas y diarios|Anillo de boda|Joyas|Reloj de pulsera|Vajilla|Cubiertos de plata|Recetario|Libros|Discos|Herramientas|Máquina de coser|Adornos de Navidad|Automóvil",
    duties:
      "Admisiones|Comisión de exámenes|Horarios|Tutorías|Ciclo de seminarios|Enlace con la biblioteca|Jornada de puertas abiertas|Comisión de contratación|Comité de ética|Seguridad y salud|Página web|Redacción de actas",
  },
};

export const department = {
  people: "2. El equipo",
  peopleHint:
    "Cada persona tiene una dedicación, y puede tener etiquetas, como su categoría, y un saldo de horas del año pasado.",
  tooFew: "Añada al menos a dos personas.",
  duties: "3. Las tareas",
  dutiesHint: "Cada una tiene horas y puestos, y puede reservarse a ciertas personas.",
  noDuties: "Añada al menos una tarea.",
  tooManySeats: "Una lista admite como máximo {limit, number} puestos.",
  rulesHint:
    "Cada persona da sus preferencias una vez. El cuadro le asigna después más o menos sus horas previstas, en tareas que le convengan en lo posible.",
};
