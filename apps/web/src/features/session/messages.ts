import { defineMessages } from "@/i18n/catalogue";

export const messages = defineMessages({
  en: {
    opening: "Opening the session",
    connecting: "Connecting…",
    slow: "The service does not answer yet. We keep trying; please check your connection.",
    ended: {
      missing: "This device does not know this session",
      revoked: "This link has been withdrawn",
      refused: "This link does not work",
      deleted: "This session has been deleted",
    },
    endedHint: {
      missing:
        "Open the link that you were sent. If you joined on another device, you will find your personal link there, under “Use another device”.",
      revoked:
        "The facilitator has issued this seat anew, or ended this access. Please ask them for a new link.",
      refused:
        "It may be incomplete or withdrawn, or the session may have been deleted. Please ask the facilitator for a new link.",
      deleted: "Its items, photos, claims and points have been removed from the server.",
    },
    otherAccess: "Try this device’s other link",
    you: {
      party: "You are taking part as {name}",
      facilitator: "You are the facilitator",
      observer: "You are observing",
    },
    switchTo: {
      party: "Switch to {name}",
      facilitator: "Switch to facilitator",
      observer: "Switch to observer",
    },
    tab: { yourTurn: "Your turn: {title}", result: "Result: {title}" },
    say: {
      yourTurn: "It is your turn. Round {round}.",
      running: "The session is under way.",
      paused: "The session is paused.",
      searching: "The division is being worked out.",
      offer: "The procedure has no outcome. Please read what can be done.",
      result: "The division is ready.",
      cancelled: "The session was cancelled.",
    },
    cancelled: "This session was cancelled",
    cancelledHint: "The facilitator ended it. Nothing was divided, and nobody is bound by it.",
    expiring: "This session will be deleted on {date}",
    expiringHint: "Nothing has happened here for a long time.",
    keep: "Keep it",
    reissued: "A seat was issued anew",
    reissuedHint:
      "The facilitator has given out a new link for {names}. If that comes as a surprise, ask them in person whether they hold it. The activity log says when it happened.",
    understood: "I have seen this",
    deadline: "Deadline: {date} ({relative})",
    deadlineMissed: "The deadline passed on {date}",
    deadlineMissedHint:
      "Nothing is decided for anybody who is silent. The facilitator has been told.",
    late: "What you sent before the page was reloaded did not go through.",
    more: "More about this session",
    rules: "The rules of this session",
    activity: "Activity log",
    device: "Use another device",
    link: "Your personal link",
    linkHint: "Whoever has this link can act as you and see what you see. Keep it to yourself.",
    forget: "Forget on this device",
    forgetQuestion: "Forget this session on this device?",
    forgetHint:
      "This removes every link and draft for this session from this browser, which is wise on a borrowed device. The session goes on. To return you will need your personal link, so copy it first.",
  },
  de: {
    opening: "Sitzung wird geöffnet",
    connecting: "Verbindung wird hergestellt …",
    slow: "Der Dienst antwortet noch nicht. Wir versuchen es weiter; bitte prüfen Sie Ihre Verbindung.",
    ended: {
      missing: "Dieses Gerät kennt diese Sitzung nicht",
      revoked: "Dieser Link wurde zurückgezogen",
      refused: "Dieser Link funktioniert nicht",
      deleted: "Diese Sitzung wurde gelöscht",
    },
    endedHint: {
      missing:
        "Öffnen Sie den Link, den Sie erhalten haben. Sind Sie auf einem anderen Gerät beigetreten, finden Sie Ihren persönlichen Link dort unter „Anderes Gerät verwenden“.",
      revoked:
        "Die Leitung hat diesen Platz neu vergeben oder diesen Zugang beendet. Bitte fragen Sie nach einem neuen Link.",
      refused:
        "Vielleicht ist er unvollständig oder zurückgezogen, oder die Sitzung wurde gelöscht. Bitte fragen Sie die Leitung nach einem neuen Link.",
      deleted: "Posten, Fotos, genannte Bündel und Punkte wurden vom Server entfernt.",
    },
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
    cancelledHint:
      "Die Leitung hat sie beendet. Nichts wurde aufgeteilt, und niemand ist gebunden.",
    expiring: "Diese Sitzung wird am {date} gelöscht",
    expiringHint: "Hier ist lange nichts mehr geschehen.",
    keep: "Behalten",
    reissued: "Ein Platz wurde neu vergeben",
    reissuedHint:
      "Die Leitung hat für {names} einen neuen Link ausgegeben. Wenn Sie das überrascht, fragen Sie persönlich nach, ob er angekommen ist. Wann es geschah, steht im Verlauf.",
    understood: "Zur Kenntnis genommen",
    deadline: "Frist: {date} ({relative})",
    deadlineMissed: "Die Frist ist am {date} abgelaufen",
    deadlineMissedHint:
      "Für niemanden, der schweigt, wird entschieden. Die Leitung ist informiert.",
    late: "Was Sie vor dem Neuladen der Seite gesendet haben, wurde nicht angenommen.",
    more: "Mehr zu dieser Sitzung",
    rules: "Die Regeln dieser Sitzung",
    activity: "Verlauf",
    device: "Anderes Gerät verwenden",
    link: "Ihr persönlicher Link",
    linkHint:
      "Wer diesen Link hat, kann für Sie handeln und sieht, was Sie sehen. Geben Sie ihn nicht weiter.",
    forget: "Auf diesem Gerät vergessen",
    forgetQuestion: "Diese Sitzung auf diesem Gerät vergessen?",
    forgetHint:
      "Alle Links und Entwürfe zu dieser Sitzung werden aus diesem Browser entfernt, was auf einem geliehenen Gerät ratsam ist. Die Sitzung geht weiter. Zur Rückkehr brauchen Sie Ihren persönlichen Link; kopieren Sie ihn also vorher.",
  },
});
