export const answerWords = {
  ordinals:
    "premier|première deuxième|seconde? troisième quatrième cinquième sixième septième huitième neuvième dixième",
  ordinalEnding: /er|[èe]?re|[èe]me|e(?= \p{L})/u,
  choice: /choix|vœu|voeu|souhait|préférence|priorité/,
  ranks:
    /classement|ordre de (préférence|priorité)|1 ?= ?(le |la |mon |votre )?(meilleur|plus|premier|préférée?)/,
  perhapsRanks: /ordre|classez|priorité|préférence|choix/,
  rating: /1 ?= ?(pas du tout|le moins|peu)|([2-9]|10) ?= ?(le plus|beaucoup|énormément)/,
  person:
    /personnes?|héritiers?|héritières?|bénéficiaires?|membres?|collègues?|enseignant(e|s)?|qui|qui (êtes-vous|es-tu)|(quel est )?(votre|ton) nom.*|nom complet|nom et prénom/,
  wantedBy: /(demandé|souhaité|voulu) par|qui le (veut|souhaite)|intéressés/,
  ownName: /nom|qui (êtes-vous|etes-vous|es-tu)|comment (vous appelez-vous|t'appelles-tu)/,
  firstName: /prénom/,
  lastName: /nom de famille|^nom$/,
  address: /(adresse )?(courriel|e-?mail)|adresse de messagerie|nom d'utilisateur/,
  time: /horodateur|horodatage|heure de (début|fin|la dernière modification)|date d'envoi/,
  bookkeeping: /langue|total des points/,
  aboutPerson:
    /(votre |ton )?(âge|téléphone|portable|département|lien de parenté|quotité|taux d'activité)/,
  aboutItem:
    /référence|année|époque|âge|taille|poids \(k?g\)|fréquence|durée|écart|différence|gagnant/,
  entitlement: /quote-part|part (de la succession|successorale)|quotité/,
  pile: /essentiels?|indispensables?|j'aimerais|volontiers|plutôt pas|je (veux|ne veux pas)/,
  option: /proposition/,
  article: /le|la|les/,
  asking: /notez|évaluez|classez|combien|à quel point/,
  whichItem: /quel(le)?s?|lequel|laquelle|préférée?/,
  prose: /commentaires?|remarques?|autre chose|pourquoi|motifs?/,
  ticking: /cochez|sélectionnez|choisissez/,
  nothing: /aucune?|rien|sans préférence|anonyme/,
  answer: /oui|non|peut-être|jamais|vrai|faux|volontiers|j'adore|j'aime(rais)?|peu importe/,
  pollAnswer: /si (besoin|nécessaire)/,
  appraisal: /estimée?|prisée|vénale|expertise|assurance|marché|enchères|achat/,
  value: /valeur|prix|coût|heures/,
  // No usual surname is one of those words.
  surname: /(?!)/,
  sum: /somme|totaux|utilisés|attribués|contrôle/,
  budget: /crédit/,
  tally: /points (utilisés|donnés|attribués|restants|disponibles)|reste( à répartir)?|moyenne/,
};
