export const amounts = {
  title: "Anticipo o tope",
  carried: {
    label: "Anticipo (opcional)",
    hint: "Dinero, o cosas ajenas a la lista, que esta persona ya ha recibido a cuenta de su parte.",
  },
  ceiling: {
    label: "Tope (opcional)",
    hint: "Para quien no puede pagar mucho: lo máximo que debe recibir, incluidos el anticipo y todo lo demás que cuente.",
  },
  due: "Si se reparten todos los objetos, la parte de esta persona asciende a {amount}. Lo que se venda la reduce.",
  bad: "Escriba un importe o deje el campo vacío.",
  faulty: "Revise el anticipo y el tope.",
};

export const ground = {
  question: "¿Cuenta en la parte de {name}?",
  free: { label: "No, es un legado aparte", hint: "Lo recibe además de su parte." },
  charged: {
    label: "Sí, es un legado a cuenta de su parte",
    hint: "Cuenta por su valor de tasación.",
  },
  held: { label: "Sí, ya se lo ha llevado", hint: "Cuenta por su valor de tasación." },
};

export const values = {
  missing: "{count, plural, one {Un objeto no tiene} other {# objetos no tienen}} valor indicado",
  missingHint:
    "{names} {count, plural, one {contaría como cero para quien lo reciba} other {contarían como cero para quien los reciba}}. Los valores no pueden cambiar después de empezar.",
  others: "{count, number} más",
  enter: "Indicar los valores",
  enterHint: "Escriba 0 para lo que no vale dinero, como las cartas.",
  of: "Valor de {name}",
  faulty: "Revise la cifra de {names}.",
  unsettled: "Nada compensa lo que ya se ha recibido",
  unsettledHint:
    "Los anticipos, los legados a cuenta y lo ya retirado aparecen en las cuentas, pero no dan más objetos a los demás. Para compensarlos, elija «Compensar los valores con dinero» en las reglas.",
  forced: "Alguien podría tener que pagar por lo que no quiere",
  forcedHint:
    "Cada objeto tiene que ir a alguien. Para evitarlo, elija «Pueden sobrar cosas» en «Más reglas».",
};
