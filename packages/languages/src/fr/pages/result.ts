export const outcome = {
  title: "Qui reçoit quoi",
  basis: {
    adopted:
      "Le temps de recherche s’est écoulé, et la coordination a adopté le meilleur partage trouvé. Il n’est pas prouvé que ce soit le résultat de la règle.",
    balanced:
      "Aucun partage ne satisfaisait la règle choisie. Tous ont accepté celui-ci à la place : le meilleur pour la personne la moins bien servie.",
    unproven:
      "Le temps de recherche s’est écoulé, et tous ont accepté le meilleur partage trouvé. Il n’est pas prouvé que ce soit le résultat de la procédure.",
  },
  you: "vous",
  nothing: { goods: "Ne reçoit rien.", chores: "N’assure rien.", mixed: "N’a rien dans son lot." },
  origin: {
    bequest: "Attribué d’avance",
    held: "L’avait déjà",
    uncontested: "Personne d’autre ne l’a demandé",
    exchanged: "Par échange",
    amended: "Par modification",
  },
  before: {
    procedure: "Résultat de la procédure, avant les changements : {bundle}",
    passedOn: "Cédé depuis : {names}",
    accepted: "Proposition initiale, avant les changements : {bundle}",
  },
  total: "{amount} en tout",
  partTotal: "{amount} pour ce qui est chiffré",
  totalHint: "Les totaux sont donnés à titre indicatif. La procédure ne s’en est pas servie.",
  why: {
    title: "Pourquoi l’arrêt a eu lieu ici",
    uncontested: "Rien n’était voulu par plus d’une personne : nul n’a donc eu à céder.",
    steps:
      "Chacun a descendu sa propre liste d’ensembles, du meilleur au suivant, d’un cran par tour.",
    points: "Quand quelqu’un a donné des points, ils ont tenu lieu de liste.",
    fit: "Au tour {round}, {name} a atteint un ensemble qui s’accordait avec des ensembles déjà atteints par les autres. Avant, rien ne s’accordait.",
    fitMarked:
      "Au tour {round}, {name} a atteint un ensemble qui s’accordait avec des ensembles non marqués des autres. Avant, la règle des marques ne permettait aucun partage.",
    fitEnvyFree:
      "Au tour {round}, {name} a atteint un ensemble qui complétait un partage où personne ne préférerait le lot d’un autre. Avant, il n’y en avait aucun.",
    fitFair:
      "Au tour {round}, {name} a atteint un ensemble qui complétait un partage sans jalousie et impossible à améliorer. Avant, il n’y en avait aucun.",
    choice:
      "Entre plusieurs partages possibles, on a retenu le meilleur pour la personne suivante parmi les moins bien servies.",
    firstFit: "L’arrêt a eu lieu dès que les ensembles atteints ont satisfait la règle.",
    curious: "Les rangs, par curiosité",
    ranks:
      "C’est la place de chaque lot dans la liste de tous les ensembles possibles de la personne qui le reçoit. La liste est longue : même un très bon lot peut avoir un grand numéro.",
    part: "Ensembles possibles placés avant votre lot dans votre liste : {part}. Cela comprend ceux qui laisseraient les autres mal servis.",
    tiny: "moins de {part}",
    rank: "Choix nº {rank}",
    rounds: "Revoir les tours",
    how: "Comment marche la procédure",
  },
  whyDue: {
    title: "Pourquoi ce résultat",
    due: {
      goods: "La juste part d’une personne est sa part du tout, mesurée par ses propres points.",
      chores:
        "Chaque personne a droit à ne pas porter plus que sa part de toutes les tâches, mesurée par ses propres points.",
    },
    equal: "Ici, c’est l’une de {count, number} parts égales.",
    unequal: "Ici, les parts sont de {parts}.",
    partOf: "{part} pour {name}",
    terms:
      "Les conditions sur qui peut recevoir quoi ont toujours été respectées, et chaque juste part en tient compte.",
    first: {
      goods:
        "La règle donne d’abord à chacun sa juste part. Si c’est impossible, elle en rapproche autant que possible la personne qui en est le plus loin, puis la suivante.",
      chores:
        "La règle limite d’abord chacun à sa part. Si c’est impossible, elle soulage autant que possible la personne qui la dépasse le plus, puis la suivante.",
    },
    beyond: {
      goods:
        "Ce qui reste va là où il profite le plus, en proportion de ce que chacun a. De gros chiffres ne rapportent rien, car seules comptent les proportions entre les points d’une même personne.",
      chores:
        "Ensuite, les tâches vont à ceux à qui elles pèsent le moins, en proportion de leurs autres tâches. De gros chiffres ne rapportent rien, car seules comptent les proportions entre les points d’une même personne.",
    },
  },
  audit: {
    title: "Ce qui est prouvé",
    scope: "Cela porte sur ce qui a été soumis à la procédure, d’après la liste de chacun.",
    scopeDue:
      "Cela porte sur ce qui a été partagé par points, d’après les points de chacun et dans le cadre des conditions de la session.",
    beforeExchanges: "Les échanges et les modifications ne sont pas comptés ici.",
    everyDue: {
      yes: "Chacun a sa juste part, ou mieux.",
      no: "Aucun partage ne donne à chacun sa juste part. Celui-ci s’en approche le plus pour la personne qui en est le plus loin.",
      open: "Tous n’ont pas leur juste part, et il n’est pas prouvé qu’aucun partage ne fasse mieux.",
    },
    pareto: {
      yes: "Personne ne pourrait obtenir mieux sans que quelqu’un y perde.",
      no: "Un autre partage serait meilleur pour quelqu’un, et pire pour personne.",
      open: "On ne sait pas avec certitude si quelqu’un pourrait obtenir mieux sans que personne y perde.",
    },
    balanced: {
      yes: "Aucun partage ne place la personne la moins bien servie plus haut dans sa liste.",
      no: "Un autre partage placerait la personne la moins bien servie plus haut dans sa liste.",
      open: "On ne sait pas avec certitude si un autre partage serait meilleur pour la personne la moins bien servie.",
    },
    envyFree: "Personne ne préférerait le lot d’un autre.",
  },
};

