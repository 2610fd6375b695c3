export const page = {
  opening: "Ouverture de la session",
  connecting: "Connexion…",
  slow: "Le service ne répond pas encore. Nous réessayons ; veuillez vérifier votre connexion.",
  ended: {
    revoked: "Ce lien a été retiré",
    refused: "Ce lien ne fonctionne pas",
    deleted: "Cette session a été supprimée",
  },
  endedHint: {
    revoked:
      "La coordination a renouvelé cet accès, ou y a mis fin. Veuillez lui demander un nouveau lien.",
    refused:
      "Il est peut-être incomplet ou retiré, ou la session a été supprimée. Veuillez demander un nouveau lien à la coordination. Si c’est vous qui coordonnez, adressez-vous à la personne qui gère ce serveur.",
    deleted: "Sa liste, ses photos et tout ce qui a été saisi ont été effacés du serveur.",
  },
  lockedOut: {
    title: "Cet appareil ne connaît pas cette session",
    lead: "Ouvrez votre lien personnel, si vous l’avez conservé. Ou revenez au navigateur où vous avez utilisé la session en dernier, qui peut être celui de votre messagerie : le lien s’y trouve, sous « Utiliser un autre appareil ». Aucun lien n’ouvre une session supprimée.",
    party: "Si vous participez et n’avez ni l’un ni l’autre",
    partyHint:
      "Ouvrez votre invitation, si vous ne l’avez pas encore utilisée. Sinon, demandez à la coordination de renouveler votre accès. Ce que vous avez envoyé compte toujours.",
    facilitator: "Si vous coordonnez et n’avez ni l’un ni l’autre",
    facilitatorHint:
      "Si vous avez donné votre adresse, cherchez le courriel qui contient votre lien. Le lien privé vers votre vue d’ensemble fonctionne aussi. Sinon, la personne qui gère ce serveur peut vous donner un nouveau lien ; il lui faudra cet identifiant :",
    overview: "Sessions sur cet appareil",
  },
  switchQuestion: "Êtes-vous {name} ?",
  switchHint: "L’écran suivant montre ce qui a été saisi par {name}, et qui est privé.",
  switchConfirm: "Je suis {name}",
  otherAccess: "Essayer l’autre lien de cet appareil",
  you: {
    party: "Vous participez sous le nom « {name} »",
    facilitator: "Vous coordonnez cette session",
    observer: "Vous observez cette session",
  },
  switchTo: {
    party: "Passer à {name}",
    facilitator: "Passer à la coordination",
    observer: "Passer à l’observation",
  },
  tab: { yourTurn: "À vous : {title}", result: "Résultat : {title}" },
  say: {
    yourTurn: "C’est à vous. Tour {round}.",
    running: "La session est en cours.",
    paused: "La session est en pause.",
    searching: "Le partage est en cours de calcul.",
    offer: "La procédure n’a pas de résultat. Veuillez lire ce qu’il est possible de faire.",
    result: "Le partage est prêt.",
    cancelled: "La session a été annulée.",
  },
  cancelled: "Cette session a été annulée",
  cancelledHint: "La coordination y a mis fin. Rien n’a été partagé, et elle n’engage personne.",
  expiring: "Cette session sera supprimée le {date}",
  expiringHint: "Il ne s’y est rien passé depuis longtemps.",
  keep: "La conserver",
  reissued: "Un accès a été renouvelé",
  reissuedHint:
    "La coordination a créé un nouveau lien pour {names}. Si cela vous surprend, demandez de vive voix si le lien est bien entre leurs mains. L’historique indique quand cela s’est produit.",
  understood: "J’en ai pris note",
  deadline: "Échéance : {date} ({relative})",
  deadlineMissed: "Le délai a expiré le {date}",
  deadlineMissedHint:
    "Rien n’est décidé à la place de qui ne répond pas. La coordination a été prévenue.",
  late: "Ce que vous avez envoyé avant le rechargement de la page n’a pas abouti.",
  more: "En savoir plus sur cette session",
  rules: "Les règles de cette session",
  activity: "Historique",
  device: "Utiliser un autre appareil",
};

