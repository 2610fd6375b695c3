export const form = {
  nextYear: "Reprendre l’an prochain",
  midYear: "Répartir une tâche vacante ou nouvelle",
  again: "Recommencer avec une copie",
  hint: "Une nouvelle session avec la même liste, les mêmes photos, personnes et règles, et de nouvelles invitations. Les points ne sont pas repris.",
  title: "Titre de la nouvelle session",
  addresses: "Envoyer maintenant les invitations par courriel",
  addressesHint:
    "Elles iront aux adresses de cette session. Sinon, la copie n’aura pas d’adresses.",
  unfilled: "Non pourvue",
  create: "Créer la copie",
};

export const nextYear = {
  hint: "Une nouvelle session avec les mêmes tâches, personnes et conditions, modifiable avant de commencer. Chacun redonne ses préférences, et les dispenses de cette année prennent fin.",
  carried: "Report sur l’an prochain",
  carriedHint:
    "Qui a des heures en plus en fera d’autant moins l’an prochain, et inversement. Ce sont les heures du tableau actuel.",
  who: "Qui continue ?",
  whoHint:
    "Cochez ceux qui gardent leur place. Toutes les autres places sont réparties de nouveau.",
};

export const midYear = {
  suggestedTitle: "{title} (en cours d’année)",
  hint: "Une nouvelle session ne répartit que ce qui est vacant ou ajouté. Chacun garde le reste, et ces heures comptent. Son tableau remplace ensuite celui-ci, y compris pour la session de l’an prochain.",
  which: "Quelles places se libèrent ?",
  whichHint:
    "Qui quitte une place ne la recevra pas de nouveau. Pour une nouvelle tâche, ne cochez rien et ajoutez-la dans la nouvelle session.",
};
