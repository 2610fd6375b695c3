export const figures = {
  hours: "{hours, plural, one {# heure} other {# heures}}",
  over: "{hours, plural, one {# heure} other {# heures}} en plus",
  under: "{hours, plural, one {# heure} other {# heures}} en moins",
  even: "le compte est juste",
  carriedOver: "{hours, plural, one {# heure} other {# heures}} en plus l’an dernier",
  carriedUnder: "{hours, plural, one {# heure} other {# heures}} en moins l’an dernier",
};

export const sittingOut = {
  title: "Vous n’avez pas de préférences à donner",
  covered:
    "Vos heures dues sont de {due, number}, et vous en avez déjà {counted, number}, par les tâches que vous gardez ou depuis l’an dernier. La règle ne vous attribue donc pas d’autre tâche.",
  nothingOpen:
    "Aucune des tâches à répartir ne vous est accessible : elles sont destinées à d’autres, incompatibles avec une de vos fonctions, ou vous avez une dispense. La règle ne vous attribue donc pas d’autre tâche.",
  othersOwe:
    "Vos collègues sont tellement plus loin de leurs heures dues que toutes les tâches à répartir leur reviennent. La règle ne vous attribue donc pas d’autre tâche.",
  next: "Personne ne vous attend. Vous verrez ici le tableau des tâches quand les autres auront répondu.",
};