export const activity = {
  hint: "Tous voient ce même historique dans la session. Le plus récent vient en premier.",
  formerly: "Anciennement « {name} ».",
  helper: "{name} l’a saisi en son nom.",
  objectionsEnded: "Le délai d’objection a pris fin.",
  duties: {
    "points-given": "{party} a donné ses préférences.",
    "points-locked": "{party} a verrouillé ses préférences.",
    "weight-changed":
      "Le taux d’activité a été changé pour {party}, et avec lui la juste part de chacun.",
    "party-terms-changed":
      "Les étiquettes, les heures reportées ou le plafond ont été changés pour {party}.",
    "item-terms-changed":
      "Les conditions de « {item} » ont été changées : qui peut l’assurer, ou ses incompatibilités.",
    "item-held": "{party} continue dans « {item} ».",
  },
  entry: {
    created: "La session a été créée.",
    "title-changed": "Le titre a été changé.",
    "unit-changed": "L’unité des valeurs a été changée.",
    "rules-changed": "Les règles ont été changées.",
    "items-added":
      "{more, plural, =0 {Ajout de « {item} ».} one {Ajout de « {item} » et d’un autre élément.} other {Ajout de « {item} » et de # autres éléments.}}",
    "item-edited": "Modification de « {item} ».",
    "item-removed": "Retrait de « {item} ».",
    "item-bequeathed": "Attribution préalable de « {item} » à {party}.",
    "item-set-aside": "Mise de côté de « {item} ».",
    "item-returned": "« {item} » revient dans le partage.",
    "photo-changed": "La photo de « {item} » a été changée.",
    "item-proposed": "{party} a proposé d’ajouter « {item} ».",
    "proposal-declined": "L’ajout de « {item} », proposé par {party}, a été refusé.",
    "proposal-withdrawn": "{party} a retiré sa proposition de « {item} ».",
    "party-added": "Ajout d’une personne : {party}.",
    "party-edited": "Les informations concernant {party} ont été changées.",
    "weight-changed":
      "La part revenant à {party} a été changée, et avec elle celles de tous les autres.",
    "item-terms-changed":
      "Les conditions de « {item} » ont été changées : qui peut recevoir cet élément, ou son groupe.",
    "party-removed": "Retrait d’une personne : {party}.",
    joined: "{party} a rejoint la session.",
    "seat-reissued":
      "L’accès a été renouvelé pour {party}. Ses anciens liens ont cessé de fonctionner.",
    "facilitator-link-issued":
      "La personne qui gère ce serveur a créé un nouveau lien pour la coordination.",
    "sorting-opened": "Un tri préalable a commencé.",
    sorted: "{party} a répondu au tri préalable.",
    "sorting-closed": "Le tri préalable a pris fin.",
    "sorting-abandoned": "Le tri préalable a été annulé.",
    started: "La procédure a commencé.",
    "points-given": "{party} a donné ses points.",
    "points-locked": "{party} a verrouillé ses points.",
    paused: "La session a été mise en pause.",
    resumed: "La session a repris.",
    cancelled: "La session a été annulée.",
    "deadline-set": "Une échéance a été fixée au {deadline}.",
    "deadline-cleared": "L’échéance a été retirée.",
    "deadline-missed": "L’échéance est passée.",
    "restarted-without": "La session a recommencé sans {party}.",
    "observers-admitted": "Des observateurs ont été admis.",
    "observers-dismissed": "Les liens des observateurs ont été retirés.",
    "search-began": "La recherche du partage a commencé.",
    unproven: "Le temps de recherche s’est écoulé.",
    finished: "La procédure a pris fin.",
    "offer-accepted": "{party} a accepté le partage proposé.",
    "exchange-agreed":
      "Un échange portant sur {count, plural, one {un élément} other {# éléments}}, proposé par {party}, a pris effet.",
    confirmed: "{party} a confirmé le partage.",
    disclosed: "{party} a dévoilé ses réponses.",
    "party-terms-changed":
      "Les avances, le plafond ou les étiquettes ont été changés pour {party}.",
    "item-held": "{party} garde « {item} », qui compte dans sa part.",
    "item-charged": "{party} reçoit d’avance « {item} », qui compte dans sa part.",
    "excuse-granted": "{party} a obtenu une dispense pour « {item} ».",
    "excuse-lifted": "{party} n’a plus de dispense pour « {item} ».",
    "default-given":
      "{party} n’a pas répondu à temps : la coordination a donc poursuivi avec la réponse par défaut.",
    adopted:
      "La coordination a adopté le meilleur partage trouvé, sans qu’il soit prouvé que c’est le meilleur possible.",
    amended:
      "La coordination a modifié le partage sur {count, plural, one {un point} other {# points}}, pour ce motif :",
    "objections-invited": "Un délai d’objection a été ouvert jusqu’au {deadline}.",
    objected: "{party} a fait une objection au partage.",
    closed: "La coordination a clos le partage.",
  },
};

