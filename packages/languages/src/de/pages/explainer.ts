export const page = {
  title: "So funktioniert es",
  lead: "Alle wünschen sich zuerst viel und geben dann im selben Takt nach, bis die Wünsche zusammenpassen. Dafür gibt es zwei Wege.",
  ways: {
    turns:
      "Das passt zu einer kurzen Liste und zu allen, die zusehen möchten, wie die Aufteilung entsteht.",
    points:
      "Die Regel heißt „Was allen zusteht“. Sie passt zu langen Listen, bis hin zum ganzen Hausrat, und erlaubt ungleiche Teile.",
  },
  ideas: {
    name: {
      title: "Reihum nennen",
      text: "Jede Person nennt ein Bündel von Posten: zuerst ihr liebstes, in der nächsten Runde das zweitliebste und so weiter.",
    },
    fit: {
      title: "Aufhören, wenn es passt",
      text: "Sobald je ein genanntes Bündel pro Person jeden Posten genau einmal vergibt, steht die Aufteilung.",
    },
    fair: {
      title: "Warum das gerecht ist",
      text: "Alle bekommen ein Bündel, das sie selbst genannt haben. Wer am weitesten nachgibt, geht auf der eigenen Liste nur so weit hinunter, wie es irgendjemand tun musste.",
    },
    due: {
      title: "Zuerst, was allen zusteht",
      text: "Einem von drei Erben steht ein Drittel von allem zu, gemessen an den eigenen Punkten. Können alle ihren Teil erhalten, erhalten ihn alle.",
    },
    step: {
      title: "Notfalls gemeinsam nachgeben",
      text: "Reicht es nicht für alle, kommt die Person, der am meisten fehlt, ihrem Teil so nah wie möglich, dann die nächste und so weiter.",
    },
    rest: {
      title: "Dann der größte Nutzen",
      text: "Der Rest geht dorthin, wo er am meisten hinzufügt, verglichen mit dem, was jemand schon hat. Dieses Maß heißt Nash-Wohlfahrt, nach John Nash.",
    },
  },
  questions: {
    title: "Häufige Fragen",
    long: {
      ask: "Welchen Weg sollen wir wählen?",
      answer:
        "Wählen Sie reihum, wenn es nur wenige Posten sind: Für zehn brauchen drei Personen schon etwa 400 Runden. Punkte können zwar für Sie wählen, doch bei langen Listen kann dann leer ausgehen, wer nur das Klavier möchte, zugunsten von jemandem, der von allem etwas will. Vergeben Sie bei langen Listen also einmal Punkte.",
    },
    order: {
      ask: "Ist es wichtig, wer anfängt?",
      answer:
        "Reihum ändert das nichts an der Runde, in der die Bündel zum ersten Mal passen. Passen in dieser Runde mehrere Aufteilungen, entscheidet die Reihenfolge. Darum wird sie meist ausgelost. Vergeben Sie einmal Punkte, entscheidet sie nur zwischen gleich guten Aufteilungen.",
    },
    trick: {
      ask: "Kann jemand tricksen?",
      answer:
        "Bei keiner Regel ist Ehrlichkeit immer das Beste. Beim Reihum-Wählen kann es sich lohnen, so zu tun, als wolle man alles, auch ohne etwas über die anderen zu wissen; in Simulationen der üblichen Regel war das so. Bei „Was allen zusteht“ brachte das im Mittel nichts, und alle Punkte zu verdoppeln ändert nichts. Bei jeder Regel kann eine Lüge manchmal nützen, wenn man die Wünsche der anderen kennt oder errät. Deshalb bleiben sie verdeckt, wenn Sie keine offene Sitzung wählen.",
    },
    worth: {
      ask: "Sind die Anteile gleich viel wert?",
      answer:
        "In Geld nicht unbedingt. Beide Wege fragen, was ein Anteil der Person bedeutet, die ihn erhält. Verlangen Gesetz oder Testament gleiche Werte, vergeben Sie einmal Punkte und lassen Sie die Werte ausgleichen. Eine Abrechnung zeigt dann, wer wem etwas zahlt.",
    },
    terms: {
      ask: "Und wenn jemandem mehr zusteht?",
      answer:
        "Vergeben Sie einmal Punkte, und legen Sie ungleiche Teile fest: Wer Anspruch auf die Hälfte hat, dem steht die Hälfte der eigenen Punkte zu. Sie können auch bestimmen, wer einen Posten erhalten darf, und Gruppen bilden, aus denen niemand zwei erhält. Alle sehen diese Vorgaben, bevor sie Punkte vergeben.",
    },
    words: {
      ask: "Was bedeuten die Fachwörter?",
      answer:
        "Pareto-optimal oder „nichts verschenkt“: Niemand könnte besser abschneiden, ohne dass jemand schlechter abschneidet. Ausgewogen: Pareto-optimal und das Beste für die Person, die am schlechtesten abschneidet. Neidfrei: Niemand hätte lieber einen anderen Anteil.",
    },
    source: {
      ask: "Woher stammt das Verfahren?",
      answer:
        "Dorothea Herreiner und Clemens Puppe beschreiben diese „descending demand procedure“ in „A simple procedure for finding equitable allocations of indivisible goods“. Von ihnen stammen die fünf Beispiele und die Regeln ddp, iddp und mddp. Ergänzt haben wir die beiden anderen Reihum-Regeln, die Punkte und „Was allen zusteht“. Dessen letzter Schritt ist die Nash-Wohlfahrt, die auf John Nashs Arbeit über Verhandlungen zurückgeht.",
    },
  },
};

