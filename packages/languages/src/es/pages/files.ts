export const remarks = {
  "file-too-large":
    "El archivo supera el límite de {limit, number} MB. Copie solo la lista en un archivo nuevo, sin fotos.",
  "text-too-large":
    "El texto supera el límite de {limit, number} MB. Copie solo la lista en un archivo nuevo.",
  "unpacked-too-large":
    "Descomprimido, el contenido supera el límite de {limit, number} MB. Copie solo la lista en un archivo nuevo.",
  "too-many-parts": "El archivo supera el límite de {limit, number} partes.",
  "too-many-sheets": "El archivo supera el límite de {limit, number} hojas o tablas.",
  "line-too-long": "Una línea supera el límite de {limit, number} caracteres.",
  "cell-too-long": "Una celda supera el límite de {limit, number} caracteres.",
  "other-workbook":
    "Este libro tiene el formato {format}, que no se puede leer. Guárdelo o expórtelo como .xlsx o CSV.",
  "other-document":
    "Este documento tiene el formato {format}, que no se puede leer. Copie la lista y péguela, o guárdelo como .docx.",
  "apple-document":
    "Es un archivo de Numbers o Pages de Apple, que no se puede leer. Expórtelo como Excel, CSV o Word.",
  "old-excel": "Es un archivo antiguo de Excel (.xls). Guárdelo como .xlsx o CSV.",
  "not-a-table":
    "No es un archivo CSV, TSV, XLSX, ODS ni DOCX. Guarde la lista en uno de estos formatos.",
  damaged: "El archivo está dañado. Ábralo con el programa que lo creó y vuelva a guardarlo.",
  password: "El archivo está protegido con contraseña. Guarde una copia sin ella.",
  "sheet-skipped": "Se omitió, y se leyeron las demás hojas.",
  "sheet-hidden": "Se omitió la hoja «{sheet}», porque está oculta.",
};

export const place = {
  sheet: "Hoja «{sheet}»:",
};
