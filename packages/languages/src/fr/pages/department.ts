export const lobby = {
  standing: "La situation",
  invite: "1. Invitez les collègues",
  mailed: "Qui a une adresse ici reçoit l’invitation par courriel.",
  links: "Le bouton de lien à côté d’un nom affiche son invitation.",
  check: "2. Vérifiez les tâches",
  joined: "Vous avez rejoint la session, {name}",
  seated:
    "Vous donnerez vos préférences quand la coordination aura lancé le partage. D’ici là, veuillez parcourir les tâches. Vous pouvez fermer cette page et revenir.",
  own: "Votre taux d’activité et vos heures dues",
  duties: "Les tâches",
  closed: "Non accessible pour vous",
  everybody: "Taux d’activité et heures dues de chacun",
};

export const scope = {
  counted: "{seats, number} places dans {duties, plural, one {# tâche} other {# tâches}}",
  divided: "À répartir : {what}.",
  withHours: "À répartir : {what}, {hours, plural, one {# heure} other {# heures}} en tout.",
  nothing: "Il ne reste rien à répartir.",
  held: "{count, plural, one {# place reste à la personne qui l’occupe} other {# places restent aux personnes qui les occupent}}.",
};

export const terms = {
  checking: "Vérification des conditions…",
  possible: "Les conditions peuvent être respectées",
  possibleHint:
    "Il existe un tableau qui reste dans la marge de {percent, number} % et confie chaque tâche à une personne qui peut l’assurer.",
  impossible: "Aucun tableau ne peut respecter ces conditions",
  undecided: "On ne sait pas encore si les conditions peuvent être respectées",
  undecidedHint:
    "Une courte recherche n’a pas suffi. Vous pouvez commencer : une recherche plus longue le dira.",
  least:
    "La marge est de {present, number} % des heures dues de chacun. Il faudrait au moins {percent, number} %.",
  enough:
    "La marge est de {present, number} % des heures dues de chacun. Une marge de {percent, number} % suffirait, peut-être moins.",
  adopt: "Fixer la marge à {percent, number} %",
  otherwise:
    "Vous pouvez aussi scinder une grosse tâche, l’ouvrir à plus de personnes ou l’attribuer d’avance.",
  mend: "Aucune marge n’y suffit. Veuillez changer qui peut assurer les tâches, leurs places ou les règles.",
};

export const causes = {
  "no-holder": "Personne ne peut assurer « {item} ».",
  "holders-sit-out": "Tous ceux qui peuvent assurer « {item} » ont déjà toutes leurs heures.",
  "item-too-large":
    "« {item} » demande {value, number} heures, mais aucune des personnes admises ne peut en prendre plus de {most, number}.",
  "load-out-of-reach":
    "{party} doit recevoir au moins {min, number} heures, mais tout ce qui lui est accessible en totalise {most, number}.",
  "loads-too-low":
    "Les tâches demandent {total, number} heures, mais tous ensemble ne peuvent en prendre que {most, number}.",
  "loads-too-high":
    "Tous ensemble doivent recevoir au moins {least, number} heures, mais les tâches n’en demandent que {total, number}.",
  combination:
    "Les tâches ne peuvent pas être combinées de façon que chacun soit assez près de ses heures dues.",
};

export const excuses = {
  requests: "En attente de votre réponse",
  asks: "{name} demande une dispense pour « {duty} ».",
  proposes:
    "{name} propose la tâche « {duty} »{hours, plural, =0 {} one {, de # heure} other {, de # heures}}.",
  grant: "Dispenser",
  decline: "Refuser",
  accept: "Ajouter aux tâches",
  answered: "Dispenses{count, plural, =0 {} other { (#)}}",
  isExcused: "{name} a une dispense pour « {duty} ».",
  wasDeclined: "Vous avez refusé à {name} une dispense pour « {duty} ».",
  revoke: "Annuler",
  effect:
    "Qui a une dispense pour une tâche ne la reçoit pas, et doit les mêmes heures dans d’autres tâches.",
  excuse: "Dispenser quelqu’un",
  colleague: "Collègue",
  duty: "Tâche",
  choose: "Veuillez choisir",
  ask: "Demander une dispense",
  askHint:
    "C’est pour une tâche que vous ne pouvez pas assurer. Si elle vous déplaît seulement, vous pourrez la marquer « Plutôt pas ». Vos heures dues ne changent pas.",
  reason: "Motif (facultatif)",
  reasonHint:
    "Seule la coordination le lit. Si la dispense est accordée, tous verront que vous l’avez.",
  send: "Envoyer la demande",
  own: "Vos demandes",
  status: {
    asked: "Vous avez demandé une dispense pour « {duty} ». Il n’y a pas encore de réponse.",
    granted: "Vous avez une dispense pour « {duty} ».",
    declined: "La coordination vous a refusé une dispense pour « {duty} ».",
  },
  withdraw: "Retirer",
  propose: "Proposer une tâche manquante",
  proposeHint: "La coordination décide de l’ajouter ou non à la liste.",
  hours: "Heures (facultatif)",
  sendProposal: "Envoyer la proposition",
  proposed: "Vous avez proposé « {duty} ». Il n’y a pas encore de réponse.",
};

export const start = {
  hint: "Les collègues peuvent demander des dispenses tant que vous n’avez pas commencé. Ensuite, ils donnent leurs préférences.",
  nothing: "Ajoutez une tâche ou libérez une place, et vous pourrez commencer.",
  blocked:
    "Vous pourrez commencer quand les conditions pourront être respectées. Le haut de cette page indique ce qui l’empêche.",
  locks: "Dès le début, les tâches, les collègues et les règles ne pourront plus changer.",
  requests:
    "{count, plural, one {# demande est sans réponse et restera} other {# demandes sont sans réponse et resteront}} sans effet.",
  unknownTags: "Des tâches exigent des étiquettes que personne n’a : {tags}.",
  noHours: "Faute d’heures, ces tâches ne comptent dans les heures dues de personne : {duties}.",
  absent:
    "{count, plural, one {# personne n’a pas encore rejoint la session. Elle pourra} other {# personnes n’ont pas encore rejoint la session. Elles pourront}} le faire plus tard, mais plus demander de dispense.",
};
