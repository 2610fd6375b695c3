export const device = {
  link: "Votre lien personnel",
  linkHint:
    "Quiconque a ce lien peut agir en votre nom et voir ce que vous voyez. Gardez-le pour vous.",
  prompt: "Votre lien personnel vous permet de revenir, depuis tout appareil.",
  forgetful: "Ce navigateur ne retiendra pas votre accès",
  forgetfulHint:
    "Il bloque les cookies et le stockage. Une fois cet onglet fermé, seul votre lien personnel vous permettra de revenir, et les brouillons seront perdus.",
  save: "Conserver mon lien",
  saveHint:
    "Il n’y a pas de mot de passe. Rangez ce lien là où vous le retrouverez, au cas où ce navigateur vous oublierait ou si vous changez d’appareil.",
  mail: "Me l’envoyer par courriel",
  file: "Télécharger en fichier",
  subject: "Mon lien vers « {title} »",
  saved: "Je l’ai conservé",
  forget: "Oublier sur cet appareil",
  forgetQuestion: "Vous déconnecter de cet appareil ?",
  forgetHint:
    "Votre accès et vos brouillons sont retirés de ce navigateur, ce qui est prudent sur un appareil partagé ou emprunté. La session continue. Pour revenir, il vous faudra votre lien personnel : conservez-le d’abord.",
  forgetOverview:
    "La session quitte aussi la vue d’ensemble de cet appareil, dont le lien ne l’ouvrira plus. Si elle apparaît ici par la vue d’ensemble d’un autre appareil, celle-ci ne sera plus affichée.",
  shared: "{names} {count, plural, one {a} other {ont}} aussi un accès sur cet appareil",
  sharedFacilitator: "La coordination a aussi un accès sur cet appareil",
  sharedHint:
    "Quiconque utilise ce navigateur peut ouvrir tous ses accès et lire ce qui y a été saisi. Pour l’éviter, utilisez chacun votre appareil, ou déconnectez-vous avant de le prêter.",
  signOut: "Déconnecter {name}",
  signOutFacilitator: "Déconnecter la coordination",
  signOutHint:
    "Son accès et ses brouillons sont retirés de ce navigateur. Ce qui a été envoyé compte toujours. Pour revenir, {name} aura besoin de son lien personnel : laissez-lui d’abord le temps de le conserver.",
  signOutFacilitatorHint:
    "L’accès de la coordination et les invitations sont retirés de ce navigateur. Pour revenir, la personne qui coordonne aura besoin de son lien personnel : laissez-lui d’abord le temps de le conserver.",
  signOutConfirm: "Déconnecter",
};

export const photos = {
  beforeClosing:
    "{count, plural, one {# photo de cet appareil n’est pas encore sur la liste et en serait exclue} other {# photos de cet appareil ne sont pas encore sur la liste et en seraient exclues}}.",
  beforeSignOut:
    "{count, plural, one {# photo n’a pas été envoyée et sera supprimée} other {# photos n’ont pas été envoyées et seront supprimées}} de cet appareil.",
};
