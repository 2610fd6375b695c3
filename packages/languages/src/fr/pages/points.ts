export const steps = {
  close: "Revenir à la session",
  steps: "Étapes",
  step: { sort: "Trier", refine: "Affiner", compare: "Vérifier", review: "Envoyer" },
  next: "Continuer",
  final: "Vos points",
  finalHint: "Ce sont les points qui comptent. Ils ne peuvent plus changer.",
};

export const sort = {
  piles: {
    choose: "Trier en piles",
    title: {
      goods: "À quel point tenez-vous à chaque objet ?",
      chores: "Combien chaque tâche vous pèse-t-elle ?",
      mixed: "Que pensez-vous de chaque élément ?",
    },
    hint: {
      goods:
        "Une première impression suffit. Vous pouvez vous arrêter à tout moment : cet appareil garde votre brouillon.",
      chores:
        "Pensez à ce qu’elle vous coûte à vous, non aux autres. Vous pouvez vous arrêter à tout moment : cet appareil garde votre brouillon.",
      mixed:
        "Certains peuvent vous plaire et d’autres vous peser. Vous pouvez vous arrêter à tout moment : cet appareil garde votre brouillon.",
    },
  },
  order: {
    choose: "Classer",
    title: {
      goods: "Placez en haut ce que vous désirez le plus",
      chores: "Placez en haut la tâche la plus lourde",
      mixed: "Placez en haut ce que vous désirez le plus",
    },
    hint: {
      goods: "Faites glisser un objet par sa poignée, ou utilisez les flèches.",
      chores: "Faites glisser une tâche par sa poignée, ou utilisez les flèches.",
      mixed:
        "Faites glisser un élément par sa poignée, ou utilisez les flèches. Ce qui vous pèse va sous la ligne, le pire en dernier.",
    },
  },
  pile: {
    must: "Essentiel",
    like: "J’aimerais",
    neutral: "Peu importe",
    dislike: "Plutôt pas",
    dread: "Très pesant",
    light: "Légère",
    medium: "Moyenne",
    heavy: "Lourde",
    all: "Tout",
    unsorted: "Non trié",
  },
  import: "Importer des chiffres",
  fromValues: "Partir des estimations",
  fromHours: "Partir des heures",
  valuesHint:
    "Ces chiffres sont les mêmes pour tous. Adaptez-les ensuite à ce qui est vrai pour vous.",
  closed:
    "{count, plural, one {Un élément n’apparaît pas ici, car les conditions ne vous permettent pas de le recevoir} other {# éléments n’apparaissent pas ici, car les conditions ne vous permettent pas de les recevoir}}.",
  long: "Inutile de parcourir toute la liste. Cherchez ce qui compte pour vous. Ce que vous laissez compte comme « Peu importe ».",
  categories: {
    title: "Trier toute une catégorie",
    rooms: "Trier toute une pièce",
    hint: {
      goods:
        "Ce que vous avez marqué « Essentiel » ne bouge pas. Vous pourrez ensuite déplacer les objets un à un.",
      chores: "Vous pourrez ensuite déplacer les tâches une à une.",
      mixed:
        "Ce que vous avez marqué « Essentiel » ou « Très pesant » ne bouge pas. Vous pourrez ensuite déplacer les éléments un à un.",
    },
    one: "{name} ({count, number})",
  },
  show: "Afficher",
  cards: "Éléments à trier",
  sorted: "Triés : {count, number} sur {total, number}",
  rest: "{count, plural, =0 {Tout est trié} one {Mettre le dernier sous « {pile} »} other {Mettre les # autres sous « {pile} »}}",
  hasFigure: "Votre chiffre : {figure, number}",
  yourOrder: "Votre classement",
  zeroLine: "Au-dessus, ce qui vous plaît ; en dessous, ce qui vous pèse",
  up: "Monter {name}",
  down: "Descendre {name}",
  moved: "{name} est maintenant en position {place, number} sur {total, number}.",
  useOrder: "Utiliser ce classement",
};

export const table = {
  hint: "Donnez le nom de chaque élément avec votre chiffre à côté, ou les réponses d’un formulaire. Le fichier est lu sur cet appareil et n’est envoyé nulle part.",
  file: "Un classeur ou un document Word",
  paste: "Ou collez des cellules ou des lignes",
  pasteInstead: "Coller plutôt",
  column: "Quelle colonne est la vôtre ?",
  decimalMark: "Comment les nombres sont-ils écrits ?",
  point: "1,234.50 (point décimal)",
  comma: "1.234,50 (virgule décimale)",
  figure: "Chiffre",
  weight: "Poids",
  replaces: "Ils remplacent les chiffres que vous avez saisis jusqu’ici.",
  use: "Utiliser ces chiffres",
};

