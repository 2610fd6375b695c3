export const notices = {
  tooOld: "Ce navigateur est trop ancien pour Evenhand",
  tooOldHint:
    "Veuillez le mettre à jour, ou ouvrir le même lien sur un autre appareil. Le lien reste valable.",
  minimum:
    "Evenhand demande au moins Safari {safari} (iOS {safari} sur un iPhone ou un iPad), Chrome ou Edge {chrome}, ou Firefox {firefox}.",
  noScripts:
    "Evenhand a besoin de JavaScript. Veuillez l’activer pour ce site, ou ouvrir le même lien dans un autre navigateur.",
};
