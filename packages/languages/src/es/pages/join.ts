export const page = {
  heading: "Su invitación",
  lead: "{name}, le invitamos a repartir {items, plural, one {# cosa} other {# cosas}} con {others, plural, one {otra persona} other {otras # personas}}.",
  leadDuties:
    "{name}, le invitamos a repartir tareas con {others, plural, one {otra persona} other {otras # personas}}.",
  before: "Antes de entrar",
  deadline: "Le rogamos que responda antes del {date}.",
  byDefault:
    "El plazo para indicar sus deseos ha vencido, y se ha aplicado la respuesta por defecto. Aún puede entrar y ver el resultado.",
  notBinding: "Entrar no le compromete a nada.",
  eitherWay: "La sesión puede continuar sin usted, así que entrar es la forma de hacerse oír.",
  take: "Entrar en la sesión",
  takeHint:
    "Esta invitación sirve una sola vez, para que nadie más pueda usarla después. Este navegador recordará su acceso. Si usted no es {name}, le rogamos que cierre esta página.",
  rules: "Las reglas, por ahora",
  part: "Las partes son desiguales. La suya es {part} del total.",
  operator: "Quien administra este servidor puede leer todo lo que usted anote.",
  how: "Cómo funciona",
  mine: "Ya ha aceptado esta invitación",
  mineHint: "Este dispositivo lo recuerda.",
  open: "Abrir la sesión",
  spent: "Esta invitación ya no es válida",
  spentHint:
    "Ya se ha usado o se ha retirado. Si la usó usted, abra su enlace personal o vuelva al dispositivo y al navegador de entonces. Si no fue usted, o no puede hacerlo, pida a la coordinación que renueve su acceso.",
  invalid: "No reconocemos esta invitación",
  invalidHint:
    "Compruebe que se copió el enlace completo. Si es así, puede que la sesión se haya eliminado; quien le envió el enlace lo sabrá.",
  retry: "Volver a intentarlo",
};
