export const device = {
  link: "Su enlace personal",
  linkHint:
    "Quien tenga este enlace puede actuar en su nombre y ver lo que usted ve. No lo comparta.",
  prompt: "Con su enlace personal puede volver a entrar desde cualquier dispositivo.",
  forgetful: "Este navegador no recordará su acceso",
  forgetfulHint:
    "Bloquea las cookies y el almacenamiento. Cuando cierre esta pestaña, solo podrá volver con su enlace personal, y se perderán los borradores.",
  save: "Guardar mi enlace",
  saveHint:
    "No hay contraseña. Guarde este enlace donde pueda encontrarlo, por si este navegador lo olvida o usted cambia de dispositivo.",
  mail: "Enviármelo por correo",
  file: "Descargar como archivo",
  subject: "Mi enlace a «{title}»",
  saved: "Ya lo he guardado",
  forget: "Olvidar en este dispositivo",
  forgetQuestion: "¿Salir en este dispositivo?",
  forgetHint:
    "Su acceso y sus borradores se borran de este navegador, lo que conviene en un dispositivo compartido o prestado. La sesión continúa. Para volver necesitará su enlace personal, así que guárdelo antes.",
  forgetOverview:
    "La sesión también desaparece del resumen de este dispositivo, cuyo enlace ya no la abrirá. Si aquí aparece por el resumen de otro dispositivo, ese resumen deja de mostrarse.",
  shared: "{names} también {count, plural, one {tiene} other {tienen}} acceso en este dispositivo",
  sharedFacilitator: "La coordinación también tiene acceso en este dispositivo",
  sharedHint:
    "Quien use este navegador puede abrir todos sus accesos y leer lo que se anotó en ellos. Para evitarlo, use cada cual su dispositivo, o salga antes de prestarlo.",
  signOut: "Quitar el acceso de {name}",
  signOutFacilitator: "Quitar el acceso de coordinación",
  signOutHint:
    "El acceso y los borradores de {name} se borran de este navegador. Lo ya enviado sigue contando. Para volver, {name} necesitará su enlace personal: deje que lo guarde antes.",
  signOutFacilitatorHint:
    "El acceso de coordinación y las invitaciones se borran de este navegador. Para volver, quien coordina necesitará su enlace personal: deje que lo guarde antes.",
  signOutConfirm: "Salir",
};

export const photos = {
  beforeClosing:
    "{count, plural, one {# foto de este dispositivo aún no está en la lista y quedaría} other {# fotos de este dispositivo aún no están en la lista y quedarían}} fuera.",
  beforeSignOut:
    "{count, plural, one {# foto no se ha enviado y se borrará} other {# fotos no se han enviado y se borrarán}} de este dispositivo.",
};
