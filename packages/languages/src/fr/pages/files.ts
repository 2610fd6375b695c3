export const remarks = {
  "file-too-large":
    "Le fichier dépasse la limite de {limit, number} Mo. Copiez seulement la liste dans un nouveau fichier, sans photos.",
  "text-too-large":
    "Le texte dépasse la limite de {limit, number} Mo. Copiez seulement la liste dans un nouveau fichier.",
  "unpacked-too-large":
    "Décompressé, le contenu dépasse la limite de {limit, number} Mo. Copiez seulement la liste dans un nouveau fichier.",
  "too-many-parts": "Le fichier dépasse la limite de {limit, number} parties.",
  "too-many-sheets": "Le fichier dépasse la limite de {limit, number} feuilles ou tableaux.",
  "line-too-long": "Une ligne dépasse la limite de {limit, number} caractères.",
  "cell-too-long": "Une cellule dépasse la limite de {limit, number} caractères.",
  "other-workbook":
    "Ce classeur est au format {format}, qui ne peut pas être lu. Enregistrez-le ou exportez-le en .xlsx ou en CSV.",
  "other-document":
    "Ce document est au format {format}, qui ne peut pas être lu. Copiez la liste et collez-la, ou enregistrez-le en .docx.",
  "apple-document":
    "C’est un fichier Numbers ou Pages d’Apple, qui ne peut pas être lu. Exportez-le au format Excel, CSV ou Word.",
  "old-excel": "C’est un ancien fichier Excel (.xls). Enregistrez-le en .xlsx ou en CSV.",
  "not-a-table":
    "Ce n’est pas un fichier CSV, TSV, XLSX, ODS ou DOCX. Enregistrez la liste dans l’un de ces formats.",
  damaged:
    "Le fichier est endommagé. Ouvrez-le dans le programme qui l’a créé, et enregistrez-le de nouveau.",
  password:
    "Le fichier est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe.",
  "sheet-skipped": "Elle a été écartée, et les autres feuilles ont été lues.",
  "sheet-hidden": "La feuille « {sheet} » a été écartée, car elle est masquée.",
};

export const place = {
  sheet: "Feuille « {sheet} » :",
};
