export const common = {
  close: "Cerrar",
  back: "Volver",
  loading: "Un momento…",
  earlier: "Ver anteriores",
  copy: "Copiar enlace",
  copied: "Copiado",
  copyByHand: "El enlace está seleccionado. Cópielo del campo.",
  qr: "Código QR",
  qrOf: "Código QR: {label}",
  reconnecting: "Reconectando… Lo que ha anotado se conserva.",
  home: "Ir a la página de inicio",
  notFound: "Esta página no existe",
  notFoundHint: "Si alguien le envió este enlace, compruebe que se copió completo.",
  crashed: "No se pudo mostrar esta página",
  crashedHint: "Quizá se perdió la conexión. Lo que ha enviado está a salvo.",
  reload: "Volver a cargarla",
};

export const refusals = {
  invalid: "Algo de lo indicado no es correcto. No se ha cambiado nada.",
  unauthorized: "Este enlace ya no funciona. Pida otro a la coordinación.",
  forbidden: "Su enlace no permite hacer esto.",
  "not-found": "No se ha encontrado. Puede que se haya eliminado.",
  "invite-spent": "Esta invitación ya se ha usado o se ha retirado.",
  "wrong-status": "La sesión ha avanzado, y esto ya no es posible.",
  paused: "La sesión está en pausa. Vuelva a intentarlo cuando se reanude.",
  "not-your-turn": "Aún no es su turno.",
  "stale-round": "Esa ronda ya terminó, quizá en otro de sus dispositivos.",
  "already-named": "Ya ha pedido este conjunto. Elija otro.",
  "unknown-item": "Uno de estos elementos ya no está en la lista.",
  "unknown-party": "Esta persona ya no está en la sesión.",
  "duplicate-name": "Este nombre ya está en la lista. Elija otro.",
  "bundle-size": "Esto no cumple la regla sobre cuántos elementos recibe cada persona.",
  "too-many-items": "Hay demasiados elementos. Haga una preselección o aparte algunos.",
  "mddp-too-large":
    "La regla de las marcas no admite tantos elementos. Elija la regla «Que nadie prefiera un lote ajeno».",
  "order-fixed":
    "El orden de los turnos se fijó al empezar por primera vez, así que no puede cambiar ni se puede añadir a nadie.",
  "points-locked": "Estos puntos son definitivos y ya no pueden cambiar.",
  "needs-due":
    "Las partes desiguales, los grupos y los límites sobre quién puede recibir algo requieren «Dar puntos una vez».",
  "impossible-terms": "Ningún reparto puede cumplir todas las condiciones fijadas.",
  "against-terms": "Las condiciones de esta sesión no lo permiten.",
  "notice-unsent":
    "El aviso sobre las objeciones no salió a tiempo para todas las personas que no han respondido. Dé más tiempo, para que reciban otro. Después podrá cerrar.",
  "out-of-date": "Esto ha cambiado entretanto. Revíselo de nuevo.",
  limit: "Se ha alcanzado un límite de este servicio.",
  "too-large": "Es demasiado grande para enviarlo.",
  "bad-photo": "Este archivo no se pudo leer como foto. Pruebe con un JPEG o un PNG.",
  "photo-quota": "Esta sesión ya tiene el máximo de fotos. Quite algunas para añadir otras.",
  "rate-limited": "Han sido muchas cosas a la vez. Espere un momento y vuelva a intentarlo.",
  unavailable:
    "No se puede conectar con el servicio. No se ha perdido nada; inténtelo de nuevo en un momento.",
  internal: "Algo ha fallado por nuestra parte. Vuelva a intentarlo.",
};

export const shell = {
  skip: "Ir al contenido",
  description: "Reparta lo que no se puede partir ni vender, de forma justa y comprobable.",
  language: "Idioma",
  more: "Más",
  how: "Cómo funciona",
  overview: "Sus sesiones",
  verify: "Comprobar un registro",
  credit: "Basado en el procedimiento de demandas decrecientes de Herreiner y Puppe.",
  appearance: "Aspecto",
  theme: { system: "Como el dispositivo", light: "Claro", dark: "Oscuro" },
};

export const setUp = {
  title: {
    upgrade: "Algo bloquea la conexión en tiempo real",
    host: "El servidor no reconoce esta dirección",
    "plain-http": "Esta página no está cifrada",
  },
  advice: {
    upgrade: "Pruebe con otra red. Si no sirve, diga esto a quien administra el servicio:",
    host: "Diga esto a quien administra el servicio:",
    "plain-http": "Otras personas en la red podrían leer su enlace y lo que anote.",
  },
  cause: {
    upgrade:
      "El servidor responde, pero un proxy intermedio no deja pasar los WebSockets (las cabeceras Upgrade y Connection).",
    host: "Un proxy no transmite la cabecera Host, y PUBLIC_URL no indica esta dirección.",
    "plain-http": "Se abrió por http, aunque la dirección de este servicio es {address}.",
  },
  secure: "Abrir la dirección cifrada",
};
