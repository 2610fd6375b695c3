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
