export const page = {
  opening: "Sitzung wird geöffnet",
  connecting: "Verbindung wird hergestellt …",
  slow: "Der Dienst antwortet noch nicht. Wir versuchen es weiter; bitte prüfen Sie Ihre Verbindung.",
  ended: {
    revoked: "Dieser Link wurde zurückgezogen",
    refused: "Dieser Link funktioniert nicht",
    deleted: "Diese Sitzung wurde gelöscht",
  },
  endedHint: {
    revoked:
      "Die Leitung hat diesen Platz neu vergeben oder diesen Zugang beendet. Bitte fragen Sie nach einem neuen Link.",
    refused:
      "Vielleicht ist er unvollständig oder zurückgezogen, oder die Sitzung wurde gelöscht. Bitte fragen Sie die Leitung nach einem neuen Link. Leiten Sie selbst, fragen Sie den Betreiber dieses Servers.",
    deleted: "Posten, Fotos und alle Angaben wurden vom Server entfernt.",
  },
  lockedOut: {
    title: "Dieses Gerät kennt diese Sitzung nicht",
    lead: "Öffnen Sie Ihren persönlichen Link, falls Sie ihn gesichert haben. Oder kehren Sie zu dem Browser zurück, in dem Sie die Sitzung zuletzt genutzt haben, vielleicht dem in Ihrer Mail- oder Chat-App: Dort steht der Link unter „Anderes Gerät verwenden“. Eine gelöschte Sitzung öffnet kein Link mehr.",
    party: "Wenn Sie teilnehmen und beides fehlt",
    partyHint:
      "Öffnen Sie Ihre Einladung, falls Sie sie noch nicht verwendet haben. Andernfalls bitten Sie die Leitung, Ihren Platz neu zu vergeben. Was Sie gesendet haben, gilt weiter.",
    facilitator: "Wenn Sie die Sitzung leiten und beides fehlt",
    facilitatorHint:
      "Haben Sie Ihre E-Mail-Adresse angegeben, suchen Sie die E-Mail mit Ihrem Link. Auch der private Link zu Ihrer Übersicht funktioniert. Andernfalls kann Ihnen der Betreiber dieses Servers einen neuen Link ausstellen; dazu braucht er diese Kennung:",
    overview: "Sitzungen auf diesem Gerät",
  },
  switchQuestion: "Sind Sie {name}?",
  switchHint: "Die nächste Seite zeigt die verdeckten Angaben von {name}.",
  switchConfirm: "Ich bin {name}",
  otherAccess: "Den anderen Link dieses Geräts versuchen",
  you: {
    party: "Sie nehmen als {name} teil",
    facilitator: "Sie leiten diese Sitzung",
    observer: "Sie sehen zu",
  },
  switchTo: {
    party: "Zu {name} wechseln",
    facilitator: "Zur Leitung wechseln",
    observer: "Zum Zusehen wechseln",
  },
  tab: { yourTurn: "Sie sind dran: {title}", result: "Ergebnis: {title}" },
  say: {
    yourTurn: "Sie sind an der Reihe. Runde {round}.",
    running: "Die Sitzung läuft.",
    paused: "Die Sitzung ist angehalten.",
    searching: "Die Aufteilung wird berechnet.",
    offer: "Das Verfahren hat kein Ergebnis. Bitte lesen Sie, wie es weitergehen kann.",
    result: "Die Aufteilung steht fest.",
    cancelled: "Die Sitzung wurde abgebrochen.",
  },
  cancelled: "Diese Sitzung wurde abgebrochen",
  cancelledHint: "Die Leitung hat sie beendet. Nichts wurde aufgeteilt, und niemand ist gebunden.",
  expiring: "Diese Sitzung wird am {date} gelöscht",
  expiringHint: "Hier ist lange nichts mehr geschehen.",
  keep: "Behalten",
  reissued: "Ein Platz wurde neu vergeben",
  reissuedHint:
    "Die Leitung hat für {names} einen neuen Link ausgegeben. Wenn Sie das überrascht, fragen Sie persönlich nach, ob er angekommen ist. Wann es geschah, steht im Verlauf.",
  understood: "Zur Kenntnis genommen",
  deadline: "Frist: {date} ({relative})",
  deadlineMissed: "Die Frist ist am {date} abgelaufen",
  deadlineMissedHint: "Für niemanden, der schweigt, wird entschieden. Die Leitung ist informiert.",
  late: "Was Sie vor dem Neuladen der Seite gesendet haben, wurde nicht angenommen.",
  more: "Mehr zu dieser Sitzung",
  rules: "Die Regeln dieser Sitzung",
  activity: "Verlauf",
  device: "Anderes Gerät verwenden",
};

