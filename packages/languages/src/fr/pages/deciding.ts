export const rules = {
  question: "Et si quelqu’un ne répond pas ?",
  decidedBy: { everybody: "Nous attendons tout le monde", facilitator: "La coordination décide" },
  decidedByHint: {
    everybody:
      "Rien n’est décidé à la place de qui ne répond pas, et personne ne peut passer outre au résultat.",
    facilitator:
      "Après une échéance, une réponse par défaut s’applique à qui n’a pas répondu. La coordination peut aussi modifier le résultat, puis le clore après un délai d’objection. L’invitation le précise.",
  },
  title: "La coordination a le dernier mot",
  may: "Pour que le silence d’une personne ne bloque pas les autres, la coordination peut :",
  goOn: "poursuivre après une échéance, avec une réponse par défaut pour qui n’a pas répondu.",
  adopt: "adopter le meilleur partage trouvé, si le temps de recherche est écoulé.",
  amend: "modifier le partage, pour un motif visible de tous.",
  close: "clore le partage après un délai d’objection, même si quelqu’un s’y oppose.",
  standIn: {
    fine: "Pour cette personne, chaque tâche compte alors comme « Ça me va ».",
    value: "Ses points suivent alors la valeur de chaque objet.",
    alike:
      "Ses points sont alors les mêmes pour tous les objets, car certains n’ont pas de valeur indiquée.",
    open: "Ses points suivent alors la valeur de chaque objet, ou sont tous égaux s’il manque une valeur.",
  },
  atValue: "Les objets comptent pour leur valeur",
  settlement: {
    payments: "Qui reçoit plus que sa part verse la différence à ceux qui reçoivent moins.",
    residue:
      "Qui reçoit plus que sa part reçoit d’autant moins sur le reste de la succession, et inversement.",
  },
};