export const refine = {
  title: {
    goods: "Que vaut chaque objet pour vous ?",
    chores: "Combien pèse chaque tâche ?",
    mixed: "Que vaut chaque élément pour vous ?",
  },
  hint: {
    goods:
      "Seules les proportions comptent : un objet à 60 vaut autant que trois à 20. Prenez l’échelle que vous voulez, même de l’argent.",
    chores:
      "Seules les proportions comptent : une tâche à 60 pèse autant que deux à 30. Prenez l’échelle que vous voulez, même des heures.",
    mixed:
      "Donnez un chiffre négatif à ce qui vous pèse. Seules les proportions comptent : un objet à 20 compense une charge à −20.",
  },
  optional: "Si les chiffres vous semblent justes, continuez simplement.",
  figures: "Vos chiffres",
  figureOf: "Chiffre pour {name}",
  notAFigure: "Veuillez saisir un nombre, comme 25 ou 1 200.",
  unrated: "Pas encore de chiffre : compte pour zéro",
  nothing: "Vous est indifférent",
  burden: "Une charge",
  welcome: "Négatif : vous le feriez volontiers",
  scaledTo: "{points, plural, one {# point} other {# points}}",
  part: "{part} du total",
  reorder: "Les plus élevés d’abord",
  anySum: "Leur total n’a pas d’importance.",
  scaled: "Convertis en points entiers, comme l’indique chaque fiche.",
};

export const sets = {
  title: "Certains dépendent-ils les uns des autres ?",
  hint: "Un bureau peut valoir plus avec sa chaise, et un seul canapé peut suffire. Sinon, continuez simplement.",
  choresHint:
    "Deux tâches peuvent demander moins de travail si la même personne les fait. Sinon, continuez simplement.",
  yours: "Vos combinaisons",
  together: "Ceux-ci vont ensemble",
  "one-of": "Un seul me suffit",
  togetherHint: {
    goods: "Choisissez les objets, puis dites combien ils valent de plus si vous les recevez tous.",
    chores:
      "Choisissez les tâches, puis dites combien elles pèsent de moins si vous les faites toutes.",
  },
  oneOfHint: "Si vous en recevez plusieurs, seul le meilleur compte pour vous.",
  choose: "Éléments de cette combinaison",
  size: "Choisissez-en de 2 à {most, number}. Vous en avez choisi {count, number}.",
  bonus: { goods: "Supplément pour les avoir tous", chores: "Poids gagné en les faisant toutes" },
  effect: "Total séparément : {apart, number}. Total ensemble : {together, number}.",
  keep: "Garder cette combinaison",
  adds: "La combinaison compte {bonus, number} de plus.",
  saves: "La combinaison pèse {bonus, number} de moins.",
  bestCounts: "Seul compte le meilleur que vous recevez.",
  edit: "Changer la combinaison : {names}",
  remove: "Retirer la combinaison : {names}",
};

export const compare = {
  title: "Que préféreriez-vous recevoir ?",
  choresTitle: "Que préféreriez-vous assurer ?",
  hint: "D’après vos chiffres, ces choix sont proches. Si votre réponse dit autre chose, les chiffres la suivent.",
  count: "Question {number, number} sur {most, number} au plus",
  or: "ou",
  equal: "Cela se vaut",
  skip: "Je ne sais pas",
  enough: "Passer les questions",
  done: "C’était la dernière question.",
  nothingClose:
    "D’après vos chiffres, il n’y a pas deux choix proches : il n’y a donc rien à demander.",
  agreed: "Vos chiffres allaient déjà dans le sens de votre dernière réponse.",
  skipped: "Vos chiffres restent tels quels.",
  adjusted: "Vos chiffres suivent maintenant votre dernière réponse.",
  change: "{name} : de {before, number} à {after, number}",
  undo: "Annuler cette réponse",
};

