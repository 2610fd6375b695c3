export const upload = {
  takeOf: "Photographier {name}",
  choose: "Choisir une photo",
  replace: "Remplacer la photo",
  remove: "Retirer la photo",
  saved: "La photo de « {name} » est enregistrée.",
  notSaved: "La photo de « {name} » n’a pas été enregistrée",
  retry: "Réessayer",
  many: "Ajouter plusieurs photos",
  manyHint:
    "Un fichier qui porte le nom d’un objet, comme « Horloge.jpg », lui est associé. Seules les personnes de cette session voient les photos, et les données de localisation sont effacées.",
  matched: "{count, plural, one {# photo est associée} other {# photos sont associées}}",
  unmatched:
    "{count, plural, one {# photo n’a} other {# photos n’ont}} pas encore d’objet. Indiquez-en un, ou écartez la photo.",
  itemOf: "Objet sur {file}",
  unknown: "Aucun objet ne porte ce nom.",
  twice: "Une autre photo est déjà prévue pour cet objet.",
  replaces: "Remplace sa photo actuelle.",
  upload: "Envoyer {count, plural, one {# photo} other {# photos}}",
  progress: "Envoyées : {done, number} sur {total, number}",
};

export const first = {
  title: "Dressez la liste",
  hint: "Parcourez la maison avec votre téléphone. Si ceci n’est pas votre téléphone, ouvrez-y d’abord votre lien personnel.",
  begin: "Commencer par une pièce",
};

export const walk = {
  open: "Photographier pièce par pièce",
  propose: "Proposer avec des photos",
  hint: "Prenez une photo de chaque objet. Il entre aussitôt dans la liste, avec un numéro. Vous pourrez le nommer plus tard, si vous voulez.",
  proposeHint:
    "Prenez une photo de chaque objet manquant. La coordination décide de l’ajouter ou non à la liste.",
  whichRoom: "Dans quelle pièce êtes-vous ?",
  rooms: "Salon|Cuisine|Salle à manger|Chambre|Bureau|Entrée|Grenier|Cave|Garage",
  otherRoom: "Une autre pièce",
  enter: "Choisir",
  noRoom: "Veuillez nommer la pièce.",
  take: "Prendre une photo",
  gallery: "Choisir dans la galerie",
  taken: "{count, plural, one {# photo ajoutée} other {# photos ajoutées}}",
  inRoom:
    "{count, plural, =0 {Pas encore de photo ici. Prenez-en une de chaque objet.} one {# photo ici. Touchez-la pour la vérifier.} other {# photos ici. Touchez-en une pour la vérifier.}}",
  latest: "Dernières photos",
  unsent: "Pas encore envoyée",
  undo: "Retirer cette photo",
  removeItem: "Retirer la photo et l’objet",
  quota: "Photos dans cette session : {count, number} sur {quota, number} au plus.",
  full: "La limite de {quota, number} photos est atteinte. Retirez-en pour en prendre d’autres.",
  privacy:
    "Seules les personnes de cette session les voient, et les données de localisation restent sur votre appareil.",
  nextRoom: "Pièce suivante",
  done: "Terminé",
};

export const queue = {
  waiting: "{count, plural, one {# photo} other {# photos}} en attente",
  stalled: "Pas de connexion pour l’instant. Nous réessayons.",
  safe: "Si vous fermez cette page, l’envoi reprendra à votre retour.",
  keepOpen: "Veuillez laisser cette page ouverte.",
  refused: "{count, plural, one {# photo n’est} other {# photos ne sont}} pas sur la liste",
  closed: "La liste a été close entre-temps.",
  kept: "{count, plural, one {Elle reste sur cet appareil et sera envoyée} other {Elles restent sur cet appareil et seront envoyées}} si cela devient possible.",
  save: "{count, plural, one {Enregistrer la photo} other {Enregistrer les photos}}",
  discard: "Supprimer",
  discardQuestion: "Supprimer {count, plural, one {# photo} other {# photos}} ?",
  discardHint:
    "Une photo prise sur cette page n’est pas dans votre galerie : enregistrez d’abord ce dont vous avez besoin.",
  unreadable: {
    title:
      "{count, plural, one {# fichier n’a pas pu être lu} other {# fichiers n’ont pas pu être lus}} comme photo",
    hint: "Beaucoup de navigateurs n’ouvrent pas les photos HEIC. Veuillez choisir un JPEG, ou reprendre la photo.",
  },
  interrupted: {
    title:
      "{count, plural, one {# photo n’a pas été ajoutée} other {# photos n’ont pas été ajoutées}}",
    hint: "La page a été fermée trop tôt. Veuillez ajouter de nouveau ce qui manque.",
  },
  more: "{count, plural, one {# autre} other {# autres}}",
  understood: "Compris",
};

export const naming = {
  open: "Nommer et estimer les objets",
  name: "Nom",
  value: "Valeur",
  place: "Photo {place, number} sur {total, number}. Les deux champs sont facultatifs.",
  room: "Aller à une pièce",
  next: "Valider et continuer",
  finish: "Valider et fermer",
  previous: "Retour",
};

export const proposals = {
  withdraw: "Retirer",
  accept: {
    all: "Ajouter les {count, number}",
    question: "Ajouter les {count, number} propositions à la liste ?",
    hint: "Vous pourrez encore nommer, estimer ou retirer chacune.",
  },
  decline: {
    all: "Tout refuser",
    question: "Refuser les {count, number} propositions ?",
    hint: "Leurs photos sont supprimées. Tous verront ce qui a été refusé.",
  },
};
