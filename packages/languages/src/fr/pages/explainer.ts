export const page = {
  title: "Comment ça marche",
  lead: "Chacun commence par demander beaucoup, puis tous cèdent du même pas jusqu’à ce que les souhaits s’accordent. Il y a deux façons de procéder.",
  ways: {
    turns: "Cela convient à une liste courte, et à ceux qui aiment voir le partage se faire.",
    points:
      "La règle s’appelle « À chacun sa part ». Elle convient à une longue liste, jusqu’à toute une maison, et permet des parts inégales.",
  },
  ideas: {
    name: {
      title: "Demander à tour de rôle",
      text: "Chaque personne demande un ensemble d’objets : d’abord son préféré, au tour suivant son deuxième choix, et ainsi de suite.",
    },
    fit: {
      title: "S’arrêter quand tout s’accorde",
      text: "Dès qu’un ensemble demandé par chaque personne attribue chaque objet une fois et une seule, c’est le partage.",
    },
    fair: {
      title: "Pourquoi c’est équitable",
      text: "Chacun reçoit un ensemble qu’il a demandé, et qui cède le plus ne descend pas plus bas dans sa liste que quelqu’un n’avait à le faire.",
    },
    due: {
      title: "D’abord, à chacun sa part",
      text: "Un héritier sur trois a droit au tiers du tout, mesuré par ses propres points. Si tous peuvent avoir cette juste part, tous la reçoivent.",
    },
    step: {
      title: "S’il le faut, céder du même pas",
      text: "Si les justes parts ne s’accordent pas, on rapproche autant que possible de la sienne la personne qui en est le plus loin, puis la suivante, et ainsi de suite.",
    },
    rest: {
      title: "Ensuite, au mieux pour tous",
      text: "Le reste va là où il apporte le plus, au regard de ce que chacun a déjà. Cette mesure s’appelle le bien-être de Nash, du nom de John Nash.",
    },
  },
  questions: {
    title: "Questions fréquentes",
    long: {
      ask: "Quelle façon choisir ?",
      answer:
        "Le tour de rôle, s’il y a peu d’objets : pour dix, trois personnes ont déjà besoin d’environ 400 tours. Vos points peuvent demander pour vous, mais sur une longue liste, les règles à tour de rôle peuvent priver du piano la personne qui ne veut que lui, au profit d’une autre qui veut un peu de tout. Pour une longue liste, donnez donc des points une seule fois.",
    },
    order: {
      ask: "L’ordre de parole compte-t-il ?",
      answer:
        "À tour de rôle, il ne change jamais le tour où les ensembles s’accordent pour la première fois. Si plusieurs partages sont possibles à ce tour, il les départage ; c’est pourquoi l’ordre est en général tiré au sort. Avec des points donnés une seule fois, il ne départage que des partages également bons.",
    },
    trick: {
      ask: "Peut-on tricher ?",
      answer:
        "Aucune règle ne récompense la sincérité dans tous les cas. À tour de rôle, faire semblant de tout aimer peut profiter même à qui ne sait rien des autres, et c’est arrivé dans des simulations de la règle habituelle. Avec « À chacun sa part », cette feinte n’a rien rapporté en moyenne, et doubler tous ses points ne change rien. Quelle que soit la règle, qui connaît ou devine les souhaits des autres peut parfois gagner à mentir. C’est pourquoi les souhaits sont confidentiels, sauf si vous choisissez une session ouverte.",
    },
    worth: {
      ask: "Les lots ont-ils la même valeur ?",
      answer:
        "Pas forcément en argent. Les deux façons regardent ce que chaque lot représente pour qui le reçoit. Si la loi ou un testament demande des valeurs égales, donnez des points une seule fois et faites compenser les valeurs. Un décompte montre alors qui verse quoi à qui.",
    },
    terms: {
      ask: "Et si l’un de nous a droit à plus ?",
      answer:
        "Donnez des points une seule fois, et fixez des parts inégales : qui a droit à la moitié a pour juste part la moitié de ses propres points. Vous pouvez aussi dire qui peut recevoir un objet, et former des groupes dont personne ne reçoit deux éléments. Tous voient ces conditions avant de donner leurs points.",
    },
    words: {
      ask: "Que signifient les termes techniques ?",
      answer:
        "Optimal au sens de Pareto, ou « sans gaspillage » : personne ne pourrait obtenir mieux sans que quelqu’un y perde. Équilibré : optimal au sens de Pareto, et le meilleur pour la personne la moins bien servie. Sans jalousie : personne ne préférerait le lot d’un autre.",
    },
    source: {
      ask: "D’où vient la méthode ?",
      answer:
        "Dorothea Herreiner et Clemens Puppe décrivent cette « procédure des demandes décroissantes » dans « A simple procedure for finding equitable allocations of indivisible goods ». Les cinq exemples et les règles ddp, iddp et mddp sont les leurs. Nous avons ajouté les deux autres règles à tour de rôle, les points et « À chacun sa part », dont la dernière étape est le bien-être de Nash, issu des travaux de John Nash sur la négociation.",
    },
  },
};