export const own = {
  title: "Votre résultat",
  offerTitle: "Ce que cela donnerait pour vous",
  wishes: {
    marked: {
      all: "Vous recevez {count, plural, =1 {votre objet essentiel} =2 {vos deux objets essentiels} other {vos # objets essentiels}}",
      some: "Vous recevez {met, number} de vos {count, number} objets essentiels",
      none: "Vous ne recevez {count, plural, =1 {pas votre objet essentiel} =2 {aucun de vos deux objets essentiels} other {aucun de vos # objets essentiels}}",
    },
    top: {
      all: "Vous recevez {count, plural, =1 {votre objet préféré} =2 {vos deux objets préférés} other {vos # objets préférés}}",
      some: "Vous recevez {met, number} de vos {count, number} objets préférés",
      none: "Vous ne recevez {count, plural, =1 {pas votre objet préféré} =2 {aucun de vos deux objets préférés} other {aucun de vos # objets préférés}}",
    },
  },
  wishesAndTimes:
    "{wishes}, et votre lot vaut {figure, number} fois {yardstick, select, due {votre juste part} other {une part égale}}.",
  wishesThen: "{wishes}. {measured}",
  measure: {
    indifferent: "Vous n’avez donné de points à rien : tous les lots se valent donc pour vous.",
    times:
      "Votre lot vaut {figure, number} fois {yardstick, select, due {votre juste part} other {une part égale}}.",
    justAbove:
      "Votre lot vaut un peu plus {yardstick, select, due {que votre juste part} other {qu’une part égale}}.",
    exactly:
      "Votre lot vaut exactement {yardstick, select, due {votre juste part} other {une part égale}}.",
    part: "Votre lot vaut {figure, number} % {yardstick, select, due {de votre juste part} other {d’une part égale}}.",
    nothing: "Votre lot ne contient rien à quoi vous ayez donné des points.",
    noBurden: "D’après vos propres points, votre lot ne vous pèse pas.",
    fairBurden:
      "Votre lot pèse exactement autant {yardstick, select, due {que votre juste part} other {qu’une part égale}}.",
    justLighter:
      "Votre lot pèse un peu moins {yardstick, select, due {que votre juste part} other {qu’une part égale}}.",
    lighter:
      "Votre lot pèse {figure, number} % de moins {yardstick, select, due {que votre juste part} other {qu’une part égale}}.",
    heavier:
      "Votre lot pèse {figure, number} % de plus {yardstick, select, due {que votre juste part} other {qu’une part égale}}.",
    above:
      "Votre lot dépasse de {figure, plural, one {# point} other {# points}} {yardstick, select, due {votre juste part} other {une part égale}}.",
    below:
      "Il manque {figure, plural, one {# point} other {# points}} à votre lot pour atteindre {yardstick, select, due {votre juste part} other {une part égale}}.",
  },
  byHand: {
    first: "Vous avez votre premier choix.",
    named: "Vous avez un lot que vous avez demandé vous-même : le numéro {rank} de votre liste.",
    before:
      "Avant les échanges, vous aviez un lot que vous aviez demandé vous-même : le numéro {rank} de votre liste.",
  },
  fate: {
    met: "Dans votre lot.",
    "passed-on":
      "Vous {count, plural, one {l’aviez} other {les aviez}} avant que le partage ne change.",
    "not-allowed":
      "Les conditions de cette session ne vous permettent pas de {count, plural, one {le} other {les}} recevoir.",
    group:
      "La règle vous a donné un autre objet du même groupe, et personne ne peut en avoir deux.",
    "no-gain":
      "D’après vos propres points, {count, plural, one {cet objet n’aurait} other {aucun n’aurait}} rien ajouté au reste de votre lot.",
    bounds:
      "{count, plural, one {Vous le donner} other {Vous en donner un}} aurait rendu un lot plus grand ou plus petit que les règles ne le permettent.",
    "wanted-too":
      "Quelqu’un d’autre {count, plural, one {le voulait aussi} other {voulait aussi chacun d’eux}}. Au regard de la juste part de chacun, le partage n’aurait pas été plus équitable avec {count, plural, one {cet objet} other {ces objets}} dans votre lot.",
    unproven:
      "Le temps de recherche s’est écoulé : il n’est donc pas prouvé que vous n’auriez pas pu {count, plural, one {le} other {les}} recevoir.",
    "whole-bundles":
      "Cette règle compare des ensembles entiers. Celui des vôtres qui s’accordait avec ceux des autres ne {count, plural, one {le} other {les}} contenait pas.",
  },
  whyShort:
    "Aucun partage ne pouvait donner à chacun sa juste part. Tout partage meilleur pour vous aurait laissé une autre personne au moins aussi loin de la sienne que vous l’êtes.",
  yardstick: {
    due: "Votre juste part est ce qui vous revient de tout ce qui a été partagé, mesuré par vos propres points.",
    fairPart:
      "Votre juste part est ce qui vous revient de toutes les tâches, pesées par vos propres points.",
    split:
      "Une part égale, c’est tout ce qui a été partagé, mesuré par vos propres points et divisé par le nombre de personnes.",
  },
  withExchanges:
    "Les changements ultérieurs sont comptés, mais seulement pour ce à quoi vous pouviez donner des points.",
  private: "Personne d’autre ne voit ceci.",
};