export const piano = {
  title: "Wer bekommt das Klavier?",
  hint: "Drei Erben haben je 100 Punkte verteilt. Ändern Sie eine Zahl, und die echte Regel teilt neu auf.",
  points: "Punkte",
  things: { piano: "Klavier", ring: "Ring", desk: "Tisch", clock: "Uhr" },
  field: "Punkte von {name} für {thing}",
  shares: "Wer was erhält",
  gets: "{name}: {things}",
  nothing: "nichts",
  standing:
    "Das {total, plural, one {ist # Punkt} other {sind # Punkte}}, wo {due} zustehen, also das {times}-Fache.",
  noPoints: "Wer keine Punkte vergibt, dem steht nichts zu.",
  why: "Nur mit dem Klavier erhält Anna, was ihr zusteht, und die anderen erreichen ihren Teil auch ohne. Carla kommt dann nicht ohne den Ring aus, und Ben braucht Tisch und Uhr.",
  undo: "Änderungen zurücknehmen",
};

export const playground = {
  items: {
    chair: "Sessel",
    books: "Bücher",
    clock: "Uhr",
    lamp: "Lampe",
    jewel: "Schmuck",
    guitar: "Gitarre",
  },
  nothing: "nichts",
  choice: "{rank}. Wahl",
  watch: {
    title: "Schritt für Schritt",
    pairs: "Damit die Beispiele kurz bleiben, nimmt jede Person genau zwei Posten.",
    anySize: "Die Bündel dürfen beliebig groß sein. Also wünschen sich alle erst einmal viel.",
    example: "Beispiel",
    edited: "Sie haben dieses Beispiel geändert.",
  },
  examples: {
    one: {
      name: "1. Drei Erben, sechs Dinge",
      lesson:
        "Ein einfacher Fall. Spricht Carla vor Ben, kommt eine andere, ebenso ausgewogene Aufteilung heraus.",
    },
    two: {
      name: "2. Es passt, aber mit Neid",
      lesson:
        "Als es zum ersten Mal passt, hätte Anna lieber Bens Anteil. Eine Runde später würde eine Aufteilung ohne Neid passen.",
    },
    three: {
      name: "3. Markierungen im Weg",
      lesson:
        "Es gibt eine Aufteilung ohne Neid, doch die Markierungen schließen sie aus. Die beiden anderen Regeln gegen Neid finden sie.",
    },
    four: {
      name: "4. Kein Neid, aber Verlust",
      lesson:
        "Die erste Aufteilung ohne Neid ließe sich für beide verbessern. Eine Runde später kommt eine ohne beide Mängel.",
    },
    five: {
      name: "5. Beides geht nicht",
      lesson: "Nur eine Aufteilung ist frei von Neid, und beiden wäre eine andere lieber.",
    },
  },
  edit: {
    title: "Listen ansehen und ändern",
    anySize: "Bündel jeder Größe zulassen",
    anySizeHint: "Dann nennen alle zuerst alles, und es dauert viel mehr Runden.",
    person: "Wessen Liste",
    order: "Reihenfolge: {names}",
    earlier: "{name} früher sprechen lassen",
    speaks: "{name} spricht jetzt an {place, number}. Stelle.",
    undo: "Änderungen zurücknehmen",
    list: "Liste von {name}, das liebste Bündel zuerst",
    up: "Nach oben: {items}",
    down: "Nach unten: {items}",
    moved: "Jetzt auf Platz {place, number}: {items}.",
  },
  plot: {
    title: "Alle möglichen Aufteilungen",
    hint: "Jeder Punkt ist eine Art, die Posten aufzuteilen. Je weiter links oben er liegt, desto lieber ist er beiden.",
    needsTwo: "Bei zwei Personen passen alle Aufteilungen in ein Bild.",
    showTwo: "Zu einem Beispiel für zwei wechseln",
    alt: "Die Aufteilungen nach ihrem Platz auf der Liste von {across}, von links nach rechts, und von {down}, von oben nach unten. Eine Liste folgt.",
    axis: "Platz auf der Liste von {name}",
    optimal:
      "Gefüllt: Niemand könnte besser abschneiden, ohne dass jemand schlechter abschneidet. Die Linie verbindet diese Punkte, die „Pareto-Front“.",
    dominated: "Hohl: Eine andere Aufteilung ist beiden lieber.",
    envyFree: "Eine Raute: Niemand hätte lieber den anderen Anteil.",
    chosen: "Umkreist: die oben erreichte Aufteilung.",
    named: "Getönt: bisher genannt. Eine Aufteilung passt, sobald die Tönung sie erreicht.",
    asList: "Dieselben Aufteilungen als Liste",
  },
  quality: {
    balanced: { yes: "ausgewogen", no: "nicht ausgewogen" },
    optimal: { yes: "nichts verschenkt", no: "etwas verschenkt" },
    envyFree: { yes: "kein Neid", no: "mit Neid" },
  },
};