export const activity = {
  hint: "Alle in der Sitzung sehen denselben Verlauf. Der neueste Eintrag steht oben.",
  formerly: "Zuvor „{name}“.",
  helper: "{name} hat dies stellvertretend eingegeben.",
  objectionsEnded: "Die Widerspruchsfrist ist abgelaufen.",
  duties: {
    "points-given": "{party} hat die Aufgaben bewertet.",
    "points-locked": "{party} hat die eigene Bewertung festgeschrieben.",
    "weight-changed": "Das Pensum von {party} wurde geändert, und damit der gerechte Teil aller.",
    "party-terms-changed": "Merkmale, Übertrag oder Obergrenze von {party} wurden geändert.",
    "item-terms-changed":
      "Die Vorgaben für „{item}“ wurden geändert: wer die Aufgabe übernehmen darf, oder womit sie unvereinbar ist.",
    "item-held": "{party} führt „{item}“ weiter.",
  },
  entry: {
    created: "Die Sitzung wurde angelegt.",
    "title-changed": "Der Titel wurde geändert.",
    "unit-changed": "Die Einheit der Werte wurde geändert.",
    "rules-changed": "Die Regeln wurden geändert.",
    "items-added":
      "{more, plural, =0 {„{item}“ wurde hinzugefügt.} one {„{item}“ und ein weiterer Posten wurden hinzugefügt.} other {„{item}“ und # weitere Posten wurden hinzugefügt.}}",
    "item-edited": "„{item}“ wurde bearbeitet.",
    "item-removed": "„{item}“ wurde entfernt.",
    "item-bequeathed": "„{item}“ wurde vorab {party} zugewiesen.",
    "item-set-aside": "„{item}“ wurde beiseitegelegt.",
    "item-returned": "„{item}“ wird wieder mit aufgeteilt.",
    "photo-changed": "Das Foto von „{item}“ wurde geändert.",
    "item-proposed": "{party} hat „{item}“ als Ergänzung vorgeschlagen.",
    "proposal-declined": "„{item}“, vorgeschlagen von {party}, wurde nicht aufgenommen.",
    "proposal-withdrawn": "{party} hat den Vorschlag „{item}“ zurückgezogen.",
    "party-added": "{party} wurde hinzugefügt.",
    "party-edited": "Die Angaben zu {party} wurden geändert.",
    "weight-changed":
      "Der Teil von {party} wurde geändert, und damit auch die Teile aller anderen.",
    "item-terms-changed":
      "Die Vorgaben für „{item}“ wurden geändert: wer den Posten erhalten darf, oder seine Gruppe.",
    "party-removed": "{party} wurde entfernt.",
    joined: "{party} ist beigetreten.",
    "seat-reissued": "Der Platz von {party} wurde neu vergeben. Frühere Links gelten nicht mehr.",
    "facilitator-link-issued":
      "Der Betreiber dieses Servers hat einen neuen Link für die Leitung ausgestellt.",
    "sorting-opened": "Die Vorsortierung hat begonnen.",
    sorted: "{party} hat in der Vorsortierung geantwortet.",
    "sorting-closed": "Die Vorsortierung ist abgeschlossen.",
    "sorting-abandoned": "Die Vorsortierung wurde abgesagt.",
    started: "Das Verfahren hat begonnen.",
    "points-given": "{party} hat Punkte vergeben.",
    "points-locked": "{party} hat die eigenen Punkte festgeschrieben.",
    paused: "Die Sitzung wurde angehalten.",
    resumed: "Die Sitzung wurde fortgesetzt.",
    cancelled: "Die Sitzung wurde abgebrochen.",
    "deadline-set": "Eine Frist wurde gesetzt: {deadline}.",
    "deadline-cleared": "Die Frist wurde aufgehoben.",
    "deadline-missed": "Die Frist ist abgelaufen.",
    "restarted-without": "Die Sitzung wurde ohne {party} neu begonnen.",
    "observers-admitted": "Beobachter wurden zugelassen.",
    "observers-dismissed": "Die Links der Beobachter wurden zurückgezogen.",
    "search-began": "Die Suche nach der Aufteilung hat begonnen.",
    unproven: "Die Zeit für die Suche ist abgelaufen.",
    finished: "Das Verfahren ist beendet.",
    "offer-accepted": "{party} hat die vorgeschlagene Aufteilung angenommen.",
    "exchange-agreed":
      "Ein Tausch von {count, plural, one {einem Posten} other {# Posten}}, vorgeschlagen von {party}, wurde wirksam.",
    confirmed: "{party} hat die Aufteilung bestätigt.",
    disclosed: "{party} hat die eigenen Angaben offengelegt.",
    "party-terms-changed": "Vorempfang, Obergrenze oder Merkmale von {party} wurden geändert.",
    "item-held": "„{item}“ bleibt bei {party} und wird angerechnet.",
    "item-charged": "„{item}“ wurde vorab {party} zugeteilt und wird angerechnet.",
    "excuse-granted": "{party} wurde von „{item}“ befreit.",
    "excuse-lifted": "{party} ist nicht mehr von „{item}“ befreit.",
    "default-given":
      "{party} hatte nicht rechtzeitig geantwortet, deshalb fuhr die Leitung mit der Ersatzwertung fort.",
    adopted:
      "Die Leitung hat die beste gefundene Aufteilung übernommen, die nicht als beste bewiesen ist.",
    amended:
      "Die Leitung hat die Aufteilung an {count, plural, one {einer Stelle} other {# Stellen}} geändert, mit dieser Begründung:",
    "objections-invited": "Widerspruch ist bis {deadline} möglich.",
    objected: "{party} hat der Aufteilung widersprochen.",
    closed: "Die Leitung hat die Aufteilung abgeschlossen.",
  },
};

