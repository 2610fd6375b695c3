export const silence = {
  mayGoOn:
    "Ensuite, la coordination peut poursuivre avec une réponse par défaut pour qui n’a pas répondu.",
  missed:
    "La coordination peut maintenant poursuivre avec une réponse par défaut pour qui n’a pas répondu.",
  stillTime: "D’ici là, votre propre réponse compte encore.",
  noDeadline: "Fixer une échéance",
  noDeadlineHint:
    "Une fois l’échéance passée, vous pourrez poursuivre avec une réponse par défaut pour qui n’a pas répondu. Sans échéance, la session attend tout le monde.",
  tooEarly:
    "La dernière échéance est passée avant le début ou la reprise de la session : elle ne compte donc pas.",
  title: "{count, plural, one {Une personne n’a} other {# personnes n’ont}} pas répondu à temps",
  silent: "Le délai a expiré le {date}. Sans réponse : {names}.",
  unopened:
    "{count, plural, one {{names} n’a pas accepté son invitation et l’ignore peut-être} other {# personnes n’ont pas accepté leur invitation et l’ignorent peut-être : {names}}}.",
  canGoOn: "Vous pouvez poursuivre avec la réponse par défaut prévue par les règles.",
  goOn: "Utiliser la réponse par défaut",
  question: "Poursuivre sans leurs réponses ?",
  means:
    "La réponse par défaut s’applique {count, plural, one {à {names}} other {aux # personnes qui n’ont pas répondu}}.",
  consequence:
    "Les autres réponses sont maintenues, et le partage est calculé aussitôt. Tous verront à qui la réponse par défaut s’est appliquée. C’est irréversible.",
  other: "Prolonger, ou envoyer un autre lien",
  given: "Faute de réponse à temps, la réponse par défaut s’est appliquée à {names}.",
  givenToMany:
    "La réponse par défaut s’est appliquée à {count, number} personnes qui n’ont pas répondu à temps.",
  who: "Voir qui",
  givenToYou:
    "Votre réponse n’est pas arrivée à temps : la réponse par défaut s’est donc appliquée.",
  basis: {
    fine: "Elle compte chaque tâche comme « Ça me va ».",
    value: "Elle donne à chaque objet des points en proportion de sa valeur.",
    alike: "Elle donne les mêmes points à tous les objets.",
  },
};

export const adoption = {
  title: "Il vaut si tous l’acceptent, ou si la coordination l’adopte",
  hint: "Vous pouvez prolonger la recherche, ou examiner le partage ci-dessous et l’adopter.",
  partyHint:
    "Si la coordination l’adopte, vous pourrez encore faire une objection avant la clôture.",
  adopt: "Adopter ce partage",
  question: "Adopter ce partage ?",
  means:
    "Il devient le partage sans l’accord de tous, et la recherche ne pourra plus reprendre. Les écrans, les documents et le registre diront qu’il n’est pas prouvé que ce soit le résultat de la règle. Vous pourrez encore le modifier.",
};