export const comparison = {
  title: "Rien que pour vous",
  content: {
    plain: "Vous ne préféreriez le lot de personne d’autre.",
    weighted: "Compte tenu des parts inégales, aucun lot ne vous paraît meilleur que le vôtre.",
  },
  envy: {
    plain: "D’après ce que vous avez saisi, vous préféreriez le lot attribué à {names}.",
    weighted:
      "Même compte tenu des parts inégales, le lot attribué à {names} vous paraît meilleur que le vôtre.",
  },
  regard: {
    plain: {
      better: "lot meilleur pour vous",
      equal: "lot équivalent pour vous",
      worse: "lot moins bon pour vous",
    },
    weighted: {
      better: "lot meilleur, en proportion",
      equal: "lot équivalent, en proportion",
      worse: "lot moins bon, en proportion",
    },
  },
  byPoints: "Chaque lot, d’après vos propres points :",
  share: "Votre lot",
  due: "Votre juste part",
  fairPart: "Votre juste part",
  split: "Une part égale",
  points: "{total, plural, one {# point} other {# points}}",
  burden: "une charge de {total, number}",
  shorter: "Pour une charge, plus la barre est courte, mieux c’est.",
  leavesOut:
    "Ce que les conditions ne vous permettent pas de recevoir compte ici pour zéro, dans tous les lots.",
  beforeExchanges: "Les changements ultérieurs ne sont pas comptés ici.",
};

