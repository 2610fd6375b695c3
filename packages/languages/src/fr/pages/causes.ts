export const causes = {
  "bundle-size": "La liste ne peut pas être partagée en lots de la taille demandée par les règles.",
  "no-holder": "Personne ne peut avoir « {item} ».",
  "holders-sit-out":
    "Tous ceux qui peuvent assurer « {item} » ont déjà toutes leurs heures. Attribuez cette tâche d’avance, ou ouvrez-la à plus de personnes.",
  "item-too-large":
    "« {item} » compte pour {value, number}, mais aucune des personnes admises ne peut prendre plus de {most, number}.",
  "group-seats":
    "« {group} » a {seats, number} places, mais {holders, plural, =0 {personne ne peut} one {# seule personne peut} other {seules # personnes peuvent}} les occuper.",
  "too-few-items":
    "Chacun doit recevoir au moins {min, plural, one {# élément} other {# éléments}}, mais {party} ne peut en avoir que {most, number}.",
  "load-range": "Aucun lot ne peut respecter les limites de charge fixées pour {party}.",
  "load-out-of-reach":
    "{party} doit prendre au moins {min, number}, mais tout ce qui lui est accessible totalise {most, number}.",
  "loads-too-low":
    "La liste totalise {total, number}, mais tous ensemble ne peuvent prendre que {most, number}.",
  "loads-too-high":
    "Tous ensemble doivent prendre au moins {least, number}, mais la liste ne totalise que {total, number}.",
  combination:
    "Chaque condition peut être respectée séparément, mais aucun partage ne les respecte toutes.",
};
