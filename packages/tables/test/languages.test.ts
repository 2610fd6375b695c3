import { describe, expect, test } from "vitest";
import {
  DUTY_TABLE,
  guessColumns,
  likelyMeeting,
  matchCondition,
  PEOPLE_TABLE,
  readDuties,
  readPeople,
} from "../src/department";
import { csv, type Layout, pasted, summary } from "./layouts/layout";
import { type Input, inCodePage, list, points, read, sheetsOf } from "./support";

/** As Excel saves a CSV file in western Europe. */
const saved = (...lines: string[]) => inCodePage(csv(...lines), "cp1252");

function duties(input: Input) {
  const sheets = read(sheetsOf(input));
  return read(readDuties(sheets, guessColumns(DUTY_TABLE, sheets)));
}

function people(input: Input) {
  const sheets = read(sheetsOf(input));
  return read(readPeople(sheets, guessColumns(PEOPLE_TABLE, sheets)));
}

describe("Spanish", () => {
  test.each<Layout>([
    [
      "an inventory",
      saved(
        "Inventario de la herencia;;;;",
        "N.º;Artículo;Habitación;Cantidad;Valor de tasación (€)",
        "1;Reloj de pared;Salón;1;1.250,00 €",
        "2;Sillas;Comedor;6;300,50 €",
        "3;Cómoda pequeña;Desván;1;80,00 €",
        ";Total general;;;1.630,50 €",
      ),
      "Salón > Reloj de pared = 1250; Comedor > Sillas *6 = 300.5; Desván > Cómoda pequeña = 80",
    ],
    [
      "headings without accents, and a price for each piece",
      csv(
        "DESCRIPCION,UBICACION,UNIDADES,PRECIO UNITARIO",
        "Silla,Cocina,4,$25.00",
        "Espejo,Sala,1,$90.00",
      ),
      "Cocina > Silla *4 = 100; Sala > Espejo = 90",
    ],
    [
      "a letter with rooms",
      pasted(
        "Queridos hermanos:",
        "Dormitorio principal",
        "Armario: 1.200,50 €",
        "Lámpara, unos 40 €",
        "Cuarto de la abuela",
        "Mecedora 150 euros",
        "Un abrazo,",
        "Pilar",
      ),
      "Dormitorio principal > Armario = 1200.5; Lámpara = 40; Cuarto de la abuela > Mecedora = 150",
    ],
  ])("%s is read", (_, input, items) => {
    expect(summary(list(input))).toBe(items);
  });

  test("a table of points loses its values and its total", () => {
    const table = saved(
      "Objeto;Valor estimado;Íñigo;María",
      "Piano;4.500,00 €;60;20",
      "Reloj;300,00 €;40;80",
      "Suma;4.800,00 €;100;100",
    );
    expect(read(points(table))).toEqual(read(points("Item,Íñigo,María\nPiano,60,20\nReloj,40,80")));
  });

  test("a form's question marks do not make its file Polish", () => {
    const form = saved(
      "Marca temporal;¿Cómo te llamas?;¿Cuál es tu primera opción?;2.ª opción",
      "3/2/2026 9:14:00;Begoña;Piano;Reloj",
      "3/2/2026 9:40:00;Luis;Reloj;Piano",
    );
    expect(read(points(form))).toEqual(read(points("Item,Begoña,Luis\nPiano,2,1\nReloj,1,2")));
  });

  test("a department is read, and its conditions fit either gender", () => {
    expect(
      duties(
        saved(
          "Comisión;N.º de miembros;Horas al año;Requisitos;Incompatible con",
          "Docencia;3;12,5;Solo catedráticos o titulares;Calidad",
          "Calidad;1;40;Cualquiera;",
        ),
      ),
    ).toMatchObject([
      {
        name: "Docencia",
        seats: 3,
        value: 12.5,
        allowed: ["Catedráticos", "Titulares"],
        group: "Docencia / Calidad",
      },
      { name: "Calidad", seats: 1, value: 40 },
    ]);
    const staff = people(
      saved(
        "Nombre;Apellidos;Categoría;Dedicación;Saldo;Correo electrónico",
        "Inés;Muñoz;Catedrática;Completa;12,5;ines@example.org",
        "Luis;O'Shea;Profesor/a ayudante;50 %;-4;",
      ),
    );
    expect(staff).toMatchObject([
      {
        name: "Inés Muñoz",
        tags: ["Catedrática"],
        load: 100,
        carried: 12.5,
        email: "ines@example.org",
      },
      { name: "Luis O'Shea", tags: ["Profesor/a ayudante"], load: 50, carried: -4 },
    ]);
    expect(matchCondition("catedráticos", staff)?.tags).toEqual(["Catedrática"]);
    expect(likelyMeeting("profesorado permanente", staff)).toEqual([staff[0]]);
  });
});

