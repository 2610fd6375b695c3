export const form = {
  wayQuestion: "Comment voulez-vous partager ?",
  way: { turns: "À tour de rôle, en direct", points: "Donner des points une fois" },
  wayHint: {
    turns:
      "Vous demandez l’un après l’autre ce que vous aimeriez, jusqu’à ce que vos souhaits s’accordent.",
    points: "Chacun note la liste quand il le veut, et le résultat suit quand tous ont fini.",
  },
  termsHint:
    "Pour dire qui peut recevoir un élément, ou le mettre dans un groupe, modifiez-le dans la liste.",
  usual: "La règle habituelle",
  procedureQuestion: "Qu’est-ce qui compte le plus pour vous ?",
  moreProcedures: "En voir trois autres",
  fewerProcedures: "En voir moins",
  procedure: {
    iddp: "Le mieux pour la personne la moins bien servie",
    "envy-free": "Personne ne préfère le lot d’un autre",
    due: "À chacun sa part",
    fair: "Ni jalousie ni gaspillage",
    ddp: "Le premier partage possible",
    mddp: "La règle des marques",
  },
  tradeOff: {
    iddp: "Il y a toujours un résultat, même si quelqu’un peut préférer le lot d’un autre.",
    "envy-free":
      "Un tel partage n’existe pas toujours ; à défaut, vous pouvez tous accepter le meilleur pour la personne la moins bien servie.",
    due: "Autant que possible, chacun reçoit sa part d’après ses propres points, et le reste va là où il profite le plus.",
    fair: "De plus, personne ne pourrait obtenir mieux sans que quelqu’un y perde, mais un tel partage existe moins souvent.",
    ddp: "Le même résultat que la règle habituelle, sans le récit de qui est servi d’abord.",
    mddp: "Elle évite la jalousie à deux, mais peut manquer une solution à plusieurs, et ne convient qu’aux listes courtes.",
  },
  kindQuestion: "Que contient la liste ?",
  kind: {
    goods: "Des choses que l’on désire",
    chores: "Des tâches à accomplir",
    mixed: "Un peu des deux",
  },
  moreRules: "Autres règles",
  visibilityQuestion: "Qui voit ce que chacun demande ?",
  visibility: { sealed: "Session confidentielle", open: "Session ouverte" },
  leftovers: "Des éléments peuvent rester sans preneur",
  leftoversHint: "Sinon, chaque élément va à quelqu’un.",
  notForced:
    "Personne n’a à prendre ce à quoi il n’a pas donné de points. Ce que personne ne prend est vendu ou donné.",
  size: "Combien d’éléments chacun prend-il ?",
  sizeHint: "Laissez ces champs vides si vous n’avez pas besoin de limite.",
  min: "Au moins",
  max: "Au plus",
  exactly: "Chaque personne prend exactement {min, plural, one {# élément} other {# éléments}}",
  between: "Chaque personne prend de {min, number} à {max, number} éléments",
  atLeast: "Chaque personne prend au moins {min, plural, one {# élément} other {# éléments}}",
  atMost: "Chaque personne prend au plus {max, plural, one {# élément} other {# éléments}}",
  unit: "Les valeurs estimées sont en",
  noUnit: "Sans unité",
  hours: "Heures",
  byHand: "Environ {rounds, plural, one {# tour} other {# tours}} à la main",
  byHandHint:
    "À chaque tour, chaque personne demande un ensemble. Chacun peut aussi donner des points à la place.",
  longList: "Cette liste est longue pour un tour de rôle",
  weakness: {
    goods:
      "Avec autant d’objets, cette règle peut priver de tous ses choix une personne qui n’en veut que quelques-uns, et elle récompense qui fait semblant de tout aimer.",
    chores:
      "Avec autant de tâches, cette règle peut imposer bien plus que sa part à une personne qui n’en redoute que quelques-unes.",
    noResult:
      "Cette règle peut ne trouver aucun partage et, avec une si longue liste, celui qui est proposé à la place peut négliger une personne qui ne tient qu’à peu de choses.",
  },
  manyRounds:
    "À la main, le nombre de tours serait d’environ {rounds}, mais chacun peut laisser ses points demander pour lui.",
  needsPoints:
    "Le tour de rôle ne permet ni parts inégales, ni avances, ni plafonds, ni groupes, ni limites sur qui peut recevoir un élément. Veuillez les retirer, ou changer de façon.",
  usePoints: "Passer aux points",
  mddpTooLarge:
    "La règle des marques admet au plus {limit, number} éléments, et il y en a {items, number}. « Personne ne préfère le lot d’un autre » n’a pas cette limite, et trouve tous les partages sans jalousie que les marques peuvent manquer.",
  useEnvyFree: "Utiliser cette règle",
  badSize:
    "On ne peut pas partager {items, plural, one {# élément} other {# éléments}} entre {parties, number} personnes avec cette limite par personne. Veuillez la changer sous « Autres règles ».",
  sortFirst:
    "Le tour de rôle admet au plus {limit, number} objets, et il y en a {items, number}. Avant de commencer, il faudrait faire un tri préalable ou en mettre de côté.",
  shortenFirst:
    "Le tour de rôle admet au plus {limit, number} tâches, et il y en a {items, number}. Avant de commencer, il faudrait en regrouper ou en attribuer certaines.",
};

