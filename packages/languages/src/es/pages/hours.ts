export const figures = {
  hours: "{hours, plural, one {# hora} other {# horas}}",
  over: "{hours, plural, one {# hora} other {# horas}} de más",
  under: "{hours, plural, one {# hora} other {# horas}} de menos",
  even: "justo lo previsto",
  carriedOver: "{hours, plural, one {# hora} other {# horas}} de más del año pasado",
  carriedUnder: "{hours, plural, one {# hora pendiente} other {# horas pendientes}} del año pasado",
};

export const sittingOut = {
  title: "No tiene que indicar preferencias",
  covered:
    "Sus horas previstas son {due, number}, y ya tiene {counted, number}, por tareas que conserva o del año pasado. Por eso la regla no le asigna más tareas.",
  nothingOpen:
    "Ninguna de las tareas que se reparten está disponible para usted: están reservadas a otras personas, son incompatibles con un puesto suyo, o tiene dispensa. Por eso la regla no le asigna más tareas.",
  othersOwe:
    "A sus colegas les falta tanto más para sus horas previstas que reciben todas las tareas que se reparten. Por eso la regla no le asigna más tareas.",
  next: "Nadie espera su respuesta. Verá aquí el cuadro de tareas cuando los demás hayan respondido.",
};