describe("French", () => {
  test.each<Layout>([
    [
      "an inventory",
      saved(
        "Inventaire de la succession;;;;",
        "N°;Désignation;Pièce;Qté;Valeur estimée;État",
        "1;Horloge comtoise;Séjour;1;1 250,00 €;Bon",
        "2;Chaises;Salle à manger;6;300,50 €;Usé",
        "3;Œil-de-bœuf;Grenier;1;12\u00a0080,00 €;Bon",
        ";Sous-total;;;13 630,50 €;",
      ),
      "Séjour > Horloge comtoise = 1250; Salle à manger > Chaises *6 = 300.5; Grenier > Œil-de-bœuf = 12080",
    ],
    [
      "a line for each room",
      pasted("Cuisine : bouilloire, balance", "Grenier : malle, luge"),
      "Cuisine > bouilloire; balance; Grenier > malle; luge",
    ],
    [
      "a count under the Spanish word for a name",
      csv("NOM;NOMBRE;PRIX UNITAIRE;CATEGORIE", "Lampe;2;12,50;Divers", "Verre;36;2,00;Vaisselle"),
      "Divers > Lampe *2 = 25; Vaisselle > Verre *36 = 72",
    ],
    [
      "a letter with rooms",
      pasted(
        "Bonjour à tous,",
        "Chambre de maman :",
        "Armoire : 1 200,50 €",
        "Bureau : environ 40 €",
        "Salle à manger :",
        "Buffet 150 euros",
        "Bises,",
        "Hélène",
      ),
      "Chambre de maman > Armoire = 1200.5; Bureau = 40; Salle à manger > Buffet = 150",
    ],
  ])("%s is read", (_, input, items) => {
    expect(summary(list(input))).toBe(items);
  });

  test.each([
    [
      "values and a total",
      saved(
        "Objet;Valeur vénale;Éloïse;François",
        "Piano;4 500,00 €;2;1",
        "Horloge;300,00 €;1;2",
        "Total des points;;3;3",
      ),
    ],
    [
      "a form's choices",
      saved(
        "Horodateur;Quel est votre nom ?;1er choix;Deuxième choix",
        "02/03/2026 09:14:00;Éloïse;Piano;Horloge",
        "02/03/2026 09:40:00;François;Horloge;Piano",
      ),
    ],
  ])("points are read from a table with %s", (_, table) => {
    expect(read(points(table))).toEqual(
      read(points("Item,Éloïse,François\nPiano,2,1\nHorloge,1,2")),
    );
  });

  test("a department is read", () => {
    expect(
      duties(
        saved(
          "Responsabilité;Nombre;Volume horaire;Qui peut l’assurer;Incompatible avec",
          "Jury;3;12,5;Titulaires uniquement;Séminaire",
          "Séminaire;1;40;Tous;",
        ),
      ),
    ).toMatchObject([
      { name: "Jury", seats: 3, value: 12.5, allowed: ["Titulaires"], group: "Jury / Séminaire" },
      { name: "Séminaire", seats: 1, value: 40 },
    ]);
    const staff = people(
      saved(
        "Nom;Prénom;Grade;Quotité;Report;Courriel",
        "Lefèvre;Anaïs;Professeure;Temps plein;12,5;anais@example.org",
        "Roux;Noël;ATER;0,5;4 h en moins;",
      ),
    );
    expect(staff).toMatchObject([
      { name: "Anaïs Lefèvre", load: 100, carried: 12.5, email: "anais@example.org" },
      { name: "Noël Roux", tags: ["ATER"], load: 50, carried: -4 },
    ]);
    expect(likelyMeeting("Titulaires", staff)).toEqual([staff[0]]);
  });
});

test("English words that look Spanish or French keep their meaning", () => {
  expect(
    summary(list(csv("Piece,Notes,Value", "Bureau,Oak,200", "Cave painting,A print,20"))),
  ).toBe("Bureau = 200; Cave painting = 20");
  expect(summary(list(pasted("Sofa", "Lamp", "Bureau", "Mirror", "Rug")))).toBe(
    "Sofa; Lamp; Bureau; Mirror; Rug",
  );
  expect(
    summary(list(pasted("Bedroom", "Bed", "Bureau", "Mirror", "Kitchen", "Kettle", "Pans"))),
  ).toBe("Bedroom > Bed; Bureau; Mirror; Kitchen > Kettle; Pans");
  expect(duties("Duty,Hours,Who\nExams,5,Sean O'Brien or Ana Y. Ruiz")).toMatchObject([
    { allowed: ["Sean O'Brien", "Ana Y. Ruiz"] },
  ]);
});