export const closing = {
  title: {
    review: "Le partage n’est pas encore définitif",
    objections: "Les objections sont possibles jusqu’au {date}",
    over: "Le délai d’objection a pris fin le {date}",
    confirmed: "Tous ont confirmé",
    closed: "Le partage a été clos le {date}",
  },
  forAll: {
    review:
      "La coordination peut encore le modifier. À moins que tous ne confirment, un délai d’objection précédera la clôture.",
    objections:
      "C’est-à-dire {relative}. La coordination pourra alors le clore, même en cas d’objection.",
    over: "La coordination peut maintenant le clore. D’ici là, les réponses sont encore reçues.",
    confirmed: "La coordination peut maintenant le clore.",
    closed: "Il ne peut plus changer.",
  },
  forFacilitator: {
    review:
      "Examinez-le ci-dessous et modifiez-le s’il le faut. Ouvrez ensuite le délai d’objection.",
    objections:
      "C’est-à-dire {relative}. Vous pourrez le clore alors, ou dès que tous auront confirmé.",
    over: "Vous pouvez le clore tel quel, ou le modifier et ouvrir un nouveau délai d’objection.",
    unnotified:
      "Le courriel d’information n’est pas parti à temps pour {names}. Prolongez le délai, afin qu’un autre soit envoyé. Vous pourrez clore ensuite.",
    confirmed: "Vous pouvez le clore, pour qu’il ne change plus.",
    closed: "Il ne peut plus changer.",
  },
  mailLate:
    "Le courriel annonçant ce délai est en retard pour {names}. S’il ne part pas dans la première moitié du délai, vous devrez le prolonger avant de clore.",
  tally:
    "Confirmations : {confirmed, number}. Objections : {objected, number}. Sans réponse : {silent, number}.",
  toPapers: "Voir les documents",
  toAnswer: "Confirmer ou objecter",
  toObjections: "{count, plural, one {Lire l’objection} other {Lire les objections}}",
  toAmendments: "{count, plural, one {Voir la modification} other {Voir les # modifications}}",
  invite: "Ouvrir le délai d’objection",
  extend: "Prolonger le délai",
  inviteHint:
    "Chacun voit ce délai dans son fuseau horaire. Vous pourrez le prolonger, mais pas l’abréger. Si vous modifiez le partage, vous devrez en fixer un nouveau.",
  until: "Fin du délai d’objection",
  notLater: "Veuillez choisir un moment postérieur à celui que vous avez déjà fixé.",
  state: "Fixer ce délai",
  close: "Clore le partage",
  closeQuestion: "Clore définitivement le partage ?",
  overruled:
    "{count, plural, one {L’objection faite par {names} demeure} other {Les objections faites par {names} demeurent}}, et les documents le diront.",
  closeMeans:
    "Ensuite, personne ne pourra plus modifier, échanger, confirmer ni objecter. Les documents indiquent qui a confirmé, qui a fait une objection et qui n’a pas répondu.",
};

export const amend = {
  amend: "Modifier le partage",
  hint: "Tous verront le changement à côté du résultat de la règle, avec votre motif et les conditions qu’il enfreint.",
  which: { duty: "Quelle tâche change de mains ?", item: "Quel objet change de mains ?" },
  heldBy: "Actuellement : {name}",
  unheld: "Actuellement : personne",
  move: "Réattribuer {name}",
  back: "Revenir à la modification",
  to: "{name} passe à",
  choose: "Veuillez choisir",
  nobody: "Personne",
  now: "actuellement : {balance}",
  barred: "les conditions l’excluent",
  more: { duty: "Réattribuer une autre tâche", item: "Réattribuer un autre objet" },
  remove: "Ne pas réattribuer {name}",
  missing: "Veuillez faire un choix.",
  anew: "Tous devront confirmer de nouveau, et vous devrez fixer un nouveau délai d’objection.",
  send: "Faire la modification",
};

export const reason = {
  label: "Votre motif",
  hint: "Tous peuvent le lire dans la session, et il reste dans le registre. N’y mettez rien de privé.",
  missing: "Veuillez indiquer un motif.",
};

export const amendments = {
  title: "Modifications de la coordination",
  hint: "Le partage ci-dessus en tient compte. Le résultat de la règle reste enregistré.",
  heading: "Modification {number, number}",
  what: { duty: "Tâche", item: "Objet" },
  byRule: "Selon la règle",
  bestFound: "Meilleur trouvé",
  amended: "Passe à",
  nobody: "Personne",
  beforehand: "décidé d’avance",
  from: "auparavant : {name}",
  reason: "Motif indiqué",
  breaks:
    "{count, plural, one {Elle a enfreint une condition} other {Elle a enfreint # conditions}}",
  keeps: "Elle n’a enfreint aucune condition.",
};

export const answers = {
  title: "Confirmations et objections",
  objected: "Objections ({count, number})",
  confirmed: "Confirmations ({count, number})",
  awaited: "Pas encore de réponse ({count, number})",
  silent: "Sans réponse ({count, number})",
  anew: "Quand le partage change, les personnes concernées sont consultées de nouveau.",
  earlier: "Faite avant le dernier changement",
  own: {
    confirmed: "Vous avez confirmé le partage.",
    objected: "Vous avez fait une objection. Si vous confirmez finalement, elle sera retirée.",
    changed: "Le partage a changé depuis votre objection. Elle demeure, sauf si vous confirmez.",
  },
  object: "Faire une objection",
  objectAgain: "Modifier mon objection",
  question: "Faire une objection à ce partage",
  means:
    "La coordination peut modifier le partage ou le clore tel quel. Votre objection figurera dans les documents.",
  send: "Envoyer mon objection",
};