export const steps = {
  back: "Zurück",
  next: "Weiter",
  again: "Von vorn",
  play: "Abspielen",
  pause: "Anhalten",
  toEnd: "Zum Ende springen",
  board: "Die bisher genannten Bündel",
  round: "Runde",
  marked: "markiert",
  fits: "Teil der Aufteilung",
  markMeaning: "Markiert: von mehreren Personen genannt.",
  shares: "Wohin die Posten kämen",
  toDivide: "Posten",
  rest: "Rest",
  start: "Noch ist nichts genannt.",
  startWhy: "Alle haben eine eigene Liste von Bündeln, das liebste zuerst. {name} fängt an.",
  claim: "Runde {round, number}: {name} nennt {items}.",
  noFit: "Der Rest lässt sich noch nicht in genannten Bündeln vergeben. Also geht es weiter.",
  rejected: "Jetzt passen die Bündel, aber diese Regel macht weiter. {reason}",
  barred: "Eines davon ist markiert.",
  stop: "Jetzt passen die Bündel: Jeder Posten ist genau einmal vergeben. Das Nennen endet.",
  leaves: "{name} geht mit diesem Anteil: {items}.",
  leavesFirst:
    "Mit diesem Bündel hat es gepasst. Für den Rest werden die Listen noch einmal von oben gelesen. Niemand muss etwas neu nennen.",
  leavesNext: "Dabei ist dies das erste Bündel, mit dem der Rest passt.",
  leavesLast: "Das bleibt übrig, und es wurde früher genannt als jeder andere Anteil.",
  result: "Aufgeteilt in Runde {round, number}.",
  none: "Diese Regel lässt sich nicht mehr erfüllen, wie die Listen auch weitergehen.",
  wayOut: "Alle können sich auf die erste Aufteilung einigen, die gepasst hat.",
  optimal: "Niemand könnte besser abschneiden, ohne dass jemand schlechter abschneidet.",
  dominated: "Jemand könnte besser abschneiden, ohne dass es jemandem schadet.",
  envy: "{name} hätte lieber den Anteil von {other}.",
  noEnvy: "Niemand hätte lieber einen anderen Anteil.",
};

export const rules = {
  title: "Fünf Regeln, wann Schluss ist",
  hint: "Genannt wird immer gleich. Die Regeln unterscheiden sich darin, welche passende Aufteilung sie annehmen. Hier steht, was jede aus den Listen oben macht.",
  rule: "Regel",
  outcome: "Mit diesen Listen",
  round: "Endet in Runde {round, number}",
  none: "Findet keine Aufteilung",
  ddp: {
    stops: "Endet, sobald die Bündel passen, ob mit oder ohne Neid.",
    price:
      "Es können mehrere Aufteilungen zugleich passen, und jemand kann einen anderen Anteil lieber mögen.",
  },
  iddp: {
    stops:
      "Endet, sobald die Bündel passen, und holt dann für die anderen der Reihe nach das Beste heraus. Das ist die übliche Regel.",
    price:
      "Es gibt immer genau eine Aufteilung, aber jemand kann einen anderen Anteil lieber mögen.",
  },
  mddp: {
    stops:
      "Markiert ein Bündel, sobald zwei es genannt haben, und übergeht markierte Bündel, damit kein Neid entsteht.",
    price: "Ab drei Personen übersieht die Regel oft eine Aufteilung ohne Neid.",
  },
  "envy-free": {
    stops: "Übergeht jede passende Aufteilung mit Neid und endet bei der ersten ohne.",
    price: "Vielleicht gibt es keine, oder eine andere wäre allen lieber.",
  },
  fair: {
    stops:
      "Endet bei der ersten Aufteilung ohne Neid, bei der niemand besser abschneiden könnte, ohne dass jemand schlechter abschneidet.",
    price:
      "Die Regel verlangt am meisten. Sie scheitert deshalb öfter, und jemand muss vielleicht weiter nachgeben.",
  },
};
