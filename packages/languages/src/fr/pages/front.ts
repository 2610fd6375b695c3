export const page = {
  heading: "Partagez ce qui ne se coupe ni ne se vend",
  lead: "Pour des héritiers devant une maison pleine de souvenirs, et des collègues devant les tâches d’une année.",
  create: "Préparer un partage",
  demo: "Essayer en une minute",
  idea: "L’idée",
  steps: {
    say: "Chacun dit, en privé, ce qu’il aimerait recevoir : en direct et à tour de rôle, ou en donnant des points une seule fois.",
    step: "Là où vos souhaits se heurtent, tous cèdent à petits pas, au même rythme.",
    stop: "On s’arrête dès que vos souhaits s’accordent : personne ne cède plus que quelqu’un n’avait à le faire.",
  },
  how: "Voir comment ça marche, pas à pas",
  trust: "Ce sur quoi vous pouvez compter",
  promises: {
    sealed: {
      title: "Vos souhaits restent confidentiels",
      text: "Ni les autres ni la personne qui prépare le partage ne les voient, pendant ou après, sauf si la session est indiquée comme ouverte ou si vous les dévoilez vous-même.",
    },
    equal: {
      title: "Rien dans votre dos",
      text: "La liste et les règles sont verrouillées au début, et tous voient chaque changement. Si une réponse par défaut peut s’appliquer à qui ne répond pas, l’invitation le précise.",
    },
    record: {
      title: "Vous pouvez vérifier",
      text: "Les règles sont publiques et reposent sur des travaux publiés. Chaque session s’achève par un registre, où vous pouvez vérifier le tirage au sort et ce que vous avez saisi.",
    },
    yours: {
      title: "Vous pouvez encore échanger",
      text: "Ensuite, vous pouvez échanger ou céder des objets d’un commun accord, et imprimer le résultat pour le signer. Personne ne paie rien, sauf si les règles compensent les valeurs en argent.",
    },
  },
  operator: "Ce que peut lire la personne qui gère ce serveur",
  operatorText:
    "Tout ce qui est saisi : noms, adresses de courriel, objets, photos, et aussi vos souhaits confidentiels. Choisissez un serveur géré par quelqu’un qui a votre confiance à tous, et non par l’un de vous. Il n’y a ni comptes, ni publicité, ni traceurs.",
  retention:
    "La personne qui coordonne une session peut la supprimer à tout moment. Une session inutilisée est supprimée au bout de {days, plural, one {# jour} other {# jours}}.",
};