export const facilitator = {
  seats: "Plätze und verlorene Links",
  ownSeat: {
    wanted: {
      sort: "{name}, Sie haben noch nicht gesagt, welche Posten Sie möchten",
      turn: "{name}, Sie sind an der Reihe",
      claim: "{name}, Sie haben noch kein Bündel genannt und keine Punkte vergeben",
      points: "{name}, Ihre eigenen Punkte fehlen noch",
      accept: "{name}, die vorgeschlagene Aufteilung wartet auf Ihre eigene Antwort",
      confirm: "{name}, Sie haben die Aufteilung noch nicht bestätigt",
      exchange: "{name}, ein Tauschvorschlag wartet auf Ihre Antwort",
    },
    go: {
      sort: "Zu meiner Liste",
      turn: "Mein Bündel nennen",
      claim: "Zu meinem Platz",
      points: "Meine Punkte vergeben",
      accept: "Zu meiner Antwort",
      confirm: "Meinen Anteil ansehen",
      exchange: "Vorschlag ansehen",
    },
  },
  deadline: {
    title: "Frist",
    hint: "Alle sehen die Frist in ihrer eigenen Zeitzone. Läuft sie ab, geschieht nichts von selbst: Sie entscheiden, wie es weitergeht.",
    field: "Datum und Uhrzeit",
    past: "Bitte wählen Sie ein Datum und eine Uhrzeit in der Zukunft.",
    set: "Frist setzen",
    saved: "Die Frist ist gesetzt.",
    clear: "Frist aufheben",
  },
  missedDeadline: {
    title: "Wie es weitergeht",
    hint: "Geben Sie mehr Zeit, oder senden Sie einen neuen Link, falls jemand seinen verloren hat.",
    without: "Ohne diese Person neu beginnen",
    withoutQuestion: "Ohne {name} neu beginnen?",
    withoutHint:
      "{name} scheidet aus und erhält in dieser Sitzung nichts. Alle Angaben der anderen entfallen, und die Sitzung kehrt zur Vorbereitung zurück. Vergewissern Sie sich, dass Sie dazu berechtigt sind.",
  },
  observers: {
    title: "Beobachter",
    hint: "Wer beobachtet, etwa eine Anwältin oder ein Dekan, kann die Sitzung verfolgen, aber nichts ändern und nichts Verdecktes sehen. Alle erfahren, dass Beobachter zugelassen sind.",
    make: "Link für Beobachter erstellen",
    link: "Link für Beobachter",
    dismiss: "Alle Links für Beobachter zurückziehen",
  },
  end: {
    title: "Abbrechen oder löschen",
    cancel: "Sitzung abbrechen",
    cancelQuestion: "Diese Sitzung abbrechen?",
    cancelHint:
      "Sie endet für alle, ohne dass etwas aufgeteilt wird. Das lässt sich nicht zurücknehmen.",
    delete: "Sitzung löschen",
    deleteQuestion: "Diese Sitzung endgültig löschen?",
    deleteHint:
      "Posten, Fotos, alle Angaben und ein etwaiges Ergebnis werden für alle entfernt. Laden Sie vorher herunter, was Sie brauchen. Das lässt sich nicht zurücknehmen.",
    retention:
      "Eine Sitzung, in der {days, number} Tage lang nichts geschieht, wird nach einer Warnung gelöscht.",
  },
};

