export const listWords = {
  // A "bureau" is as often a desk, so it is not among them.
  room: /chambre( (à coucher|principale|d'\S+|(de|des|du) \S+))?|salle (à manger|a manger|de \S+|d'eau)|salon|séjour|cuisine|cellier|entrée|couloir|palier|grenier|combles|cave|sous-sol|atelier|grange|remise|buanderie|débarras|jardin|véranda|terrasse|balcon|rez-de-chaussée|étage/,
  beforeRoom: /grande?|petite?|premier|deuxième/,
  group:
    /meubles|mobilier|bijoux|électroménager|tableaux|livres|outils|vêtements|véhicules|vaisselle|argenterie|linge|divers|autres|enseignement|recherche/,
  interval:
    /quotidien(ne)?s?|hebdomadaires?|mensuel(le)?s?|annuel(le)?s?|chaque (jour|semaine|mois)|(lun|mar|mercre|jeu|vendre|same)di|dimanche/,
  counted: /objets?|pièces?|articles?/,
  title: /inventaire|succession|partage|héritage/,
  otherColumn:
    /état|etat|série|modèle|marque|fabricant|année|époque|couleur|taille|matière|lien|facture|propriétaire|héritiers?|bénéficiaire|attributaire|qui|quand|fréquence|vendu|référence|réf|devise/,
  dutyColumn: /tâches?|corvées?/,
  afterChiefWord: /de|du|des|au|en|par|selon|à/,
  valueEnding: /valeurs|coûts|montants/,
  each: /chacune?|(la|par) pièce|(à )?l'unité|(prix|valeur|coût) unitaire/,
  presentValue: /actuel(le)?|vénale|marché|prisée|décès/,
  newValue: /remplacement|assurance|neuf/,
  pastValue: /achat|payé|origine/,
  price: /prix|coût/,
  beforeAmount: /valeur|estimée?s?( à)?|environ|env|prix/,
  terms: /à débattre|négociable|vendue?|réservée?/,
  currency: /euros?/,
  upTo: /à|ou/,
  totalWord: /sous[- ]total/,
  totalOf: /de la|des?|du|pour/,
  afterTotal:
    /nombre d(e|'\w+)|(part )?par (héritier|personne|enfant)|divisé par|moyenne|moins|actif net|tva|différence/,
  greeting: /bonjour|bonsoir|salut|chers?|chères?/,
  closing:
    /(bien )?(cordialement|amicalement|affectueusement)|amitiés|(grosses )?bises|bisous|merci|bien à vous|à bientôt|je (vous |t')embrasse/,
  opener: /voici|ci-(joint|dessous)|veuillez|merci de|comme convenu|je|nous|les (valeurs|prix)/,
  signature: /signé|fait à|lu et approuvé/,
  example: /exemple|p\. ?ex/,
  prompt: /(saisir|saisissez|indiquez) .*/,
  time: /jour|semaine|mois/,
  timeName:
    /(lun|mar|mercre|jeu|vendre|same)di|dimanche|janvier|février|mars|avril|mai|juin|juillet|août|aout|septembre|octobre|novembre|décembre/,
  chore:
    /(nettoy|aspirat|balay|repass|arros)\w*|laver|ranger|tondre|ménage|vaisselle|lessive|poubelles?|vitres/,
  numberLabel: /n°/,
  and: /et/,
  summary: /résumé|récapitulatif|synthèse|légende/,
  count: /nombre|numéro/,
  ditto: /idem\.?|id\./,
  unnamedSheet: /feuil(le)?|tableau/,
  otherSheet:
    /résumé|récapitulatif|synthèse|totaux|mode d'emploi|aide|exemples?|héritiers|personnes|vendus?|dettes|passif|dépenses|frais|paiements|calendrier/,
};