export const review = {
  title: "Est-ce bien ce que vous voulez dire ?",
  hint: "Ces points demanderont des ensembles pour vous, en commençant par le meilleur. Ils ne sont jamais comparés à ceux des autres.",
  due: {
    hint: "Votre juste part se mesure à ces seuls points : peu importe la taille des chiffres des autres.",
    changeable:
      "Vous pouvez changer vos points tant que la dernière personne n’a pas envoyé les siens. Cela peut arriver à tout moment.",
    last: "Il ne manque que vos points. Leur envoi lance la recherche du partage, et plus personne ne pourra changer les siens.",
  },
  mustHaves:
    "{count, plural, one {Objet essentiel} other {Objets essentiels}} pour vous : {names}.",
  noPromise:
    "Ce qui est essentiel compte beaucoup, mais ce n’est pas une promesse : quelqu’un d’autre peut y tenir aussi.",
  item: "Élément",
  points: "Points",
  weight: "Poids",
  showAll: "Voir les {count, number}",
  showFewer: "Voir moins",
  zeros: "{count, plural, one {# élément est} other {# éléments sont}} à zéro.",
  scaled: "Vos chiffres ont été convertis en points entiers, en gardant au mieux les proportions.",
  unrated:
    "{count, plural, one {# élément n’a pas de chiffre et compte} other {# éléments n’ont pas de chiffre et comptent}} pour zéro",
  more: "{count, plural, one {# autre} other {# autres}}",
  zeroGoods: "Zéro signifie qu’il vous est égal de le recevoir ou non.",
  zeroChores: "Zéro signifie que cela ne vous pèse pas : vous risquez donc de le recevoir.",
  rateThem: "Revenir au tri",
  burdenInSet:
    "Une combinaison « Un seul me suffit » ne peut pas contenir de charge. Changez la combinaison, ou le chiffre pour {names}.",
  final: "Une fois envoyés, vos points ne peuvent plus changer",
  changeable: "Vous ne pouvez les changer que jusqu’à votre tour",
  locking: {
    last: "Tous les autres ont donné leurs points : le partage est donc calculé aussitôt.",
    onTurn: "C’est votre tour : ils demandent donc aussitôt leur premier ensemble.",
    later:
      "Ils demandent alors leur premier ensemble et sont verrouillés. Cela peut arriver à tout moment.",
  },
  send: "Envoyer mes points",
  change: "Changer quelque chose",
  sent: "Vos points ont été envoyés.",
};

export const awaited = {
  count:
    "{count, plural, =0 {Personne n’a encore donné de points} one {# personne sur {total, number} a donné ses points} other {# personnes sur {total, number} ont donné leurs points}}",
  names: "Points attendus : {names}.",
  locked: "{names} {count, plural, one {a verrouillé ses} other {ont verrouillé leurs}} points.",
  paused:
    "La session est en pause. On peut encore donner des points, mais rien n’est partagé avant la reprise.",
  since: "Depuis le {date} ({relative})",
};

export const own = {
  wanted: "Dites ce qui compte pour vous",
  wantedHint: {
    goods: "Indiquez ce qui vous est essentiel et ce que vous aimeriez. Votre lot en découle.",
    chores:
      "Indiquez les tâches qui vous sont légères et celles qui vous pèsent. Votre lot en découle.",
    mixed: "Indiquez ce que vous aimeriez et ce qui vous pèserait. Votre lot en découle.",
  },
  part: "Votre part du total est de {part}.",
  onlyWanted: "Vous ne recevez rien que vous n’ayez demandé.",
  ownTime:
    "Prenez votre temps. Inutile d’être en ligne avec les autres, et répondre en premier ne rapporte rien.",
  give: "Donner des points",
  sent: "Vos points sont enregistrés",
  locked: "Vos points sont verrouillés",
  sentHint:
    "Le partage est calculé quand tous ont donné leurs points. Vous pouvez fermer cette page et revenir plus tard.",
  changeable: "D’ici là, vous pouvez changer les vôtres.",
  earlierSealed:
    "Cet accès a été renouvelé. Les points donnés avec l’ancien lien comptent, mais ne sont pas affichés, au cas où le nouveau serait en d’autres mains.",
  change: "Changer mes points",
  see: "Voir mes points",
  whyLock:
    "Si vous organisez ce partage ou gérez son serveur, vous pouvez verrouiller vos points à l’avance. Les autres voient alors que vous ne pouvez pas les ajuster aux leurs.",
  lock: "Verrouiller mes points",
  lockQuestion: "Verrouiller vos points ?",
  lockHint:
    "Les derniers points que vous avez envoyés deviennent définitifs. Tous voient que vous les avez verrouillés, mais pas leur contenu. Cela ne change rien à votre lot.",
};
