export const listWords = {
  // "Habitación" alone heads a column, so it is a room only if something follows.
  room: /(dormitorio|recámara|alcoba|baño|salón|(habitación|cuarto)(?= ))( (principal|grande|pequeñ(o|a)|del? (l(a|os|as) )?\S+))?|sala( de \S+)?|(salón[- ])?comedor|cocina|despensa|despacho|estudio|biblioteca|oficina|entrada|recibidor|vestíbulo|pasillo|desván|ático|buhardilla|altillo|sótano|bodega|trastero|garaje|cochera|cobertizo|jardín|terraza|balcón|lavadero|aseo|planta (baja|alta)/,
  beforeRoom: /primera?|segund(o|a)|tercera?/,
  group:
    /muebles|mobiliario|joyas|electrodomésticos|cuadros|libros|herramientas|ropa|vehículos|vajilla|antigüedades|varios|otros|docencia|investigación|gestión|comisiones/,
  interval:
    /diari(as|amente)|a diario|semanal(es)?|quincenal(es)?|mensual(es)?|anual(es)?|lunes|martes|miércoles|jueves|viernes|sábado|domingo|fin de semana/,
  counted: /objetos?|cosas|piezas?|artículos?/,
  title: /lista|listado|inventario|herencia|pertenencias|enseres|relación de|reparto/,
  otherColumn:
    /estado|serie|modelo|marca|fabricante|fecha|año|antigüedad|tamaño|medidas|fotos?|enlace|factura|garantía|propietari(o|a)|hereder(o|a)s?|destinatari(o|a)|quién|responsable|cuándo|frecuencia|vendido|referencia|puestos|plazas|moneda|destino/,
  dutyColumn: /tareas?|quehaceres/,
  afterChiefWord: /de|del|en|por|según|al/,
  valueEnding: /valores|precios|costes|costos|valoración/,
  each: /cada un(o|a)|c\/u|(por|la) (unidad|pieza)|(precio|valor|coste|costo) (unitario|unidad)/,
  presentValue: /mercado|tasación|tasado|avalúo|hoy|fallecimiento/,
  newValue: /reposición|seguro|asegurado|nuevo/,
  pastValue: /compra|adquisición|pagado/,
  price: /precio|coste|costo/,
  beforeAmount: /valor|valorad(o|a) en|tasad(o|a) en|aprox(imadamente)?|unos|alrededor de|precio/,
  terms: /negociable|vendid(o|a)|reservad(o|a)/,
  currency: /dólares|pesos/,
  upTo: /hasta|a(?= ?\d| $)/,
  totalWord: /suma/,
  totalOf: /de la|del?/,
  afterTotal:
    /número de|(por|cada) (heredero|persona|hijo)|dividido|promedio|menos|neto|iva|diferencia/,
  greeting: /¡?hola|querid(o|a)s?|estimad(o|a)s?|buen(os|as) (días|tardes|noches)/,
  closing: /(un )?(fuerte )?(abrazo|beso|saludo)s?( cordiales)?|(muchas )?gracias|atentamente/,
  opener:
    /aquí|adjunto|esta es|a continuación|por favor|como (hablamos|acordamos)|(os|les|te) (mando|envío|paso)|(todos )?los (valores|precios)/,
  signature: /firma del?|firmado|fdo|lugar y fecha/,
  example: /ejemplo|(p\. ?)?ej/,
  prompt: /(escriba|escribe|introduzca|ingrese) .*/,
  time: /fecha|día|semana|mes/,
  timeName:
    /lunes|martes|miércoles|jueves|viernes|sábado|domingo|lun|mié|jue|vie|sáb|enero|febrero|marzo|abril|mayo|junio|julio|agosto|sep?tiembre|octubre|noviembre|diciembre/,
  chore:
    /(limpi|freg|aspira|planch|cocinar|recog|recicl)\w*|barrer|lavar|regar|compras?|basura|platos|colada/,
  numberLabel: /lote|n\.?º/,
  and: /y(?= |$)/,
  summary: /resumen|leyenda/,
  count: /número|núm/,
  ditto: /(í|i)dem\.?|íd\.|lo mismo/,
  unnamedSheet: /hoja|tabla|página|lista/,
  otherSheet:
    /resumen|totales|instrucciones|ayuda|portada|ejemplos?|contactos|herederos|personas|vendidos?|copia|deudas|pasivo|gastos|pagos|calendario/,
};
