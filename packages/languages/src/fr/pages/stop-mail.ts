export const page = {
  heading: "Ne plus recevoir ces courriels ?",
  lead: "Vous ne recevrez plus de courriel sur cette session, même quand les autres vous attendront. Vos liens continueront de fonctionner.",
  stop: "Arrêter les courriels",
  stopped: "Les courriels sont arrêtés",
  stoppedHint:
    "Vous ne recevrez plus de courriel sur cette session. Vous pouvez fermer cette page.",
  invalid: "Ce lien est inconnu",
  invalidHint:
    "Veuillez vérifier qu’il a été copié en entier. Si la session a été supprimée, vous ne recevrez de toute façon plus de courriel.",
};
