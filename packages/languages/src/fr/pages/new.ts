export const page = {
  heading: "Préparer un partage",
  lead: "Vous pouvez tout changer tant que vous n’avez pas commencé. Ce que vous saisissez est gardé sur cet appareil.",
  occasion: "1. L’occasion",
  templateQuestion: "Que partagez-vous ?",
  template: {
    estate: "Une succession",
    duties: "Les tâches d’un département",
    other: "Autre chose",
  },
  templateHint: {
    estate: "Des biens, entre héritiers",
    duties: "Des tâches, entre collègues",
    other: "Toute liste, dans tout groupe",
  },
  otherTemplate: "Partager autre chose",
  title: "Titre",
  titleHint: {
    estate: "Tous le verront. Par exemple : La maison de maman",
    duties: "Tous le verront. Par exemple : Commissions de l’an prochain",
    other: "Tous le verront. Par exemple : La colocation",
  },
  noTitle: "Veuillez donner un titre.",
  items: "2. La liste",
  itemsHint:
    "Inscrivez ce qui ne peut être coupé ou ne doit pas être vendu. Les photos peuvent être ajoutées ensuite.",
  list: "Éléments",
  noItems: "Veuillez ajouter au moins un élément.",
  noList: "Je n’ai pas de liste, je prendrai des photos",
  noListHint:
    "Une fois la session créée, parcourez les pièces avec votre téléphone. Chaque photo devient un objet de la liste.",
  clear: "Vider la liste",
  clearQuestion: "Retirer les {count, number} éléments ?",
  clearHint: "Le titre, les personnes et les règles restent.",
  people: "3. Les personnes",
  peopleHint: "Chacune reçoit un lien privé. Aucun compte n’est nécessaire.",
  peopleHintMail:
    "Chacune reçoit un lien privé. Si vous indiquez son adresse, nous l’envoyons dès la création de la session.",
  rules: "4. Les règles",
  create: "Créer la session",
  createHint:
    "Vous inviterez ensuite les autres. Rien n’est partagé tant que vous n’avez pas choisi « Commencer ».",
  incomplete:
    "Quelque chose manque ou ne convient pas plus haut. Veuillez lire les remarques en rouge.",
};

export const examples = {
  title: { estate: "Souvent sur une telle liste", duties: "Tâches courantes" },
  add: "Ajouter {name}",
  examples: {
    estate:
      "Table de salle à manger|Fauteuil|Secrétaire|Piano|Horloge|Tableaux|Albums de photos|Lettres et carnets|Alliance|Bijoux|Montre|Service en porcelaine|Argenterie|Cahier de recettes|Livres|Disques|Outils|Machine à coudre|Décorations de Noël|Voiture",
    duties:
      "Admissions|Jury d’examens|Emplois du temps|Suivi des étudiants|Séminaire|Lien avec la bibliothèque|Portes ouvertes|Comité de sélection|Comité d’éthique|Hygiène et sécurité|Site web|Comptes rendus",
  },
};

export const department = {
  people: "2. Les collègues",
  peopleHint:
    "Chaque personne a un taux d’activité, et peut avoir des étiquettes, comme son grade, et des heures reportées de l’an dernier.",
  tooFew: "Veuillez ajouter au moins deux collègues.",
  duties: "3. Les tâches",
  dutiesHint:
    "Chacune a des heures et des places, et peut n’être ouverte qu’à certaines personnes.",
  noDuties: "Veuillez ajouter au moins une tâche.",
  tooManySeats: "Une liste compte au plus {limit, number} places.",
  rulesHint:
    "Chaque personne donne ses préférences une fois. Le tableau lui attribue ensuite à peu près ses heures dues, dans des tâches qui lui conviennent autant que possible.",
};
