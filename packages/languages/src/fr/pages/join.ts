export const page = {
  heading: "Votre invitation",
  lead: "{name}, nous vous invitons à partager {items, plural, one {# élément} other {# éléments}} avec {others, plural, one {une autre personne} other {# autres personnes}}.",
  leadDuties:
    "{name}, nous vous invitons à répartir des tâches avec {others, plural, one {une autre personne} other {# autres personnes}}.",
  before: "Avant de rejoindre la session",
  deadline: "Veuillez répondre avant le {date}.",
  byDefault:
    "Le délai pour indiquer vos souhaits a expiré, et la réponse par défaut s’est appliquée. Vous pouvez encore rejoindre la session et voir le résultat.",
  notBinding: "Rejoindre la session ne vous engage à rien.",
  eitherWay:
    "La session peut se poursuivre sans vous : la rejoindre, c’est avoir votre mot à dire.",
  take: "Rejoindre la session",
  takeHint:
    "Cette invitation ne sert qu’une fois, afin que personne d’autre ne puisse l’utiliser ensuite. Ce navigateur retiendra votre accès. Si vous n’êtes pas {name}, veuillez fermer cette page.",
  rules: "Les règles, pour l’instant",
  part: "Les parts sont inégales. La vôtre est de {part} du total.",
  operator: "La personne qui gère ce serveur peut lire tout ce que vous saisissez.",
  how: "Comment ça marche",
  mine: "Vous avez déjà accepté cette invitation",
  mineHint: "Cet appareil s’en souvient.",
  open: "Ouvrir la session",
  spent: "Cette invitation n’est plus valable",
  spentHint:
    "Elle a été utilisée ou retirée. Si c’est vous qui l’avez utilisée, ouvrez votre lien personnel, ou revenez au même appareil et au même navigateur. Sinon, ou si c’est impossible, demandez à la coordination de renouveler votre accès.",
  invalid: "Cette invitation est inconnue",
  invalidHint:
    "Veuillez vérifier que le lien a été copié en entier. Si c’est le cas, la session a peut-être été supprimée ; la personne qui vous a envoyé le lien le saura.",
  retry: "Réessayer",
};