export const facilitator = {
  seats: "Accès et liens perdus",
  ownSeat: {
    wanted: {
      sort: "{name}, vous n’avez pas encore dit quels objets vous souhaitez",
      turn: "{name}, c’est à vous",
      claim: "{name}, vous n’avez pas encore demandé d’ensemble ni donné de points",
      points: "{name}, vos propres points manquent encore",
      accept: "{name}, le partage proposé attend votre propre réponse",
      confirm: "{name}, vous n’avez pas encore confirmé le partage",
      exchange: "{name}, une proposition d’échange attend votre réponse",
    },
    go: {
      sort: "Aller à ma liste",
      turn: "Prendre mon tour",
      claim: "Aller à mon écran",
      points: "Donner mes points",
      accept: "Aller à ma réponse",
      confirm: "Voir mon lot",
      exchange: "Voir la proposition",
    },
  },
  deadline: {
    title: "Échéance",
    hint: "Chacun voit l’échéance dans son fuseau horaire. Quand elle passe, rien ne se fait tout seul : vous décidez de la suite.",
    field: "Date et heure",
    past: "Veuillez choisir une date et une heure à venir.",
    set: "Fixer l’échéance",
    saved: "L’échéance est fixée.",
    clear: "Retirer l’échéance",
  },
  missedDeadline: {
    title: "Comment poursuivre",
    hint: "Accordez plus de temps, ou envoyez un nouveau lien à qui aurait perdu le sien.",
    without: "Recommencer sans cette personne",
    withoutQuestion: "Recommencer sans {name} ?",
    withoutHint:
      "{name} quitte la session et n’y reçoit rien. Tout ce que les autres ont saisi est effacé, et la session revient à sa préparation. Assurez-vous d’en avoir le droit.",
  },
  observers: {
    title: "Observateurs",
    hint: "Une personne qui observe, par exemple votre notaire ou la direction, peut suivre la session sans rien changer. Elle ne voit rien de confidentiel. Tous sont informés que des observateurs sont admis.",
    make: "Créer un lien d’observation",
    link: "Lien d’observation",
    dismiss: "Retirer tous ces liens",
  },
  end: {
    title: "Annuler ou supprimer",
    cancel: "Annuler la session",
    cancelQuestion: "Annuler cette session ?",
    cancelHint: "Elle prend fin pour tous, sans que rien soit partagé. C’est irréversible.",
    delete: "Supprimer la session",
    deleteQuestion: "Supprimer définitivement cette session ?",
    deleteHint:
      "La liste, les photos, tout ce qui a été saisi et le résultat sont effacés pour tous. Téléchargez d’abord ce dont vous avez besoin. C’est irréversible.",
    retention:
      "Une session où il ne se passe rien pendant {days, number} jours est supprimée, après un avertissement.",
  },
};

export const seats = {
  invitation: "Invitation pour {name}",
  make: "Invitation pour {name}",
  itsMe: "C’est moi",
  itsMeQuestion: "Êtes-vous {name} ?",
  itsMeHint:
    "Cet appareil rejoint la session sous le nom « {name} », et l’invitation ne sert ensuite à personne d’autre. En haut de la page, vous pouvez passer de la coordination à la participation.",
  itsMeConfirm: "Rejoindre sous ce nom",
  hint: "Si quelqu’un a perdu son lien, ou si celui-ci est tombé en de mauvaises mains, renouvelez son accès.",
  notJoined: "Pas encore là",
  reissue: "Renouveler",
  reissueQuestion: "Renouveler l’accès pour {name} ?",
  reissueHint:
    "{name} perd aussitôt l’usage de tous ses liens, et sa file d’attente est effacée. Ses demandes et ses points demeurent. Tous verront que vous l’avez fait.",
  reissueConfirm: "Renouveler l’accès",
  people: "Qui participe",
  joinedCount: "Dans la session : {joined, number} sur {total, number}",
  you: "vous",
  online: "En ligne",
  joined: "Dans la session",
  notJoinedYet: "Pas encore là",
};

export const addresses = {
  badEmail: "Cela ne ressemble pas à une adresse de courriel.",
  same: "C’est l’adresse qui a été refusée.",
  remove: "Retirer l’adresse",
  refused: {
    title: "Notre courriel n’est pas parvenu à {name}",
    own: "Notre courriel ne vous est pas parvenu : l’adresse a été refusée",
    invited:
      "L’adresse a été refusée. Remettez vous-même à {name} l’invitation ci-dessous, ou corrigez l’adresse et nous en enverrons une autre à la place.",
    joined:
      "L’adresse a été refusée. {name} peut toujours participer, mais ne reçoit pas de rappels. Corrigez-la, ou informez vous-même {name}.",
    field: "Courriel pour {name}",
    send: "Corriger et envoyer",
  },
  own: {
    title: "Votre lien par courriel",
    hint: "Nous envoyons votre lien à cette adresse, et vous informons d’une échéance dépassée et du résultat. Chaque fois que vous envoyez le lien ou retirez l’adresse, le lien des courriels précédents cesse de fonctionner.",
    field: "Votre courriel",
    send: "M’envoyer mon lien",
    sent: "Votre lien est en route.",
    byMail:
      "Vous utilisez le lien que nous avons envoyé à {email}. Pour changer l’adresse, utilisez le lien que vous avez conservé en créant la session.",
  },
};
