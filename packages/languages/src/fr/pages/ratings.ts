export const form = {
  title: "Quelles tâches vous conviendraient ?",
  hint: "Indiquez celles que vous feriez volontiers et celles que vous préférez éviter. Les autres comptent comme « Ça me va ». Cela change les tâches que vous recevez, non vos heures dues.",
  duties: "Les tâches qui vous sont accessibles",
  rating: { glad: "Volontiers", fine: "Ça me va", ratherNot: "Plutôt pas" },
  seats: "{count, number} places",
  closed:
    "{count, plural, one {Une autre tâche ne vous est pas accessible, et n’apparaît donc pas} other {# autres tâches ne vous sont pas accessibles, et n’apparaissent donc pas}}.",
  privacy: {
    sealed:
      "Ni vos collègues ni la coordination ne voient vos préférences. La personne qui gère ce serveur pourrait les lire.",
    open: "Une fois le tableau établi, tous peuvent déduire vos préférences du registre. La personne qui gère ce serveur pourrait les lire avant.",
  },
  changeable: "Vous pouvez les changer tant que la dernière personne n’a pas répondu.",
  alike:
    "Les préférences comparent les tâches entre elles : les marquer toutes de la même façon revient à « Ça me va ».",
  last: "Tous les autres ont répondu : ce que vous envoyez maintenant est définitif.",
  count: { glad: "Volontiers : {count, number}", ratherNot: "Plutôt pas : {count, number}" },
  discard: "Annuler",
  send: "Envoyer mes choix",
  sent: "Vos préférences sont envoyées.",
  all: "Toutes les tâches",
  theRest: "Toutes les autres",
};

export const single = {
  title: "Une seule tâche vous est accessible : {duty}",
  hint: "Les préférences comparent les tâches entre elles : il n’y a donc rien à indiquer. La règle se fonde sur les heures que vous devez encore. Si vous souhaitez cette tâche, ou ne pouvez pas l’assurer, dites-le à la coordination.",
  go: "Continuer",
  done: "Vous avez répondu",
  doneHint: "Le tableau est calculé quand tous ont répondu. Vous pouvez fermer cette page.",
};

export const due = {
  title: "Vos heures dues : {hours, number}",
  counted: "Déjà compté : {counted}.",
  range: "Vous recevrez entre {min, number} et {max, number} heures de ce qui est à répartir.",
};

export const sent = {
  title: "Vos préférences sont enregistrées",
  locked: "Vos préférences sont verrouillées",
  hint: "Le tableau est calculé quand tous ont répondu. Vous pouvez fermer cette page et revenir plus tard.",
  earlierSealed:
    "Cet accès a été renouvelé. Les préférences envoyées avec l’ancien lien comptent, mais ne sont pas affichées, au cas où le nouveau serait en d’autres mains.",
  change: "Changer mes préférences",
  lock: "Verrouiller mes préférences",
  lockQuestion: "Verrouiller vos préférences ?",
  lockHint:
    "C’est pour qui organise le partage ou gère son serveur. Vos préférences deviennent définitives, et les autres voient que vous ne pouvez pas les ajuster aux leurs. Cela ne change rien à vos tâches.",
};

export const awaited = {
  count:
    "{count, plural, =0 {Personne n’a encore donné ses préférences} one {# personne sur {total, number} a donné ses préférences} other {# personnes sur {total, number} ont donné leurs préférences}}",
  names: "Nous attendons {names}.",
  locked:
    "{names} {count, plural, one {a verrouillé ses} other {ont verrouillé leurs}} préférences.",
  paused:
    "La session est en pause. On peut encore donner ses préférences, mais rien n’est réparti avant la reprise.",
};
