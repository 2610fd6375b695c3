export const page = {
  title: "Vérifier un registre",
  lead: "Un registre consigne chaque étape d’une session terminée. C’est votre navigateur qui le vérifie, et le fichier ne quitte jamais cet appareil.",
  file: "Le registre",
  fileHint: "Dans une session, chacun peut le télécharger à côté du résultat.",
  noFile: "Choisissez d’abord le registre.",
  tooLarge: "Ce fichier est bien trop volumineux pour être un registre.",
  fingerprint: "Empreinte, si vous en avez une",
  fingerprintHint:
    "Elle est imprimée sur l’accord, et montre que c’est bien le registre que tous ont vu. Les {digits, number} premiers caractères suffisent.",
  badFingerprint:
    "Une empreinte ne comporte que les chiffres de 0 à 9 et les lettres de a à f. Saisissez au moins les {digits, number} premiers de ses 64 caractères.",
  check: "Vérifier le registre",
  checking: "Vérification en cours. Pour une grande session, cela peut prendre une demi-minute.",
  broken: "La vérification n’a pas pu se faire dans ce navigateur. Cela ne dit rien du registre.",
  verdict: {
    passed: "Le registre passe toutes les vérifications qui ont pu être faites",
    failed: "Le registre ne passe pas la vérification",
    unreadable: "Ce fichier ne peut pas être lu comme un registre",
  },
  readOn: "Voici ce que cela couvre, et ce que cela ne couvre pas.",
  whatNow:
    "Gardez ce fichier, téléchargez de nouveau le registre et vérifiez-le aussi. S’il échoue également, prévenez les autres avant toute signature.",
  passed: "Vérifié",
  unchecked: "Non vérifié",
  longer: "Calculer jusqu’à {minutes, number} minutes",
  says: "Ce que dit le registre",
  saysHint: "Comparez avec l’accord, et avec vos souvenirs.",
  session: "Session",
  order: "Ordre des personnes",
  gets: "{party} reçoit",
  nothing: "Rien",
  unassigned: "Personne ne reçoit",
  itsFingerprint: "Son empreinte",
  entered: "Saisi par {party}",
  nothingEntered: "Cette copie ne montre rien de ce que cette personne a saisi.",
  bundles: "Ensembles, par ordre de préférence",
  points: "Points",
  burdens: "Charges, en points",
  together: "{points, plural, one {# point} other {# points}} de plus pour avoir à la fois",
  oneOf: "Un seul suffit parmi",
  independent:
    "Cette page vient du même serveur que le registre. Pour ne dépendre en rien de ce serveur, lancez <code>evenhand verify</code> sur votre propre ordinateur.",
};

export const decisions = {
  byDefault: "La réponse par défaut s’est appliquée à",
  amendment: "Modification {number, number} de la coordination",
  to: "{item}, à {party}",
  toNobody: "{item}, sans attribution",
  confirmed: "Confirmé par",
  objected: "Objection faite par {party}",
  silent: "Sans réponse",
  closed: "Clos par la coordination",
  notClosed: "Pas dans ce registre. Le partage pouvait encore changer.",
};