export const seats = {
  invitation: "Einladung für {name}",
  make: "Einladung für {name} erstellen",
  itsMe: "Das bin ich",
  itsMeQuestion: "Sind Sie {name}?",
  itsMeHint:
    "Damit nehmen Sie auf diesem Gerät den Platz von {name} ein, und die Einladung gilt für niemanden sonst. Oben auf der Seite wechseln Sie zwischen Leiten und Teilnehmen.",
  itsMeConfirm: "Diesen Platz einnehmen",
  hint: "Hat jemand den Link verloren oder ist er in falsche Hände geraten, vergeben Sie den Platz neu.",
  notJoined: "Noch nicht dabei",
  reissue: "Neu vergeben",
  reissueQuestion: "Den Platz von {name} neu vergeben?",
  reissueHint:
    "Alle Links von {name} werden sofort ungültig, und die Warteliste entfällt. Genannte Bündel und Punkte bleiben bestehen. Alle sehen, dass Sie das getan haben.",
  reissueConfirm: "Platz neu vergeben",
  people: "Wer teilnimmt",
  joinedCount: "{joined, number} von {total, number} dabei",
  you: "Sie",
  online: "Online",
  joined: "Dabei",
  notJoinedYet: "Noch nicht dabei",
};

export const addresses = {
  badEmail: "Das sieht nicht nach einer E-Mail-Adresse aus.",
  same: "Das ist die Adresse, die abgelehnt wurde.",
  remove: "Adresse entfernen",
  refused: {
    title: "Unsere E-Mail hat {name} nicht erreicht",
    own: "Unsere E-Mail hat Sie nicht erreicht: Die Adresse wurde abgelehnt",
    invited:
      "Die Adresse wurde abgelehnt. Geben Sie {name} die Einladung weiter unten selbst, oder berichtigen Sie die Adresse. Dann senden wir eine neue, die sie ersetzt.",
    joined:
      "Die Adresse wurde abgelehnt. {name} kann weiter teilnehmen, erhält aber keine Erinnerungen. Berichtigen Sie die Adresse, oder halten Sie {name} selbst auf dem Laufenden.",
    field: "E-Mail von {name}",
    send: "Berichtigen und senden",
  },
  own: {
    title: "Ihr Link per E-Mail",
    hint: "An diese Adresse senden wir Ihren eigenen Link und melden eine verpasste Frist und das Ergebnis. Sobald Sie den Link senden oder die Adresse entfernen, gilt der Link aus früheren E-Mails nicht mehr.",
    field: "Ihre E-Mail",
    send: "Meinen Link senden",
    sent: "Ihr Link ist unterwegs.",
    byMail:
      "Sie nutzen den Link, den wir an {email} gesendet haben. Um die Adresse zu ändern, nutzen Sie den Link, den Sie beim Anlegen der Sitzung gespeichert haben.",
  },
};