export const byWay = {
  turns: {
    visibilityHint: {
      sealed: "Ni les autres ni la coordination ne voient ce qu’une personne demande.",
      open: "Tous voient chaque ensemble demandé, et tous les points dans le registre. C’est facile à suivre, mais cela invite à la tactique.",
    },
    orderQuestion: "Qui commence ?",
    order: { lottery: "Ordre tiré au sort", listed: "Ordre de la liste" },
    orderHint: {
      lottery: "L’ordre ne sert qu’à départager, et chacun peut ensuite vérifier le tirage.",
      listed: "L’ordre ne sert qu’à départager.",
    },
    unitHint: "Les valeurs sont indicatives. Elles n’influent pas sur le résultat.",
  },
  points: {
    visibilityHint: {
      sealed: "Ni les autres ni la coordination ne voient les points d’une personne.",
      open: "Une fois le résultat connu, chacun peut lire les points de tous dans le registre.",
    },
    orderQuestion: "Comment choisir entre des partages également bons ?",
    order: {
      lottery: "Le sort départage les égalités",
      listed: "La liste des personnes départage les égalités",
    },
    orderHint: {
      lottery: "Chacun peut ensuite vérifier le tirage.",
      listed: "Son ordre ne compte que si plusieurs partages sont également bons.",
    },
    unitHint:
      "Ce sont les points qui décident, non les valeurs. Sans compensation, les valeurs ne servent qu’aux plafonds, et à la juste part de qui ne peut pas recevoir tous les objets.",
  },
};

export const settlementField = {
  label: "Compenser les valeurs en argent",
  hint: "Les objets comptent alors pour leur valeur estimée, et le résultat s’accompagne d’un décompte.",
  switches:
    "Les objets comptent alors pour leur valeur estimée, et le résultat s’accompagne d’un décompte. Pour cela, chacun donne des points une fois.",
  question: "Comment les écarts sont-ils compensés ?",
  payments: {
    label: "Par des versements",
    hint: "Qui reçoit plus que sa part paie ceux qui reçoivent moins.",
  },
  residue: {
    label: "Sur le reste de la succession",
    hint: "La part de chacun dans le reste de la succession, par exemple l’épargne, augmente ou diminue.",
  },
};

export const terms = {
  parts: "La part de chacun",
  part: "Part : {part}",
  partOf: "{name} {part}",
  carried: "Avances comptées dans les parts",
  ceiling: "Le maximum à recevoir",
  percent: "{figure} %",
  only: "{count, plural, one {# élément n’est} other {# éléments ne sont}} que pour certaines personnes",
  onlyHint: "La liste indique qui peut recevoir quoi.",
  groups: "Personne ne reçoit deux éléments du même groupe",
};

export const privacy = {
  turns: {
    sealed:
      "Cette session est confidentielle : ni les autres ni la coordination ne voient les demandes, la file d’attente ou les points d’une personne. La personne qui gère ce serveur pourrait les lire.",
    open: "Cette session est ouverte : tous y voient chaque ensemble demandé et, à la fin, les points de chacun dans le registre. Les files d’attente restent privées. La personne qui gère ce serveur pourrait tout lire.",
  },
  points: {
    sealed:
      "Cette session est confidentielle : ni les autres ni la coordination ne voient les points de quiconque. La personne qui gère ce serveur pourrait les lire.",
    open: "Cette session est ouverte : une fois le résultat connu, chacun peut lire les points de tous dans le registre. La personne qui gère ce serveur pourrait les lire avant.",
  },
  observed: "Des observateurs sont admis. Ils ne voient rien de plus que la coordination.",
};

export const roster = {
  rating: "Chacun donne une fois sa préférence pour chaque tâche",
  ratingHint:
    "« Volontiers », « Ça me va » ou « Plutôt pas ». Autant que les heures le permettent, les tâches vont à ceux à qui elles pèsent le moins.",
  hours: "Les heures attribuées s’écartent d’au plus {percent, number} % des heures dues",
  hoursHint:
    "Ou de 10 heures, si c’est davantage. Les heures dues suivent le taux d’activité de chacun. Les fonctions reconduites et les heures reportées de l’an dernier y sont comptées, et qui en a déjà assez ne reçoit pas d’autre tâche.",
  visibilityHint: {
    sealed: "Ni les collègues ni la coordination ne voient les préférences d’une personne.",
    open: "Une fois le tableau établi, chacun peut déduire du registre les préférences de tous.",
  },
  terms: "Les tâches ne vont qu’à ceux qui peuvent les assurer",
  termsHint: "Personne ne reçoit deux places d’une même tâche, ni deux tâches incompatibles.",
};