export const piano = {
  title: "Qui reçoit le piano ?",
  hint: "Trois héritiers ont chacun réparti 100 points. Changez un chiffre, et la vraie règle refait le partage.",
  points: "Points",
  things: { piano: "piano", ring: "bague", desk: "bureau", clock: "horloge" },
  field: "Points donnés par {name} : {thing}",
  shares: "Qui reçoit quoi",
  gets: "{name} : {things}",
  nothing: "rien",
  standing:
    "Cela fait {total, plural, one {# point} other {# points}} pour une juste part de {due}, soit {times} fois cette part.",
  noPoints: "Qui ne donne aucun point n’a droit à rien.",
  why: "Seul le piano peut donner à Anna sa juste part, et les autres atteignent la leur sans lui. Carla ne peut alors se passer de la bague, et il faut à Ben le bureau et l’horloge.",
  undo: "Annuler mes changements",
};

export const playground = {
  items: {
    chair: "chaise",
    books: "livres",
    clock: "horloge",
    lamp: "lampe",
    jewel: "bijou",
    guitar: "guitare",
  },
  nothing: "rien",
  choice: "{rank, selectordinal, one {#er} other {#e}} choix",
  watch: {
    title: "Voyez-le pas à pas",
    pairs: "Pour que ces exemples restent courts, chacun prend exactement deux objets.",
    anySize:
      "Les ensembles peuvent être de toute taille : chacun commence donc par demander beaucoup.",
    example: "Exemple",
    edited: "Vous avez changé cet exemple.",
  },
  examples: {
    one: {
      name: "1. Trois héritiers, six objets",
      lesson:
        "Un cas simple. Si Carla parle avant Ben, il en sort un autre partage, tout aussi équilibré.",
    },
    two: {
      name: "2. Un accord, mais des jaloux",
      lesson:
        "Au premier accord, Anna préférerait le lot de Ben. Un tour plus tard, un partage sans jalousie serait possible.",
    },
    three: {
      name: "3. Les marques font obstacle",
      lesson:
        "Il existe un partage sans jalousie, mais les marques l’excluent. Les deux autres règles contre la jalousie le trouvent.",
    },
    four: {
      name: "4. Sans jalousie, avec gaspillage",
      lesson:
        "Le premier partage sans jalousie pourrait être meilleur pour les deux. Un tour plus tard en vient un qui n’a aucun des deux défauts.",
    },
    five: {
      name: "5. On ne peut pas tout avoir",
      lesson: "Un seul partage est sans jalousie, et les deux personnes en préféreraient un autre.",
    },
  },
  edit: {
    title: "Voir et changer les listes",
    anySize: "Permettre des ensembles de toute taille",
    anySizeHint: "Chacun commence alors par tout demander, et il faut bien plus de tours.",
    person: "La liste de qui",
    order: "Ordre de parole : {names}",
    earlier: "Faire parler {name} plus tôt",
    speaks: "{name} parle maintenant en position {place, number}.",
    undo: "Annuler mes changements",
    list: "{name} : sa liste, par ordre de préférence",
    up: "Monter : {items}",
    down: "Descendre : {items}",
    moved: "Maintenant en position {place, number} : {items}.",
  },
  plot: {
    title: "Tous les partages possibles",
    hint: "Chaque point est une façon de partager les objets. Plus il est en haut à gauche, plus il plaît aux deux personnes.",
    needsTwo: "À deux, tous les partages tiennent dans une image.",
    showTwo: "Passer à un exemple à deux",
    alt: "Les partages selon leur rang pour {across}, de gauche à droite, et pour {down}, de haut en bas. Leur liste suit.",
    axis: "Rang pour {name}",
    optimal:
      "Plein : personne ne pourrait obtenir mieux sans que quelqu’un y perde. La ligne qui les relie est le « front de Pareto ».",
    dominated: "Creux : un autre partage convient mieux aux deux.",
    envyFree: "Losange : personne ne préférerait le lot de l’autre.",
    chosen: "Cerclé : le partage atteint ci-dessus.",
    named: "Grisé : ce qui a été demandé. Un partage devient possible quand le gris l’atteint.",
    asList: "Les mêmes partages, en liste",
  },
  quality: {
    balanced: { yes: "équilibré", no: "non équilibré" },
    optimal: { yes: "sans gaspillage", no: "avec gaspillage" },
    envyFree: { yes: "sans jalousie", no: "avec jalousie" },
  },
};

