export const notices = {
  tooOld: "Este navegador es demasiado antiguo para Evenhand",
  tooOldHint:
    "Actualícelo o abra el mismo enlace en otro dispositivo. El enlace sigue siendo válido.",
  minimum:
    "Evenhand necesita al menos Safari {safari} (iOS {safari} en un iPhone o iPad), Chrome o Edge {chrome}, o Firefox {firefox}.",
  noScripts:
    "Evenhand necesita JavaScript. Actívelo para este sitio o abra el mismo enlace en otro navegador.",
};