export const offer = {
  none: "Aucun partage ne satisfait la règle",
  noneBecause: {
    mddp: "La règle des marques ne permet aucun partage de cette liste. Elle peut en manquer un où personne ne préférerait le lot d’un autre.",
    "envy-free":
      "Quel que soit le partage, quelqu’un préférerait le lot d’un autre. Ce n’est la faute de personne.",
    fair: "Quel que soit le partage, ou bien quelqu’un préférerait le lot d’un autre, ou bien quelqu’un pourrait obtenir mieux sans que personne y perde.",
  },
  wayOut:
    "Il y a une issue. Les mêmes listes donnent le partage ci-dessous, qui est le meilleur pour la personne la moins bien servie.",
  termsUnkept: "Aucun partage ne respecte les conditions",
  termsUnkeptHint:
    "Rien n’a été partagé, et les points de personne n’en sont la cause. La coordination peut recommencer avec une copie de cette session, et y assouplir les conditions.",
  unproven: "Le temps de recherche est écoulé",
  everyDue: "Il donne à chacun sa juste part.",
  notEveryDue: "Il ne donne pas à chacun sa juste part.",
  gapToDue:
    "Une recherche plus longue pourrait en rapprocher ceux qui ne l’atteignent pas. Parmi ceux qui peuvent encore y gagner, la personne la moins bien servie gagnerait au plus {percent, number} % de sa juste part.",
  gapBeyond:
    "Une recherche plus longue ne pourrait que mieux répartir ce qui dépasse les justes parts. En moyenne, les lots gagneraient au plus {percent, number} %.",
  nothingFound:
    "Aucun partage respectant toutes les conditions n’a encore été trouvé, mais il peut en exister un. Les points de chacun sont conservés.",
  unprovenHint:
    "Voici le meilleur partage trouvé jusqu’ici. Il n’est pas prouvé que ce soit le résultat de la procédure, et une recherche plus longue peut en trouver un autre.",
  bound:
    "Il serait atteint au tour {round}. La procédure ne peut pas s’arrêter avant le tour {bound}.",
  mayEnvy:
    "Il ne satisfait peut-être pas la règle selon laquelle personne ne préfère le lot d’un autre.",
  stalled:
    "Nous n’avons pas pu établir à temps si le dernier ensemble demandé complète un partage. Rien n’est perdu.",
  askFacilitator: "La coordination peut prolonger la recherche.",
  duration: "Durée d’une nouvelle recherche",
  minutes: "{count, plural, one {# minute} other {# minutes}}",
  searchLonger: "Prolonger la recherche",
  proposal: "Le partage proposé",
  agreement: "Il ne vaut que si tous l’acceptent",
  acceptedBy: "Accepté par {names}.",
  waitingFor: "Réponse attendue : {names}.",
  accept: "Accepter ce partage",
  acceptQuestion: "Accepter ce partage ?",
  acceptHint: "Vous ne pourrez pas revenir dessus. Quand tous auront accepté, ce sera le partage.",
  youAccepted: "Vous avez accepté.",
  refuseHint:
    "Si vous n’en voulez pas, ne faites rien et dites-le à la coordination, qui peut annuler la session.",
};
