export const common = {
  seated: "Vous avez rejoint la session, {name}",
  seatedHint:
    "La coordination n’a pas encore commencé. D’ici là, veuillez parcourir la liste. Vous pouvez fermer cette page et revenir.",
  notStarted: "Cette session n’a pas encore commencé.",
  people: "Qui participe",
  list: "La liste",
  items: "Éléments",
  count: "{count, plural, one {# élément} other {# éléments}}",
  countDivided: "{count, number} éléments, dont {divided, number} à partager",
  show: "Afficher",
  everything: "Tout ({count, number})",
  group: "{group} ({count, number})",
  goesTo: "Pour {name}",
  fate: {
    divided: "À partager",
    "set-aside": "Mis de côté",
    unwanted: "Personne ne l’a demandé",
    bequest: "Attribué à {name}",
    charged: "Attribué à {name}, compté dans sa part",
    held: "Reste à {name}",
    uncontested: "Demandé seulement par {name}",
  },
  rules: "Les règles",
  propose: "Proposer un ajout",
  proposeHint: "La coordination décide de l’ajouter ou non à la liste.",
  send: "Envoyer la proposition",
  sent: "Votre proposition a été envoyée.",
  proposals: "Proposé pour la liste",
  proposedBy: "Proposé par {name}",
};

export const facilitator = {
  invite: "1. Invitez les personnes",
  inviteHint:
    "Envoyez à chaque personne son propre lien, en privé et non à un groupe. Chaque lien ne sert qu’une fois.",
  localOnly:
    "Ces liens ne s’ouvrent que sur cet ordinateur. Pour d’autres appareils, lancez Evenhand avec HOST=0.0.0.0, et avec dans PUBLIC_URL une adresse qu’ils peuvent joindre.",
  mailed: "L’invitation part par courriel à {email}.",
  showLink: "Voir l’invitation pour {name}",
  addPerson: "Ajouter une personne",
  setParts: "Fixer des parts inégales",
  changeParts: "Changer les parts",
  newPart:
    "Une personne de plus change la part de chacun. Veuillez les fixer de nouveau sous « Changer les parts ».",
  switchesToPoints:
    "Le tour de rôle ne le permet pas. En enregistrant, la session passe à « Donner des points une fois ».",
  editPerson: "Modifier {name}",
  undoesSorting: "Ajouter ou retirer une personne annule le tri préalable.",
  removePerson: "Retirer cette personne",
  removeQuestion: "Retirer {name} ?",
  removePersonHint:
    "Son lien cesse de fonctionner, et ce qui lui était attribué revient dans la liste.",
  save: "Enregistrer",
  list: "2. Vérifiez la liste",
  accept: "Ajouter à la liste",
  decline: "Refuser",
  editItem: "Modifier {name}",
  fate: "Que devient cet élément ?",
  divided: "Il entre dans le partage",
  bequest: "Il est attribué d’avance à {name}",
  setAside: "Il est mis de côté",
  asSorted: "Comme décidé au tri préalable",
  fateHint: "Un legs, ou un objet mis de côté, reste hors de la procédure. Tous le voient.",
  fateHintDuty: "Ce qui est attribué ou mis de côté reste hors de la procédure. Tous le voient.",
  removeItem: "Retirer de la liste",
  removeItemHint: "Sa photo est retirée aussi. Tous verront ce retrait.",
  rules: "3. Convenez des règles",
  settings: "Changer le titre ou les règles",
  title: "Titre",
  noTitle: "Veuillez donner un titre.",
  emptyList: "La liste est encore vide. Ajoutez-y d’abord quelque chose.",
  startHeading: "4. Commencez",
  start: "Commencer",
  startQuestion: "Commencer maintenant ?",
  startConfirm: "Lancer le partage",
  locks: {
    turns:
      "Dès le début, la liste, ses photos, les personnes et les règles ne pourront plus changer, et l’ordre sera fixé.",
    points:
      "Dès le début, la liste, ses photos, les personnes, leurs parts et les règles ne pourront plus changer. Chacun donnera ensuite ses points quand il le voudra.",
  },
  ruleChanged: "La règle a été changée.",
  impossible: "Aucun partage ne peut respecter ces conditions",
  impossibleHint:
    "Vous pouvez changer la liste, ajouter une personne ou changer les règles, par exemple pour que des objets puissent rester sans preneur.",
  scope:
    "{items, plural, =0 {Il ne reste rien à partager} one {# élément est à partager} other {# éléments sont à partager}} entre {parties, number} personnes.",
  outside:
    "{count, plural, one {# élément reste} other {# éléments restent}} hors de la procédure, comme l’indique la liste.",
  absent: "Pas encore dans la session : {names}.",
  absentHint:
    "On peut la rejoindre après le début, et la procédure attend. Mais on ne peut alors plus proposer d’ajout à la liste.",
  allJoined: "Tous ont rejoint la session.",
  openProposals:
    "{count, plural, one {# proposition est sans réponse et ne figurera} other {# propositions sont sans réponse et ne figureront}} pas sur la liste.",
};

