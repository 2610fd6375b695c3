// The French is model-written, and says "vous". It needs nobody's gender, and puts no "de" or "que"
// before a name, which might call for elision. It avoids words that mean something else in the law
// of succession, such as "réserve", "quotité", "rapport" and "soulte". It keeps to these terms:
//   session, facilitator, seat, sealed: session, coordination, accès, confidentiel
//   item: objet, or élément where it may be a duty
//   bundle, to name, share, division: ensemble, demander, lot, partage
//   due, terms, must-have, to lock: juste part, conditions, essentiel, verrouiller
//   record, fingerprint, swap: registre, empreinte, échange
//   duty, its seat, roster, ratings: tâche, place, tableau des tâches, préférences
//   load, hours due, carried, tolerance: taux d’activité, heures dues, report, marge
//   settlement, statement, residue: compensation, décompte, reste de la succession
//   advance, bequest, ceiling: avance, legs, plafond
//   default, amendment, objection: réponse par défaut, modification, objection

export const name: string = "Français";

export const tag: string = "fr-FR";

export const loadMessages = (): Promise<typeof import("./messages")> => import("./messages");

export { listWords } from "./list-words";

export const vocabulary = {
  headings: {
    name: "objet, objets, désignation, nom de l'objet; biens, élément, éléments, tâche, tâches, produit, activité, libellé, intitulé; nom, titre; quoi",
    description:
      "descriptif; détails, remarque, remarques, observations, commentaire, commentaires",
    category:
      "pièce; catégorie; pièce ou catégorie; emplacement, lieu, localisation; domaine; groupe, rubrique; nature; où",
    quantity: "quantité, qté, qte; nb, nbre, nombre de pièces",
    value:
      "valeur totale, prix total; valeur, valeur estimée, valeur vénale, valeur actuelle; estimation, prisée, prix; montant, coût; valeur ou heures; heures; charge de travail",
    valueEach: "valeur unitaire, prix unitaire, valeur à l'unité, prix à l'unité",
    points: "mes points; poids",
    total: "somme, totaux; moyenne",
    index: "n°; numéro; n° de lot",
  },
  beforeUnit: /en|par/,
  hours: /heures?|hetd/,
  otherUnits: /pces?/,
  total:
    /sous[- ]total|total (général|des points|des heures)|totaux|somme|valeur totale|à reporter/,
  footnote:
    /remarques? ?:|(exporté|généré|imprimé|établi|mis à jour)( le| par| ?:| \d)|page \d+ sur \d+$|fin de (la liste|l'inventaire)\W*$/,
};

export { answerWords } from "./answer-words";
export { departmentWords } from "./department-words";
