export const preview = {
  paste: "Ou collez les cellules",
  pasteHint: {
    duties: "Avec des en-têtes comme Tâche, Places, Heures et Qui peut l’assurer.",
    people: "Avec des en-têtes comme Nom, Grade, Taux d’activité, Report et Courriel.",
  },
  preview: "Aperçu",
  mapping: "Que contient chaque colonne ?",
  sheet: "Feuille",
  header: "Ligne des en-têtes",
  noHeader: "Aucune",
  row: "Ligne {number} : {text}",
  column: "Colonne {letter} : {text}",
  unused: "L’écarter",
  decimalMark: "Comment les nombres sont-ils écrits ?",
  undecided: "Veuillez choisir",
  known: "Déjà sur la liste, et sans changement ({count, number}) : {names}.",
  add: {
    duties: "Ajouter {count, plural, =0 {les tâches} one {# tâche} other {# tâches}}",
    people: "Ajouter {count, plural, =0 {les collègues} one {# collègue} other {# collègues}}",
  },
  added: "Le tableau a été ajouté.",
  tooMany: {
    duties: "Une liste compte au plus {limit, number} places, et cela en ferait {total, number}.",
    people:
      "Une session compte au plus {limit, number} personnes, et cela en ferait {total, number}.",
  },
  unknownTags: "Personne n’a encore ces étiquettes : {tags}. Nous vous demanderons qui les a.",
  unknownHolders:
    "Ces noms ne correspondent à personne ou à aucune place libre : {names}. Leurs places restent libres tant que vous n’avez pas dit de qui il s’agit.",
  notes:
    "Les remarques aident à savoir qui peut assurer quoi. Elles restent sur cet appareil, et les collègues ne les voient jamais.",
  noMail: "Ce serveur n’envoie pas de courriels : les adresses sont donc écartées.",
};

export const dutyRoles = {
  name: "La tâche",
  totalHours: "Heures de toutes les places réunies",
  hours: "Heures d’une place",
  seats: "Places",
  who: "Qui peut l’assurer",
  excludes: "Incompatible avec",
  holder: "Qui continue, ou oui et non",
  incumbent: "Qui l’assure actuellement",
  category: "Catégorie",
  description: "Description",
};

export const personRoles = {
  firstName: "Prénom",
  name: "Nom",
  load: "Taux d’activité",
  tags: "Étiquettes, comme le grade",
  carried: "Heures reportées",
  email: "Courriel",
  note: "Remarque",
};

export const remarks = {
  "no-rows": "Le tableau n’a aucune ligne à lire.",
  "no-name-column": "Aucune colonne ne contient les noms. Veuillez en choisir une.",
  "bad-seats":
    "Une tâche a un nombre entier de places, jusqu’à {limit, number}. Celle-ci en a {seats}.",
  "too-many-seats": "Le tableau compte plus de {limit, number} places.",
  "negative-hours": "Les heures ne peuvent pas être négatives.",
  "too-many-tags": "Cette ligne compte plus de {limit, number} étiquettes ou noms.",
  "too-many-colleagues": "Le tableau compte plus de {limit, number} personnes.",
  "bad-load":
    "« {text} » n’est pas un taux d’activité. Écrivez par exemple 0,5, 50 % ou 1/2, jusqu’à {limit, number} %.",
  "mixed-loads":
    "Le taux « {text} » ne cadre pas avec les nombres plus élevés de sa colonne. Écrivez tous les taux de la même façon.",
  "bad-email": "« {text} » n’est pas une adresse de courriel.",
  "columns-guessed":
    "Le tableau n’a pas d’en-têtes : ses colonnes ont été devinées. Veuillez les vérifier.",
  "column-unused":
    "La colonne {column}, « {text} », a été écartée. Vous pouvez indiquer ci-dessous ce qu’elle contient.",
  "unheaded-column-unused":
    "La colonne {column} a été écartée. Vous pouvez indiquer ci-dessous ce qu’elle contient.",
  "no-hours-column":
    "Aucune colonne ne donne d’heures. Sans elles, toutes les tâches pèsent autant.",
  "no-hours": "« {name} » n’a pas d’heures, et ne compte donc dans les heures dues de personne.",
  "hours-shared":
    "Les heures de la colonne « {text} » ont été divisées entre les places de chaque tâche.",
  "short-period":
    "« {text} » semble donner des heures par semaine ou par mois. Chacun peut s’écarter d’au moins 10 heures de ses heures dues : indiquez donc celles de toute l’année.",
  "incumbents-continue":
    "Les personnes de la colonne {column} gardent leurs tâches. Si ce n’est pas voulu, écartez la colonne.",
  "holder-unnamed": "Quelqu’un doit continuer, mais la ligne ne dit pas qui.",
  "section-read": "« {text} » a été lu comme la catégorie des tâches qui suivent.",
  "no-seats": "La tâche « {name} » n’a pas de places et a été écartée.",
  "further-seat": "« {name} » a été ajouté aux places de la ligne {first}.",
  "wish-unused": "« {text} » n’est qu’une préférence, et n’exclut donc personne.",
  "term-in-description":
    "« {text} » est gardé comme description et n’exclut personne. Pour en faire une condition, lisez sa colonne comme « Qui peut l’assurer ».",
  "unknown-duty":
    "« {text} » ne désigne pas clairement une autre tâche du tableau, et n’exclut donc rien.",
  "exclusions-joined":
    "Les tâches « {first} » et « {second} » seront aussi incompatibles, car les incompatibilités qui ont une tâche en commun forment un seul groupe.",
  "load-scaled":
    "Le plus grand nombre de la colonne {column}, {full}, a été lu comme un temps plein.",
  "load-rounded": "Le taux « {text} » a été arrondi à {load} %.",
  "load-assumed": "{name} n’a pas de taux dans le tableau, et a reçu un temps plein.",
  "no-load": "{name} a un taux de 0, et sa ligne a été écartée.",
  "carried-sign":
    "Dans la colonne {column}, un nombre positif a été lu comme des heures en plus l’an dernier, et un nombre négatif comme des heures en moins.",
  "carried-in-note": "Les heures reportées ont été tirées de la remarque « {text} ».",
  "holder-in-note":
    "La remarque « {text} » ne compte que si la tâche elle-même indique qui l’assure.",
  "carried-unclear":
    "La remarque « {text} » n’a pas été lue comme un report d’heures. Vous pourrez le saisir ensuite.",
};
