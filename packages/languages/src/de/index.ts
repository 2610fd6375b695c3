// The German is model-written, and says "Sie". It keeps to these terms:
//   session, facilitator, person: Sitzung, Leitung, Person
//   item, bundle, share, division: Posten, Bündel, Anteil, Aufteilung
//   to name, queue, points: nennen, Warteliste, Punkte
//   everybody's due, terms, to lock: was allen zusteht, Vorgaben, festschreiben
//   must-have: Herzenswunsch
//   seat, sealed: Platz, verdeckt
//   sorting round, deadline, record: Vorsortierung, Frist, Protokoll
//   duty, roster, hours due, carried, tolerance: Aufgabe, Dienstplan, Sollstunden, Übertrag, Spielraum
//   tag, to excuse: Merkmal, befreien
//   settlement, statement, balance, residue: Ausgleich, Abrechnung, Saldo, übriger Nachlass
//   ceiling, advance, charged, receipt: Obergrenze, Vorempfang, angerechnet, Empfangsbestätigung
//   default, amendment, objection, to close: Ersatzwertung, Änderung, Widerspruch, abschließen

export const name: string = "Deutsch";

export const tag: string = "de-DE";

export const loadMessages = (): Promise<typeof import("./messages")> => import("./messages");

export { listWords } from "./list-words";

export const vocabulary = {
  headings: {
    name: "Gegenstand, Gegenstände, Bezeichnung, Artikel, Objekt, Produkt; Aufgabe, Aufgaben, Tätigkeit, Amt, Gremium, Ausschuss; Titel; was, Posten, Sache",
    description:
      "Beschreibung; Notiz, Notizen, Bemerkung, Bemerkungen, Anmerkung, Anmerkungen, Kommentar",
    category:
      "Raum, Zimmer; Kategorie; Raum oder Kategorie; Standort, Ort, Lagerort, Aufbewahrungsort; Bereich; Gruppe; Typ; wo",
    quantity: "Anzahl, Menge, Stückzahl, Stück, Stk, Anz, Bestand",
    value:
      "Gesamtwert; Wert, Schätzwert, geschätzter Wert, Zeitwert, Verkehrswert; Preis; Betrag; Wert oder Stunden; Stunden; Aufwand, Zeitaufwand, SWS",
    valueEach: "Einzelwert, Einzelpreis, Stückpreis, Wert pro Stück, Wert je Stück",
    points: "Punkte, meine Punkte; Gewicht",
    total: "Summe, gesamt, insgesamt; Durchschnitt",
    index: "Nr; Nummer, lfd Nr",
  },
  beforeUnit: /in|pro|je/,
  hours: /stunden?|std/,
  otherUnits: /punkte?|pkt|stk|stück/,
  total:
    /(gesamt|zwischen|end)?summe( punkte)?|gesamt(wert|betrag|punkte)?|insgesamt|zusammen|uebertrag/,
  footnote:
    /(hinweis|quelle|stand|anmerkung) ?:|exportiert( am| von| mit|:| \d)|(erstellt|gedruckt)( am| mit|:| von:| \d)|seite \d+( ?(von|\/) ?\d+)?$|ende der (liste|aufstellung)\W*$|\(?\d+ zeilen\b/,
};

export { answerWords } from "./answer-words";
export { departmentWords } from "./department-words";
