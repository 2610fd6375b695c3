export const form = {
  person: "Personne {number, number}",
  emailOf: "Courriel de la personne {number, number} (facultatif)",
  name: "Nom",
  email: "Courriel (facultatif)",
  remove: "Retirer la personne {number, number}",
  add: "Ajouter une personne",
  noName: "Veuillez saisir un nom.",
  taken: "Une autre personne porte ce nom. Veuillez ajouter un nom de famille ou une initiale.",
  badEmail: "Cela ne ressemble pas à une adresse de courriel.",
  full: "Une session compte au plus {limit, number} personnes.",
  unequal: "Les parts ne sont pas égales",
  me: "Je suis l’une de ces personnes",
  meHint:
    "Vous participez comme les autres, et ne voyez pas plus leurs souhaits qu’ils ne voient les vôtres.",
  which: "Laquelle êtes-vous ?",
  ownEmail: "Votre propre courriel (facultatif)",
  ownEmailHint:
    "Nous y envoyons votre lien personnel, qui permet de coordonner la session : vérifiez donc l’adresse. Nous vous informons aussi d’une échéance dépassée, du résultat, et avant la suppression de la session.",
};

export const parts = {
  title: "La part de chacun",
  hint: "Saisissez des fractions ou des pourcentages, comme 1/2, 12,5 % ou 33⅓. Les personnes laissées en blanc se partagent le reste à égalité.",
  of: "Part pour {name}",
  bad: "Veuillez saisir une part supérieure à zéro, comme 1/4 ou 25 %.",
  whole: "Les parts font bien le total.",
  proportions:
    "Ces nombres totalisent {sum, number} : ils comptent donc comme des proportions, indiquées à côté. S’il s’agit de pourcentages, ajoutez le signe %.",
  notWhole: "Les parts ne font pas le total",
  fraction: "{fraction} ({percent})",
  short: "Ensemble, elles font {sum} : il manque {gap}.",
  over: "Ensemble, elles font {sum}, soit {gap} de trop.",
  thirds: "Si un pourcentage est arrondi, saisissez plutôt la fraction, comme 1/3 pour 33,33 %.",
  "nothing-left": "Les parts font déjà le total : il ne reste rien pour les champs vides.",
  "too-fine":
    "Ces parts sont trop fines pour être gardées exactement. Veuillez utiliser des fractions plus simples, ou des pourcentages à deux décimales.",
};
