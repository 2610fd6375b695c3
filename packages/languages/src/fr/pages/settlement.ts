export const common = {
  confirm: {
    title: "Confirmation du partage",
    complete: "Tous ont confirmé",
    count:
      "{count, plural, =0 {Personne n’a encore confirmé} one {# personne sur {total, number} a confirmé} other {# personnes sur {total, number} ont confirmé}}.",
    anew: "Après tout changement, chacun confirme de nouveau.",
    at: "A confirmé : {when}",
    notYet: "Pas encore",
    do: "Confirmer le partage",
    question: "Confirmer ce partage ?",
    yours: {
      items: "{count, plural, =0 {Vous ne recevez rien.} other {Vous recevez : {names}.}}",
      duties: "{count, plural, =0 {Vous n’assurez aucune tâche.} other {Vous assurez : {names}.}}",
    },
    yoursMany: {
      items: "Vous recevez les {count, number} objets inscrits sous votre nom.",
      duties: "Vous assurez les {count, number} tâches inscrites sous votre nom.",
    },
    means:
      "Tous verront que vous acceptez l’ensemble du partage en l’état, et les documents le diront. Si un changement vous concerne, nous vous le redemanderons.",
    yes: "Oui, je confirme",
  },
};

export const exchanges = {
  title: "{kind, select, chores {Échanges} other {Échanges et cadeaux}}",
  hint: "{kind, select, chores {Les tâches} other {Les objets}} peuvent encore changer de mains si les personnes concernées sont d’accord. Le résultat de la procédure reste enregistré.",
  propose: "{kind, select, chores {Proposer un échange} other {Échanger ou offrir}}",
  earlier: "Propositions antérieures ({count, number})",
  proposes:
    "{name} propose {kind, select, chores {un échange} other {un échange ou un cadeau}}, et attend votre réponse.",
  yours: "Votre proposition",
  theirs: "Proposé par {name}",
  asked: "C’est à vous de choisir. Si vous refusez, tout reste en l’état.",
  status: {
    open: "Réponse attendue : {names}.",
    agreed:
      "Convenu. {kind, select, chores {Le tableau ci-dessus en tient compte.} other {Les lots ci-dessus en tiennent compte.}}",
    declined: "Refusée ou retirée. Rien n’a changé.",
    lapsed: "Ce n’est plus possible, car un élément a changé de mains ou le partage a été clos.",
  },
  agree: "Accepter",
  decline: "Refuser",
  withdraw: "Retirer",
  youGive: "De vous à {to}",
  youGet: "{from} vous cède",
  gives: "{from} cède à {to}",
  youTake: "Non attribué jusqu’ici, désormais à vous",
  takes: "Non attribué jusqu’ici, désormais à {to}",
  atValue:
    "Un objet compte pour sa valeur chez qui le reçoit en définitive : même un cadeau change donc les soldes.",
  partner: "Avec qui ?",
  choose: "Veuillez choisir",
  unassigned: "{kind, select, chores {Tâches non attribuées} other {Objets non attribués}}",
  taker: "À qui les attribuer ?",
  whatGive: "{kind, select, chores {Que céderiez-vous ?} other {Que donneriez-vous ?}}",
  whatGet:
    "{kind, select, chores {Prendriez-vous une tâche en retour ?} other {Souhaitez-vous quelque chose en retour ?}}",
  whichUnassigned: "{kind, select, chores {Quelles tâches ?} other {Quels objets ?}}",
  needs:
    "Rien ne change si {name} n’accepte pas. D’ici là, personne d’autre ne voit cette proposition.",
  needsAll:
    "{kind, select, chores {Tous doivent être d’accord.} other {Ce que personne n’a est à tous : tous doivent donc être d’accord.}}",
  barred:
    "{count, plural, one {Un élément n’est pas proposé ici, car les conditions ne permettent pas de l’attribuer} other {# éléments ne sont pas proposés ici, car les conditions ne permettent pas de les attribuer}} à cette personne.",
  doubled:
    "Avec « {item} », une personne aurait deux éléments du groupe « {group} », ce que les conditions ne permettent pas. Écartez-le, ou échangez-le contre l’autre.",
  send: "Envoyer la proposition",
};

export const record = {
  fingerprint: "L’empreinte du registre, qui doit être la même sur l’écran de chacun :",
  title: "Le registre, et comment le vérifier",
  hint: "Le registre consigne chaque étape de cette session, et aucune ne peut être altérée sans changer l’empreinte. Votre copie peut contenir ce que vous avez saisi en privé : réfléchissez avant de la transmettre.",
  download: "Télécharger le registre",
  file: "registre",
  verify: "Vérifier un registre",
  sealed: "Ce qui reste confidentiel",
  sealedHint:
    "Ce que chacun a saisi reste confidentiel. Le résultat ne peut être recalculé à partir du registre que si tous le dévoilent.",
  disclosed:
    "{count, plural, =0 {Personne n’a dévoilé ses réponses.} one {{names} a dévoilé ses réponses.} other {{names} ont dévoilé leurs réponses.}}",
  disclose: "Dévoiler les miennes",
  question: "Montrer à tous ce que vous avez saisi ?",
  warning: "C’est irréversible",
  consequence:
    "Les autres, la coordination et les éventuels observateurs pourront lire tout ce que vous avez saisi, y compris vos points, même si personne d’autre ne dévoile rien.",
  voluntary: "Rien ne vous y oblige. Le partage vaut dans tous les cas.",
  yes: "Dévoiler définitivement",
};
