export const page = {
  heading: "Aufteilen, was man weder zerteilen noch verkaufen kann",
  lead: "Für Erben mit einem Haus voller Erinnerungen und für Kollegien mit den Aufgaben eines Jahres.",
  create: "Aufteilung anlegen",
  demo: "In einer Minute ausprobieren",
  idea: "Die Idee",
  steps: {
    say: "Alle sagen verdeckt, welche Dinge sie gern hätten: live und reihum, oder indem sie einmal Punkte vergeben.",
    step: "Wo Wünsche sich widersprechen, geben alle in kleinen Schritten nach, im selben Takt.",
    stop: "Sobald die Wünsche zusammenpassen, ist Schluss; niemand gibt also weiter nach, als irgendjemand es musste.",
  },
  how: "So funktioniert es, Schritt für Schritt",
  trust: "Worauf Sie sich verlassen können",
  promises: {
    sealed: {
      title: "Ihre Wünsche bleiben verdeckt",
      text: "Weder die anderen noch die Leitung sehen sie, auch später nicht, es sei denn, die Sitzung ist als offen gekennzeichnet oder Sie legen sie selbst offen.",
    },
    equal: {
      title: "Nichts hinter Ihrem Rücken",
      text: "Liste und Regeln stehen ab dem Start fest, und alle sehen jede Änderung. Kann für jemanden, der schweigt, eine Ersatzwertung gelten, steht das in der Einladung.",
    },
    record: {
      title: "Sie können es prüfen",
      text: "Die Regeln liegen offen und bauen auf veröffentlichter Forschung auf. Jede Sitzung endet mit einem Protokoll, in dem Sie das Los und Ihre Eingaben prüfen können.",
    },
    yours: {
      title: "Tauschen können Sie immer noch",
      text: "Danach können Sie einvernehmlich tauschen oder schenken und das Ergebnis zum Unterschreiben drucken. Geld fließt nur, wenn die Regeln einen Ausgleich der Werte vorsehen.",
    },
  },
  operator: "Was der Betreiber dieses Servers lesen kann",
  operatorText:
    "Alles, was eingegeben wird: Namen, E-Mail-Adressen, Posten, Fotos und auch Ihre verdeckten Wünsche. Nutzen Sie einen Server, dessen Betreiber Sie alle vertrauen, und keinen, den jemand von Ihnen betreibt. Es gibt weder Konten noch Werbung oder Tracker.",
  retention:
    "Die Leitung kann eine Sitzung jederzeit löschen. Nutzt niemand sie, wird sie nach {days, plural, one {# Tag} other {# Tagen}} gelöscht.",
};
