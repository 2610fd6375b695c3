export const remarks = {
  "empty-column": "La colonne « {text} » est vide.",
  "empty-row": "La ligne « {text} » ne contient aucune réponse.",
  "whose-figures": "On ne sait pas quels chiffres sont les vôtres. Choisissez-les.",
  "unknown-word": "Indiquez ce que vaut la réponse « {word} ».",
  "unknown-blank": "Indiquez ce que vaut un élément sans réponse.",
  "bad-rank":
    "« {text} », en colonne {column}, n’est pas un rang. Il faut un nombre entier à partir de 1.",
  "people-in-rows": "Chaque ligne a été lue comme celle d’une personne : {names}.",
  "people-in-columns":
    "Chaque colonne a été lue comme celle d’une personne : {names}. S’il s’agit d’éléments de la liste, le tableau est inversé.",
  "sheet-per-person": "Chaque feuille a été lue comme celle d’une personne : {names}.",
  "sheets-joined": "Ces feuilles ont été lues comme une seule liste : {names}.",
  "ranks-read":
    "Les réponses ont été lues comme des rangs ({names}). Le rang 1 compte {first, number}, et le rang {lowest, number} compte {last, number}.",
  "like-ranks":
    "Pour {names}, les chiffres ressemblent à des rangs, mais ont été lus comme des points : le plus élevé compte le plus.",
  "blanks-counted": "Un élément sans réponse compte {figure, number}.",
  "order-read":
    "L’ordre des éléments a été lu comme un classement, en commençant par le premier choix.",
  unanswered: "Lus comme des éléments, bien que personne n’y ait répondu : {names}.",
  "only-chosen": "Le tableau ne cite que les éléments choisis par quelqu’un.",
  "chosen-twice": "« {name} » figure deux fois parmi les choix, et c’est le premier qui compte.",
  "earlier-answer":
    "Cette réponse de « {name} » a été écartée, car la ligne {later} en contient une plus récente.",
  "form-columns": "Les colonnes propres au formulaire ont été écartées : {names}.",
  "question-skipped": "La colonne « {text} » a été écartée, car elle ne note aucun élément.",
  "question-repeated":
    "La colonne « {text} » a été écartée, car une précédente note déjà cet élément.",
  "row-skipped": "« {text} » a été écarté, car ce n’est pas une personne.",
  "nameless-row": "Ceci a été écarté, faute de nom.",
  "heading-skipped": "« {text} » a été écarté, car c’est un intitulé.",
  "like-total":
    "« {name} » a été lu comme un élément, mais ses chiffres sont la somme de ceux du dessus.",
  "odd-total":
    "« {name} » a été lu comme une personne, mais ses chiffres totalisent {own, number}, contre {total, number} pour d’autres.",
  "entitlement-skipped":
    "« {text} » a été écarté, car c’est la part de chaque personne et non un élément.",
  "value-taken": "Les chiffres viennent de la colonne « {text} ». Vérifiez que ce sont les vôtres.",
  "nothing-named": "Aucune ligne ou colonne à garder ou à écarter ne s’appelle « {name} ».",
};

export const form = {
  row: "Quelle ligne est la vôtre ?",
  earlier: "{name} (plus ancienne, ligne {row})",
  undecided: "Veuillez choisir",
  likeRanks: "Ces chiffres ressemblent à des rangs",
  meaning: "Que signifient les chiffres ?",
  points: "Des points : le plus élevé compte le plus",
  ranks: "Des rangs : 1 est mon premier choix",
  worth: {
    goods: "Que vaut chaque réponse pour vous ?",
    chores: "Combien pèse une tâche pour chaque réponse ?",
    mixed: "Que vaut chaque réponse pour vous ?",
  },
  worthHint: {
    goods: "Seules les proportions comptent : 6 vaut autant que trois fois 2.",
    chores: "Plus une tâche vous pèse, plus son chiffre est élevé.",
    mixed: "Seules les proportions comptent. Mettez un signe moins à ce qui vous pèse.",
  },
  changeRanks: "Changer ce que compte chaque rang",
  rank: "Rang {rank, number}",
  blank: "Sans réponse",
  count: "{count, plural, one {# élément} other {# éléments}}",
  leftOut: "Écarté",
  answer: "Réponse : {text}",
  countAs: "Compter « {name} » comme",
  leaveOut: "L’écarter",
  countFor: "Le compter pour {name}",
};