export const sorting = {
  offer: "Une longue liste ? Triez-la d’abord",
  optional: "Facultatif : trier d’abord la liste",
  notNeeded:
    "Ce n’est pas nécessaire, si longue que soit la liste. Ce qui est attribué ici ne compte pas dans la juste part en points, mais sa valeur compte en cas de compensation.",
  explanation:
    "Chaque personne coche en privé ce qu’elle aimerait. Ce qu’une seule coche lui revient. Ce que personne ne coche est mis de côté, pour être vendu ou donné. Seul le reste est soumis à la procédure.",
  open: "Faire un tri préalable",
  reopen: "Refaire le tri préalable",
  openQuestion: "Faire un tri préalable ?",
  openHint:
    "Il prend fin quand tous ont répondu. D’ici là, la liste ne peut pas changer : ajoutez donc d’abord les photos et les legs.",
  reopenHint: "Le résultat du tri précédent est abandonné, bien que tous l’aient vu.",
  openConfirm: "Ouvrir le tri préalable",
  heading: "Tri préalable",
  question: "Qu’aimeriez-vous recevoir ?",
  instruction:
    "Cochez tout ce que vous aimeriez recevoir. Si personne d’autre ne le coche, c’est à vous. Si plusieurs le cochent, la procédure décide. Ce que vous ne cochez pas, vous le laissez aux autres.",
  sealed:
    "Ni les autres ni la coordination ne voient ce que vous cochez. Ensuite, tous verront qui reçoit les objets cochés par une seule personne.",
  onlyTicked: "Voir seulement ce que j’ai coché",
  items: "Objets",
  ticked: "Cochés : {count, number} sur {total, number}",
  unsent: "Pas encore envoyé",
  replaced: "Voici votre dernier envoi",
  replacedHint: "Cet appareil a aussi gardé une autre de vos sélections.",
  restore: "Voir plutôt celle-là",
  send: "Envoyer",
  sendQuestion:
    "{count, plural, =0 {Ne rien demander ?} one {Demander # objet ?} other {Demander # objets ?}}",
  sendHint:
    "{count, plural, =0 {Vous ne laissez rien aux autres} one {Vous laissez aux autres l’objet restant} other {Vous laissez aux autres les # objets restants}}.",
  canChange: "Vous pouvez changer votre réponse tant que la dernière personne n’a pas répondu.",
  isLast: "Il ne manque que votre réponse : elle met fin au tri et ne pourra pas être changée.",
  sendConfirm: "Envoyer ma réponse",
  sent: "Votre réponse est enregistrée",
  progress: "Qui a répondu",
  answered: "A répondu",
  awaited: "Réponse attendue",
  abandon: "Annuler le tri préalable",
  abandonQuestion: "Annuler le tri préalable ?",
  abandonHint:
    "Les réponses reçues sont effacées sans être vues, et la liste peut de nouveau changer.",
  result: "Le tri préalable est terminé",
  contested:
    "{count, plural, =0 {Aucun objet n’est soumis} one {# objet est soumis} other {# objets sont soumis}} à la procédure.",
  uncontested:
    "{count, plural, one {# objet revient} other {# objets reviennent}} à {name}, faute d’autre demande.",
  unwanted:
    "{count, plural, one {# objet est mis} other {# objets sont mis}} de côté, faute de demande.",
};
