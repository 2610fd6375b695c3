export const letters = {
  greeting: "Bonjour {name},",
  greetingFacilitator: "Bonjour,",

  linkSubject: "Votre lien de coordination : {title}",
  link: "Voici votre lien personnel vers « {title} », le partage que vous coordonnez sur Evenhand. Conservez ce message : le lien vous permet d’entrer depuis tout appareil, même si votre navigateur a oublié la session.",
  invitationSubject: "Invitation : {title}",
  invitation:
    "Nous vous invitons à prendre part à « {title} », un partage sur Evenhand. Chaque personne indique {kind, select, chores {les tâches qui lui conviennent, et une procédure fixe détermine qui fait quoi} other {ce qu’elle aimerait le plus recevoir, et une procédure fixe détermine qui reçoit quoi}}. Aucun compte n’est nécessaire.",
  waitingSubject: "Nous attendons votre réponse : {title}",
  waiting: "Dans « {title} », les autres attendent votre réponse.",
  reminderSubject: "L’échéance approche : {title}",
  reminder: "L’échéance de « {title} » approche, et votre réponse manque encore.",
  missedSubject: "L’échéance est passée : {title}",
  missed:
    "Le délai de « {title} » a expiré le {time}, et la session attend toujours {names}. Rien n’a été décidé à la place de quiconque. Vous pouvez prolonger le délai ou renouveler un accès{to, select, claim {, ou encore recommencer sans cette personne} points {, ou encore recommencer sans cette personne} other {}}.",
  resultSubject: "Le partage est prêt : {title}",
  result:
    "Le partage de « {title} » est prêt. {role, select, party {Veuillez examiner {kind, select, chores {vos tâches et les confirmer} other {votre lot et le confirmer}}. Vous pouvez aussi proposer un échange.} other {Vous pouvez consulter {kind, select, chores {le tableau des tâches et l’imprimer} other {les lots et imprimer l’accord}}.}}",
  expirySubject: "Cette session va être supprimée : {title}",
  expiry:
    "Personne n’a utilisé « {title} » depuis longtemps. La session sera donc supprimée le {time}, avec ses photos et son registre. Ouvrez-la si vous souhaitez la conserver, ou télécharger ce dont vous avez besoin.",

  excuseSubject: "Une demande de dispense : {title}",
  excuse:
    "{name} demande une dispense pour une tâche de « {title} ». Veuillez l’accorder ou la refuser avant de commencer.",
  grantedSubject: "Votre demande est acceptée : {title}",
  granted:
    "La coordination vous a accordé une dispense que vous aviez demandée dans « {title} ». La règle ne vous attribuera pas cette tâche.",
  declinedSubject: "Votre demande est refusée : {title}",
  declined:
    "La coordination a refusé une dispense que vous aviez demandée dans « {title} ». Cette tâche peut donc encore vous revenir. Quand on vous demandera quelles tâches vous conviennent, vous pourrez dire que vous préférez l’éviter.",
  defaultSubject: "Nous avons poursuivi sans votre réponse : {title}",
  default:
    "Le délai de « {title} » a expiré sans votre réponse, et la coordination a poursuivi avec la réponse par défaut annoncée : {kind, select, chores {pour vous, chaque tâche compte comme « Ça me va ». Vous recevez tout de même votre part du travail} other {pour vous, chaque objet compte en proportion de sa valeur, ou tous à égalité s’il manque une valeur. Vous faites toujours partie du partage}}.",
  amendmentSubject: "Le partage a été modifié : {title}",
  amendment:
    "La coordination a modifié le partage de « {title} ». La session montre ce qui a changé et pourquoi, à côté du résultat de la règle. Les confirmations antérieures ne comptent plus.",
  objectionsSubject: "Votre délai d’objection : {title}",
  objections:
    "La coordination entend clore le partage de « {title} ». Veuillez l’examiner avant le {time}, puis le confirmer ou faire une objection motivée.",
  unnotifiedSubject: "Veuillez fixer un nouveau délai d’objection : {title}",
  unnotified:
    "Le délai d’objection de « {title} » a pris fin le {time}, mais le courriel qui l’annonçait n’est pas parti à temps pour toutes les personnes qui n’ont pas répondu. Veuillez fixer un nouveau délai, afin qu’elles puissent le faire. Vous pourrez ensuite clore le partage.",
  objectedSubject: "Une objection : {title}",
  objected:
    "{name} a fait une objection au partage de « {title} ». La session en indique le motif. Vous pouvez modifier le partage ou le laisser tel quel ; l’objection figurera alors dans les documents.",
  closedSubject: "Le partage est clos : {title}",
  closed:
    "La coordination a clos le partage de « {title} » le {time}. Il ne peut plus changer. Dans la session, vous pouvez télécharger {kind, select, chores {le tableau des tâches} other {l’accord et votre reçu}}.",

  atValue:
    "Les objets comptent pour leur valeur. Qui reçoit plus que sa part {settlement, select, residue {reçoit d’autant moins sur le reste de la succession} other {verse la différence à ceux qui reçoivent moins}}.",
  powers:
    "Dans cette session, la coordination a le dernier mot. Elle peut adopter le meilleur partage trouvé si le temps de recherche est écoulé, modifier le partage pour un motif visible de tous, et le clore après un délai d’objection.",
  standIn:
    "Si vous laissez passer une échéance, la coordination peut poursuivre avec une réponse par défaut à la place de la vôtre : {kind, select, chores {chaque tâche compte alors comme « Ça me va »} other {chaque objet compte alors en proportion de sa valeur, ou tous à égalité s’il manque une valeur}}.",
  mayGoOn:
    "Vous pouvez aussi poursuivre, avec la réponse par défaut pour les personnes qui n’ont pas répondu.",
  mayClose:
    "Le délai d’objection de « {title} » a pris fin le {time}. Sans réponse : {names}. Vous pouvez maintenant clore le partage ou accorder plus de temps.",
  stillHeard:
    "Vous pouvez encore proposer un échange, confirmer le partage ou faire une objection.",
  adopted:
    "Il n’est pas prouvé que ce partage soit le meilleur : le temps de recherche s’est écoulé, et la coordination a adopté le meilleur partage trouvé.",
  mayObject:
    "En cas de désaccord, vous pouvez faire une objection motivée tant que la coordination n’a pas clos le partage.",
  wasAmended: "La coordination a modifié le partage. La session montre comment et pourquoi.",
  ownShareAmended:
    "Une modification concerne {kind, select, chores {vos tâches} other {votre lot}}.",
  ownShareKept:
    "Aucune modification ne vous donne ni ne vous retire {kind, select, chores {de tâche} other {d’objet}}.",
  afterObjections:
    "Passé ce délai, la coordination peut clore le partage, même sans votre réponse. Il ne pourra alors plus changer.",
  objectionKept: "Votre objection reste enregistrée et figure dans les documents, avec son motif.",

  taskRate:
    "Veuillez indiquer les tâches que vous feriez volontiers et celles que vous préférez éviter. Vous pouvez changer d’avis jusqu’à l’arrivée des dernières réponses.",
  confirmOrObject:
    "Veuillez examiner le partage, puis le confirmer ou faire une objection motivée.",
  task: "{to, select, join {Veuillez accepter votre invitation.} sort {Veuillez parcourir la liste et cocher ce que vous aimeriez recevoir.} claim {Veuillez donner vos points ou demander votre prochain ensemble.} points {Veuillez donner vos points. Vous pouvez les changer jusqu’à l’arrivée des derniers.} accept {Veuillez examiner le partage proposé et dire si vous l’acceptez.} other {Veuillez examiner le partage et le confirmer.}}",
  awaited:
    "Nous attendons encore {names} pour {kind, select, chores {les préférences} other {les points}}.",
  deadline: "Le délai expire le {time}.",

  accept: "Ouvrir votre invitation",
  open: "Ouvrir la session",
  ownLink:
    "Ce lien est à vous, et la première personne qui l’utilise entre en votre nom. Merci de ne pas le transmettre.",
  facilitatorLink:
    "Quiconque a ce lien peut coordonner la session : merci de ne pas le transmettre. Si vous n’avez pas créé cette session, quelqu’un s’est trompé d’adresse ; veuillez alors supprimer ce message.",
  notJoined:
    "Veuillez d’abord utiliser le lien de votre invitation. Si vous ne l’avez plus, demandez-en un autre à la coordination.",
  device:
    "Ce lien fonctionne dans un navigateur où vous avez déjà ouvert la session. Ailleurs, utilisez votre lien personnel.",
  stop: "Ne plus recevoir de courriels sur cette session",
};