export const steps = {
  back: "Retour",
  next: "Suivant",
  again: "Revoir",
  play: "Lecture",
  pause: "Pause",
  toEnd: "Aller à la fin",
  board: "Les ensembles demandés jusqu’ici",
  round: "Tour",
  marked: "marqué",
  fits: "fait partie du partage",
  markMeaning: "Marqué : demandé par plus d’une personne.",
  shares: "Où iraient les objets",
  toDivide: "Objets",
  rest: "Reste",
  start: "Rien n’a encore été demandé.",
  startWhy: "Chacun a sa liste privée d’ensembles, par ordre de préférence. {name} commence.",
  claim: "Tour {round, number} : {name} demande {items}.",
  noFit: "Le reste ne peut pas encore être distribué en ensembles déjà demandés : on continue.",
  rejected: "Les ensembles s’accordent, mais cette règle continue. {reason}",
  barred: "L’un d’eux est marqué.",
  stop: "Les ensembles s’accordent : chaque objet va à une seule personne. Les demandes s’arrêtent.",
  leaves: "{name} repart avec {items}.",
  leavesFirst:
    "C’est cet ensemble qui a permis l’accord. Pour ce qui reste, les listes sont relues depuis le début. Personne n’a rien à redemander.",
  leavesNext: "À cette lecture, c’est le premier ensemble avec lequel le reste s’accorde.",
  leavesLast: "C’est ce qui reste, et cela a été demandé plus tôt que tout autre lot.",
  result: "Partagé au tour {round, number}.",
  none: "Cette règle ne peut plus être satisfaite, quelle que soit la suite des listes.",
  wayOut: "Tous peuvent accepter le premier partage qui était possible.",
  optimal: "Personne ne pourrait obtenir mieux sans que quelqu’un y perde.",
  dominated: "Quelqu’un pourrait obtenir mieux sans que personne y perde.",
  envy: "{name} préférerait le lot attribué à {other}.",
  noEnvy: "Personne ne préférerait le lot d’un autre.",
};

export const rules = {
  title: "Cinq règles pour s’arrêter",
  hint: "On demande toujours de la même façon. Les règles diffèrent par le partage qu’elles retiennent. Voici ce que chacune fait des listes ci-dessus.",
  rule: "Règle",
  outcome: "Avec ces listes",
  round: "S’arrête au tour {round, number}",
  none: "Ne trouve aucun partage",
  ddp: {
    stops: "S’arrête dès que les ensembles s’accordent, qu’il y ait ou non des jaloux.",
    price:
      "Plusieurs partages peuvent être possibles à la fois, et quelqu’un peut préférer le lot d’un autre.",
  },
  iddp: {
    stops:
      "S’arrête dès que les ensembles s’accordent, puis fait au mieux pour les autres, un par un. C’est la règle habituelle.",
    price: "Il y a toujours un partage et un seul, mais quelqu’un peut préférer le lot d’un autre.",
  },
  mddp: {
    stops:
      "Marque un ensemble dès que deux personnes l’ont demandé, et écarte les ensembles marqués, pour éviter toute jalousie.",
    price: "À trois ou plus, elle manque souvent un partage sans jalousie.",
  },
  "envy-free": {
    stops: "Écarte les partages qui font des jaloux, et s’arrête au premier qui n’en fait pas.",
    price: "Un tel partage peut ne pas exister, ou un autre peut mieux convenir à tous.",
  },
  fair: {
    stops:
      "S’arrête au premier partage sans jalousie où personne ne pourrait obtenir mieux sans que quelqu’un y perde.",
    price:
      "C’est la plus exigeante : elle échoue plus souvent, et quelqu’un peut devoir céder davantage.",
  },
};
