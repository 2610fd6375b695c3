export const balance = {
  none: { under: "{amount} de menos", over: "{amount} de más", even: "sin diferencia" },
  payments: { under: "cobra {amount}", over: "paga {amount}", even: "no paga nada" },
  residue: {
    under: "{amount} más del resto de la herencia",
    over: "{amount} menos del resto de la herencia",
    even: "sin cambios",
  },
};

export const own = {
  why: "Las cuentas, más abajo, explican por qué.",
  to: "{amount} a {name}",
  from: "{amount} de {name}",
  payments: {
    under: "Usted cobra {payments}.",
    over: "Usted paga {payments}.",
    even: "Tiene exactamente el valor de su parte, así que no paga ni cobra nada.",
  },
  residue: {
    under: "Usted recibe {amount} más del resto de la herencia.",
    over: "Usted recibe {amount} menos del resto de la herencia.",
    even: "Tiene exactamente el valor de su parte, así que su parte del resto de la herencia no cambia.",
  },
};

export const counts = {
  title: "Lo que reciba cuenta por su valor",
  payments:
    "Si sus cosas valen más que su parte, paga la diferencia a los demás. Si valen menos, la cobra. Cada objeto muestra su valor.",
  residue:
    "Si sus cosas valen más que su parte, recibe esa cantidad de menos del resto de la herencia. Si valen menos, recibe más. Cada objeto muestra su valor.",
  carried: "También cuenta su anticipo de {amount}.",
  ceiling: "Su tope es de {amount}, y la regla no le dará nada que lo supere.",
  unvalued:
    "{count, plural, one {Un objeto no tiene valor indicado y cuenta} other {# objetos no tienen valor indicado y cuentan}} como cero.",
};

export const statement = {
  title: "Las cuentas",
  hint: "Se hacen con los valores de tasación, no con los puntos, e incluyen todos los intercambios acordados.",
  received: "1. Lo que ha recibido cada persona",
  total: "Total",
  balances: "2. Lo que corresponde, menos lo recibido",
  due: "Le corresponde",
  partOf: "{part} de {total}",
  less: "Menos lo recibido",
  balance: "Saldo",
  rounding:
    "Los saldos suman cero. Para ello, cuando un importe no es exacto, su última cifra se redondea hacia arriba o hacia abajo.",
  clearing: { payments: "3. Los pagos", residue: "3. El resto de la herencia" },
  clearingHint: {
    payments:
      "Quienes tienen saldo negativo pagan a quienes lo tienen positivo. Así nadie debe nada.",
    residue:
      "Divida el resto de la herencia según las mismas partes y haga después estos ajustes. Si la parte de alguien no alcanza, esa persona aporta lo que falte.",
  },
  residue: "Ajustes en el resto de la herencia",
  change: {
    under: "{name} recibe más",
    over: "{name} recibe menos",
    even: "Sin cambios para {name}",
  },
  unsettled: "Las reglas no prevén ninguna compensación, así que los saldos son solo informativos.",
};

export const entries = {
  of: "Recibido por {name}",
  show: "Ver las {count, number} líneas de {name}",
  hide: "Ocultar las {count, number} líneas de {name}",
  charged: "legado a cuenta de su parte",
  held: "ya en su poder",
  free: "legado aparte, no se cuenta",
  "passed-on": "legado aparte, cedido: su valor sigue sumándose a la parte",
  unvalued: "sin valor indicado",
  carried: "Anticipo",
};

export const payments = {
  title: "Pagos",
  pays: "{from} paga a {to}",
  none: "Nadie tiene que pagar nada.",
};

export const effect = {
  title: { money: "Cómo afecta a los saldos", hours: "Cómo afecta a las horas" },
  same: { money: "No cambia el saldo de nadie.", hours: "No cambia las horas de nadie." },
  now: "Ahora",
  after: "Después",
  payments: "Cómo quedarían los pagos",
  breaches: "Esto incumple las condiciones",
};

export const breach = {
  only: "{name} tiene «{item}», que es solo para otras personas.",
  group: "{name} tiene más de un elemento del grupo «{group}».",
  size: "{name} tiene {size, number} en total, fuera del límite por persona.",
  leftOver: "Nadie se queda con «{item}».",
  above: "{name} supera en {amount} el máximo que permiten las condiciones.",
  below: "{name} queda {amount} por debajo del mínimo que permiten las condiciones.",
  ceiling: "{name} recibe {received}, más que su tope de {ceiling}.",
};

export const unheld = {
  sell: {
    title: "Para vender o regalar",
    hint: "Nadie tiene que quedarse con estas cosas, y no cuentan en la parte de nadie. Si todos están de acuerdo, alguien aún puede llevarse alguna.",
  },
  open: { title: "Sin asignar", hint: "Esto ha sobrado." },
  aside: { title: "Apartado", hint: "La coordinación dejó esto fuera del reparto." },
};