export const findings = {
  passed: {
    chain: "Les {count, number} entrées sont bien formées, et chaque hachage découle du précédent.",
    fingerprint: "L’empreinte que vous avez donnée est celle de ce registre.",
    "earlier-fingerprint":
      "L’empreinte que vous avez donnée est celle du registre jusqu’à l’entrée {entry, number}.",
    sequence: "Chaque étape est venue à son tour, à un stade qui le permet.",
    "order-drawn":
      "L’ordre des personnes est celui du tirage au sort, issu de la graine fixée dans la première entrée{count, plural, =0 {, sans contribution d’aucun appareil} one { et de la contribution d’un appareil} other { et des contributions de # appareils}}.",
    "order-listed": "L’ordre des personnes est celui de la liste, comme le prévoient les règles.",
    "seed-seen": "La graine du tirage est celle qui avait été promise à cet appareil.",
    "contribution-seen": "La contribution de cet appareil pour {party} est entrée dans le tirage.",
    outcome:
      "Le résultat n’attribue rien deux fois, ne perd rien et respecte les règles sur les ensembles.",
    openings:
      "{count, plural, =0 {Aucune entrée scellée n’est dévoilée} one {La seule entrée dévoilée est celle qui a été scellée} other {Les # entrées dévoilées sont celles qui ont été scellées}} dans la chaîne.",
    shares: "Pour {parties}, le lot et son rang concordent avec les demandes et les points.",
    recomputed: "Recalculé à partir de tout ce qui a été saisi, le résultat est le même.",
    bound:
      "Une nouvelle recherche prouve que la procédure s’arrête au tour {round}, ce que le registre n’avait pas exclu.",
    terms: "Le résultat n’attribue rien deux fois, ne perd rien et respecte toutes les conditions.",
    dues: "Pour {parties}, le lot atteint la juste part d’après les points donnés, comme l’indique le résultat.",
    "default-dues":
      "Pour {parties}, le lot atteint la juste part d’après la réponse par défaut qui a tenu lieu de points.",
    defaults:
      "Après une échéance dépassée, la réponse par défaut a tenu lieu de points pour {parties}, et pour personne qui en avait donné.",
    closed:
      "La coordination a clos le partage quand les règles le permettaient. {objected, plural, =0 {Personne n’avait fait d’objection} one {Une personne avait fait une objection} other {# personnes avaient fait une objection}}, et {silent, plural, =0 {il ne manquait aucune réponse} one {il manquait une réponse} other {il manquait # réponses}}.",
    "no-allocation": "Aucun partage ne respecte les conditions, comme l’indique le résultat.",
    division:
      "{exchanges, plural, =0 {Aucun échange n’a changé le partage} one {Un échange a été convenu par toutes les personnes concernées} other {# échanges ont été convenus par toutes les personnes concernées}}. Confirmations du partage en l’état : {confirmed, number} sur {parties, number}.",
  },
  unchecked: {
    fingerprint:
      "Si c’est bien le registre que tous ont vu. Qui altère un registre peut en refaire les hachages ou en couper la fin : comparez donc son empreinte à une empreinte que vous avez déjà, comme celle de l’accord.",
    "later-entries":
      "{count, plural, one {L’entrée postérieure} other {Les # entrées postérieures}} à cette empreinte, {exchanges, plural, =0 {sans échange} one {avec un échange} other {avec # échanges}}. Seule une empreinte plus récente garantit ce qui a suivi.",
    "early-fingerprint":
      "Le résultat lui-même est postérieur à cette empreinte, qui ne peut donc pas le garantir.",
    seed: "Que la graine ait été fixée avant l’arrivée de quiconque. Seul un appareil qui a accepté une invitation peut le dire.",
    "extra-contributions":
      "{count, plural, one {Une contribution} other {# contributions}} au tirage, en plus d’une par personne. Retirer une personne ou renouveler un accès en laisse une. Si rien de tel n’a eu lieu, le serveur a pu orienter le tirage.",
    "late-contribution":
      "La contribution de cet appareil pour {party}. Selon le registre, l’invitation a été acceptée après le début, trop tard pour le tirage.",
    restarts:
      "Ce qui a été saisi avant {count, plural, one {un nouveau départ} other {# nouveaux départs}}, hormis son ordre et ses sceaux. Cela n’influe pas sur le résultat.",
    sealed:
      "Si le résultat est bien celui de la procédure. Ce qui a été saisi par {parties} est scellé dans cette copie. Cela n’a pas été dévoilé ou a été retiré, ce qui ne change pas l’empreinte.",
    "out-of-time":
      "Si le résultat est bien celui de la procédure. Le temps a manqué pour le recalculer, sans que rien l’ait contredit jusque-là.",
    unproven:
      "Le partage repose sur la meilleure répartition trouvée par la recherche, que tous ont acceptée. Le registre n’affirme pas que c’est le résultat de la procédure.",
    adopted:
      "Le partage repose sur la meilleure répartition trouvée par la recherche, que la coordination a adoptée. Le registre n’affirme pas que c’est le résultat de la règle.",
    amended:
      "Si la coordination a eu raison de modifier le partage {amendments, plural, one {une fois} other {# fois}}, ce qui {breaches, plural, =0 {n’a enfreint aucune condition} one {a enfreint une condition} other {a enfreint # conditions}}. Le registre contient les motifs donnés.",
    "no-division":
      "Aucune répartition ne satisfait la règle, et tous n’ont pas accepté la répartition équilibrée.",
    "on-trust":
      "Qui a agi, et quand. Un registre ne contient pas de signatures : cela repose donc sur la parole du serveur, tout comme les attributions préalables, le tri préalable et l’historique.",
    rest: "Tout le reste, car la vérification s’arrête au premier défaut.",
  },
  failed: {
    malformed: "Le fichier n’a pas la forme d’un registre : {detail}",
    "unknown-field":
      "Le fichier contient, à l’endroit {place}, quelque chose qu’aucun registre ne contient.",
    "repeated-field":
      "Le fichier donne un champ deux fois : des programmes peuvent donc le lire différemment.",
    hash: "L’entrée {entry, number} ne correspond pas à son hachage. Elle a été altérée, ou ce qui la précède.",
    head: "L’empreinte du registre n’est pas le hachage de sa dernière entrée.",
    fingerprint:
      "L’empreinte que vous avez donnée n’est celle de ce registre ni maintenant ni à aucune entrée antérieure.",
    "out-of-place": "L’entrée {entry, number} n’a pas pu se produire à ce stade.",
    "out-of-turn":
      "L’entrée {entry, number} ne vient pas de la personne qui avait la parole, ou pas du bon tour.",
    "no-outcome": "Le registre s’arrête avant la fin de la session.",
    table:
      "La liste, les personnes et les règles de l’entrée {entry, number} ne permettent pas de commencer une session.",
    holder: "La personne à qui le registre a été remis ne figure pas parmi les participants.",
    seed: "La graine de l’entrée {entry, number} n’est pas celle qui a été fixée dans la première entrée.",
    order:
      "L’ordre des personnes dans l’entrée {entry, number} n’est pas celui que donnent les règles.",
    "seed-seen": "La graine du tirage n’est pas celle qui avait été promise à cet appareil.",
    "contribution-seen": "La contribution de cet appareil pour {party} manque dans le tirage.",
    allocation:
      "Les lots de l’entrée {entry, number} ne partagent pas la liste comme l’exigent les règles.",
    stop: "Le tour, les rangs et la dernière demande ne concordent pas dans l’entrée {entry, number}.",
    opening: "Ce qui est dévoilé à l’entrée {entry, number} n’est pas ce qui y a été scellé.",
    withheld: "L’entrée {entry, number} devrait être dévoilée dans cette copie, et ne l’est pas.",
    secret:
      "L’entrée {entry, number} dévoile quelque chose que les règles ne permettent pas de dévoiler là.",
    "by-points":
      "La demande de l’entrée {entry, number} n’est pas la suivante dans la liste que donnent ses points.",
    share: "Le lot attribué à {party} n’a pas, dans sa liste, le rang indiqué.",
    envy: "{party} classe un autre lot avant le sien, ce que cette règle ne permet pas.",
    recomputed: "Recalculé à partir de ce qui a été saisi, le résultat est différent.",
    acceptance:
      "L’entrée {entry, number} accepte une proposition qui n’était pas ouverte à cette personne.",
    exchange:
      "L’échange de l’entrée {entry, number} est impossible, ou n’a pas l’accord de toutes les personnes concernées.",
    terms: "Les lots de l’entrée {entry, number} enfreignent une condition de la session.",
    locked: "L’entrée {entry, number} change des points qui étaient verrouillés.",
    "below-due": "Le résultat dit que chacun a sa juste part, mais {party} ne l’a pas.",
    score: "D’après les points de tous, un autre partage qui respecte les conditions est meilleur.",
    undecidable:
      "L’entrée {entry, number} est une décision que les règles de cette session ne confient à personne.",
    default:
      "La réponse par défaut de l’entrée {entry, number} n’est pas celle annoncée, ou s’applique à quelqu’un qui n’avait dépassé aucune échéance.",
    amendment: "La modification de l’entrée {entry, number} est impossible.",
    closing:
      "L’entrée {entry, number} clôt le partage alors que les règles ne le permettaient pas.",
    confirmation:
      "La réponse de l’entrée {entry, number} ne porte pas sur le partage tel qu’il était.",
  },
  unreadable: {
    "not-json":
      "Le fichier n’est pas du JSON : ce n’est donc pas un registre, ou seulement une partie.",
    "not-a-record": "Le fichier est du JSON, mais pas un registre : il n’indique aucun format.",
    format: "Le registre est au format {format}, que cette version d’Evenhand ne peut pas lire.",
  },
};
