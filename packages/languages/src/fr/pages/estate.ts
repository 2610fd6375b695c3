export const amounts = {
  title: "Avance ou plafond",
  carried: {
    label: "Avance (facultatif)",
    hint: "De l’argent, ou des objets absents de la liste, que cette personne a déjà reçus et qui comptent dans sa part.",
  },
  ceiling: {
    label: "Plafond (facultatif)",
    hint: "Pour qui ne peut pas payer beaucoup : le maximum à recevoir, avec l’avance et tout ce qui compte par ailleurs.",
  },
  due: "Si tous les objets sont pris, la part de cette personne s’élève à {amount}. Ce qui est vendu la diminue.",
  bad: "Veuillez saisir un montant, ou laisser ce champ vide.",
  faulty: "Veuillez vérifier l’avance et le plafond.",
};

export const ground = {
  question: "Cela compte-t-il dans la part revenant à {name} ?",
  free: { label: "Non, c’est un legs en plus de sa part", hint: "Il s’ajoute à sa part." },
  charged: {
    label: "Oui, c’est un legs compté dans sa part",
    hint: "Il compte pour sa valeur estimée.",
  },
  held: { label: "Oui, l’objet a déjà été emporté", hint: "Il compte pour sa valeur estimée." },
};

export const values = {
  missing: "{count, plural, one {Un objet n’a} other {# objets n’ont}} pas de valeur indiquée",
  missingHint:
    "{names} {count, plural, one {compterait} other {compteraient}} pour zéro dans un lot. Les valeurs ne peuvent plus changer après le début.",
  others: "{count, plural, one {# autre} other {# autres}}",
  enter: "Saisir les valeurs",
  enterHint: "Saisissez 0 pour ce qui n’a pas de valeur marchande, comme des lettres.",
  of: "Valeur : {name}",
  faulty: "Veuillez vérifier le montant pour {names}.",
  unsettled: "Rien ne compense ce qui a déjà été reçu",
  unsettledHint:
    "Les avances, les legs comptés dans une part et les objets déjà emportés figurent dans le décompte, mais ne donnent pas plus d’objets aux autres. Pour les compenser, choisissez « Compenser les valeurs en argent » dans les règles.",
  forced: "Quelqu’un pourrait devoir payer ce dont il ne veut pas",
  forcedHint:
    "Chaque objet doit aller à quelqu’un. Pour l’éviter, choisissez « Des éléments peuvent rester sans preneur » sous « Autres règles ».",
};
