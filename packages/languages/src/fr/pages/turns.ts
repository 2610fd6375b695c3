export const status = {
  round: "Tour {round}",
  yourTurn: "C’est à vous",
  waitingFor: "Nous attendons <person>{name}</person>",
  since: "Depuis le {date} ({relative})",
  paused: "La session est en pause",
  pausedHint:
    "Personne ne peut demander d’ensemble avant que la coordination ne la relance. On peut toujours préparer sa file d’attente et ses points.",
  checking: "Vérification du dernier ensemble…",
  pause: "Pause",
  resume: "Reprendre",
  roster: "Ordre de parole",
  people: "Qui participe",
  drawn: "L’ordre a été tiré au sort.",
  online: "en ligne",
  offline: "hors ligne",
  notJoined: "pas encore là",
  onTurn: "A la parole",
  hasPoints: "Points donnés",
  lockedPoints: "Points verrouillés",
  ratings: { hasPoints: "A répondu", lockedPoints: "Préférences verrouillées" },
  sitsOut: "Hors partage",
  awaited: "En attente",
  unheard: "Pas encore de nouvelles",
  items: "Ce qui est partagé",
  duties: "Les tâches et leurs conditions",
  searching: "Calcul du partage",
  searchingHint:
    "Tous ont donné des points : personne n’a donc à demander d’ensembles. Nous calculons exactement où l’on aurait abouti en les demandant un à un.",
  searchingDue:
    "Tous les points sont là. Nous cherchons le partage qui donne au mieux à chacun sa juste part.",
  progress: "Avancement de la recherche",
  budget:
    "La recherche peut durer jusqu’à {seconds, plural, one {# seconde} other {# secondes}}. Elle continue si vous fermez cette page.",
};

export const claims = {
  title: { open: "Les ensembles demandés jusqu’ici", sealed: "Ce que vous avez demandé" },
  none: "Rien n’a encore été demandé.",
  round: "Tour",
  bundle: "Ensemble",
  table: "Ensembles par tour",
  marked: "marqué",
  markHint:
    "Un ensemble est marqué dès qu’une deuxième personne le demande. Dès lors, qui l’avait demandé avant ne peut plus le recevoir.",
};

export const party = {
  earlierSealed: "Une partie de ce qui précède est masquée",
  earlierSealedHint:
    "Cet accès a été renouvelé. Ce qui a été demandé ou noté avec l’ancien lien compte toujours, mais n’est pas affiché, au cas où le nouveau serait en d’autres mains.",
  points: {
    lead: "Dites une seule fois ce qui compte pour vous",
    leadHint:
      "En demandant les ensembles un à un, le nombre de tours serait ici d’environ {rounds}. Donnez plutôt des points : ils demanderont les ensembles pour vous. Inutile d’être en ligne avec les autres.",
    give: "Donner des points",
    byHand: "Demander à la main",
    offer:
      "Vous préférez ne pas avancer tour par tour ? Donnez des points : ils demanderont les ensembles pour vous.",
    instead: "La session avance aussi dès que tous ont donné des points.",
    given: "Vos points sont enregistrés",
    givenHint:
      "Ils demandent vos ensembles chaque fois que vient votre tour. Vous pouvez fermer cette page et revenir plus tard.",
    unlocked: "Vous pouvez les changer tant qu’ils n’ont pas demandé leur premier ensemble.",
    locked: "Ils ont demandé un ensemble, et ne peuvent donc plus changer.",
    change: "Changer mes points",
    see: "Voir mes points",
  },
  first: {
    goods: "Quel ensemble aimeriez-vous le plus ?",
    chores: "Quel ensemble vous pèserait le moins ?",
    mixed: "Quel ensemble vous conviendrait le mieux ?",
  },
  firstHint: {
    goods:
      "Un ensemble, c’est tout ce que vous recevriez. Commencez par votre souhait le plus cher, même si c’est beaucoup. À chaque tour vous cédez un peu, jusqu’à ce que les souhaits de tous s’accordent.",
    chores:
      "Un ensemble, c’est tout ce que vous assureriez. Commencez par le plus léger, même si c’est très peu. À chaque tour vous acceptez un peu plus, jusqu’à ce que tout soit couvert.",
    mixed:
      "Un ensemble, c’est tout ce que vous recevriez ou assureriez. Commencez par le meilleur pour vous. À chaque tour vous cédez un peu, jusqu’à ce que les souhaits de tous s’accordent.",
  },
  next: "Quel ensemble vient ensuite pour vous ?",
  nextHint:
    "Demandez le meilleur de ceux que vous n’avez pas encore demandés. Tout ensemble demandé peut devenir votre lot.",
  aheadHint:
    "Vous pouvez choisir d’avance : il reste dans votre file d’attente et sera demandé à votre tour.",
  allNamed: "Vous avez demandé ou mis en attente tous les ensembles possibles.",
  suggestions: "Choix probables, d’un seul geste",
  compose: "Votre propre ensemble",
  items: "Éléments à choisir",
  all: "Tout cocher",
  clear: "Effacer",
  chosen:
    "{count, plural, =0 {Aucun élément choisi} one {# élément choisi} other {# éléments choisis}}.",
  exactly: "Choisissez-en exactement {min, number}.",
  between: "Choisissez-en de {min, number} à {max, number}.",
  repeated: "Cet ensemble est déjà demandé ou en attente.",
  full: "Votre file d’attente est pleine.",
  act: { claim: "Demander", queue: "En attente" },
  submit: { claim: "Demander cet ensemble", queue: "Mettre en attente" },
  empty: "Rien du tout",

  tap: "Touchez ce qui doit en faire partie.",
  sending: "Envoi : {bundle}",
  done: { claim: "Demandé : {bundle}", queue: "En attente : {bundle}" },
  queue: {
    title: "Votre file d’attente",
    hint: "Le premier est demandé dès que vient votre tour, même en votre absence.",
    up: "Monter : {bundle}",
    down: "Descendre : {bundle}",
    remove: "Retirer : {bundle}",
    moved: "Maintenant en position {place, number} sur {count, number}.",
    removed: "Retiré de votre file d’attente.",
    more: "Voir les {count, number}",
  },
};
