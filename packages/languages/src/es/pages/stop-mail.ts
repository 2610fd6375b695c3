export const page = {
  heading: "¿Dejar de recibir estos correos?",
  lead: "No recibirá más correos sobre esta sesión, ni siquiera cuando los demás esperen su respuesta. Sus enlaces seguirán funcionando.",
  stop: "No recibir más correos",
  stopped: "Ya no le enviaremos correos",
  stoppedHint: "No recibirá más correos sobre esta sesión. Puede cerrar esta página.",
  invalid: "No reconocemos este enlace",
  invalidHint:
    "Compruebe que se copió completo. Si la sesión se ha eliminado, ya no llegarán más correos.",
};
