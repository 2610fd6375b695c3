export const common = {
  close: "Fermer",
  back: "Revenir",
  loading: "Un instant…",
  earlier: "Voir les précédents",
  copy: "Copier le lien",
  copied: "Copié",
  copyByHand: "Le lien est sélectionné. Veuillez le copier depuis le champ.",
  qr: "Code QR",
  qrOf: "Code QR : {label}",
  reconnecting: "Reconnexion… Ce que vous avez saisi est conservé.",
  home: "Aller à l’accueil",
  notFound: "Cette page n’existe pas",
  notFoundHint:
    "Si quelqu’un vous a envoyé ce lien, veuillez vérifier qu’il a été copié en entier.",
  crashed: "Cette page n’a pas pu s’afficher",
  crashedHint: "La connexion a peut-être été perdue. Ce que vous avez envoyé est conservé.",
  reload: "La recharger",
};

export const refusals = {
  invalid: "Quelque chose ne va pas dans cette saisie. Rien n’a été changé.",
  unauthorized: "Ce lien ne fonctionne plus. Veuillez en demander un autre à la coordination.",
  forbidden: "Votre lien ne le permet pas.",
  "not-found": "C’est introuvable. Cela a peut-être été supprimé.",
  "invite-spent": "Cette invitation a déjà été utilisée, ou a été retirée.",
  "wrong-status": "La session a avancé : ce n’est plus possible.",
  paused: "La session est en pause. Veuillez réessayer à la reprise.",
  "not-your-turn": "Ce n’est pas encore à vous.",
  "stale-round": "Ce tour est déjà terminé, peut-être sur un autre de vos appareils.",
  "already-named": "Vous avez déjà demandé cet ensemble. Veuillez en choisir un autre.",
  "unknown-item": "L’un de ces éléments n’est plus sur la liste.",
  "unknown-party": "Cette personne n’est plus dans la session.",
  "duplicate-name": "Ce nom est déjà sur la liste. Veuillez en choisir un autre.",
  "bundle-size": "Cela ne respecte pas la règle sur le nombre d’éléments par personne.",
  "too-many-items": "Il y a trop d’éléments. Faites un tri préalable, ou mettez-en de côté.",
  "mddp-too-large":
    "La règle des marques n’admet pas autant d’éléments. Choisissez la règle « Personne ne préfère le lot d’un autre ».",
  "order-fixed":
    "L’ordre de parole a été fixé au premier lancement : il ne peut pas changer, et personne ne peut être ajouté.",
  "points-locked": "Ces points sont définitifs et ne peuvent plus changer.",
  "needs-due":
    "Les parts inégales, les groupes et les limites sur qui peut recevoir un élément demandent de choisir « Donner des points une fois ».",
  "impossible-terms": "Aucun partage ne peut respecter toutes les conditions fixées.",
  "against-terms": "Les conditions de cette session ne le permettent pas.",
  "notice-unsent":
    "Le courriel sur les objections n’est pas parti à temps pour toutes les personnes qui n’ont pas répondu. Veuillez prolonger le délai, afin qu’elles en reçoivent un autre. Vous pourrez clore ensuite.",
  "out-of-date": "Cela a changé entre-temps. Veuillez le revoir.",
  limit: "Une limite de ce service est atteinte.",
  "too-large": "C’est trop volumineux pour être envoyé.",
  "bad-photo": "Ce fichier n’a pas pu être lu comme photo. Veuillez essayer un JPEG ou un PNG.",
  "photo-quota":
    "Cette session a atteint son nombre maximal de photos. Retirez-en pour en ajouter d’autres.",
  "rate-limited": "Cela fait beaucoup à la fois. Veuillez patienter un instant et réessayer.",
  unavailable: "Le service est injoignable. Rien n’est perdu ; veuillez réessayer dans un instant.",
  internal: "Un problème est survenu de notre côté. Veuillez réessayer.",
};

export const shell = {
  skip: "Aller au contenu",
  description:
    "Partagez ce qui ne se coupe ni ne se vend, de façon équitable et vérifiable par tous.",
  language: "Langue",
  more: "Plus",
  how: "Comment ça marche",
  overview: "Vos sessions",
  verify: "Vérifier un registre",
  credit: "Fondé sur la procédure des demandes décroissantes de Herreiner et Puppe.",
  appearance: "Apparence",
  theme: { system: "Comme l’appareil", light: "Claire", dark: "Sombre" },
};

export const setUp = {
  title: {
    upgrade: "La connexion en direct est bloquée",
    host: "Le serveur ne reconnaît pas cette adresse",
    "plain-http": "Cette page n’est pas chiffrée",
  },
  advice: {
    upgrade:
      "Veuillez essayer un autre réseau. Si cela ne suffit pas, dites ceci à la personne qui gère ce service :",
    host: "Veuillez dire ceci à la personne qui gère ce service :",
    "plain-http":
      "D’autres personnes sur le réseau pourraient lire votre lien et ce que vous saisissez.",
  },
  cause: {
    upgrade:
      "Le serveur répond, mais un proxy sur le trajet ne transmet pas les WebSockets (les en-têtes Upgrade et Connection).",
    host: "Un proxy ne transmet pas l’en-tête Host, et PUBLIC_URL n’indique pas cette adresse.",
    "plain-http": "Elle a été ouverte en http, alors que l’adresse de ce service est {address}.",
  },
  secure: "Ouvrir l’adresse chiffrée",
};
