export const helper = {
  ask: "Je réponds pour {name}",
  optional: "Votre nom, si vous répondez pour {name}",
  hint: "Tous verront que vous avez répondu pour {name}.",
  mark: "Saisi en son nom par {helper}",
  points: "{helper} a saisi les points pour {name}.",
};

export const paper = {
  offer: "Vous aidez {name} avec une liste imprimée ?",
  offerHint:
    "{name} coche une liste imprimée, et vous saisissez ici ce qui est coché. Tous verront que c’est vous.",
  enter: "Saisir la liste cochée",
  title: "La liste cochée par {name}",
  hint: "Recopiez les numéros des lignes cochées, par exemple : 3, 7, 12-15. Comparez ensuite au papier les noms qui s’affichent.",
  column: "Coché sous « {heading} »",
  unknown: "La liste imprimée n’a pas de ligne {numbers}.",
  repeated:
    "Déjà saisi dans une colonne plus haut : {numbers}. Chaque ligne ne doit figurer que dans une colonne.",
  count:
    "{count, plural, =0 {Rien n’est coché : {name} ne demande donc rien.} other {Cochés : # sur {total, number}. Les autres ne reçoivent pas de points.}}",
  helper: "Votre propre nom",
  noHelper: "Veuillez dire qui vous êtes.",
  last: "Tous les autres ont donné leurs points : ceux-ci seront définitifs dès l’envoi.",
  send: "Envoyer pour {name}",
  sent: "Les points sont enregistrés pour {name}.",
};

export const print = {
  title: "Pour une personne sans téléphone",
  hint: "Imprimez sa liste pour qu’elle la coche. Une personne de son choix ouvre ensuite son invitation et saisit ce qui est coché. Comme elle verra ses souhaits, mieux vaut qu’elle soit étrangère au partage.",
  for: "La liste de qui ?",
};
