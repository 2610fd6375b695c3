export const causes = {
  "bundle-size": "La lista no se puede repartir en lotes del tamaño que piden las reglas.",
  "no-holder": "Nadie puede tener «{item}».",
  "holders-sit-out":
    "Quienes pueden asumir «{item}» ya tienen todas sus horas. Asigne la tarea de antemano o ábrala a más personas.",
  "item-too-large":
    "«{item}» cuenta {value, number}, pero ninguna de las personas a las que puede ir admite más de {most, number}.",
  "group-seats":
    "«{group}» tiene {seats, number} puestos, pero {holders, plural, one {solo # persona puede} other {solo # personas pueden}} ocuparlos.",
  "too-few-items":
    "Cada persona debe recibir al menos {min, plural, one {# elemento} other {# elementos}}, pero {party} solo puede tener {most, number}.",
  "load-range": "Ningún lote puede respetar los límites de carga de {party}.",
  "load-out-of-reach":
    "{party} debe asumir al menos {min, number}, pero todo lo que puede tener suma {most, number}.",
  "loads-too-low":
    "La lista suma {total, number}, pero entre todos solo pueden asumir {most, number}.",
  "loads-too-high":
    "Entre todos deben asumir al menos {least, number}, pero la lista solo suma {total, number}.",
  combination:
    "Cada condición se puede cumplir por separado, pero ningún reparto las cumple todas.",
};
