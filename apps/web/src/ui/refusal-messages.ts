import { defineMessages } from "@/i18n/catalogue";

export const messages = defineMessages({
  en: {
    invalid: "Something in this entry is not right. Nothing was changed.",
    unauthorized: "This link no longer works. Please ask the facilitator for a new one.",
    forbidden: "Your link does not allow this.",
    "not-found": "This could not be found. It may have been deleted.",
    "invite-spent": "This invitation has already been used or was withdrawn.",
    "wrong-status": "The session has moved on, so this is not possible now.",
    paused: "The session is paused. Please try again when it goes on.",
    "not-your-turn": "It is not your turn yet.",
    "stale-round": "That round is already over, perhaps on another of your devices.",
    "already-named": "You have named this bundle before. Please choose another.",
    "unknown-item": "One of these items is no longer on the list.",
    "unknown-party": "This person is no longer in the session.",
    "duplicate-name": "This name is already on the list. Please choose another.",
    "bundle-size": "This does not fit the rule on how many items each person takes.",
    "too-many-items": "There are too many items. Hold a sorting round, or set some aside.",
    "mddp-too-large":
      "The marking rule cannot handle this many items. Choose the rule under which nobody would rather have another’s share.",
    "order-fixed":
      "The speaking order was fixed at the first start, so it cannot change and nobody can be added.",
    "points-locked": "Your points have already made a claim, so they can no longer change.",
    "out-of-date": "This has changed in the meantime. Please look at it again.",
    limit: "A limit of this service has been reached.",
    "too-large": "This is too large to send.",
    "bad-photo": "This file could not be read as a photo. Please try a JPEG or PNG.",
    "rate-limited": "That was a lot at once. Please wait a moment and try again.",
    unavailable: "The service cannot be reached. Nothing is lost; please try again shortly.",
    internal: "Something went wrong on our side. Please try again.",
  },
  de: {
    invalid: "An dieser Eingabe stimmt etwas nicht. Es wurde nichts geändert.",
    unauthorized: "Dieser Link gilt nicht mehr. Bitte fragen Sie die Leitung nach einem neuen.",
    forbidden: "Ihr Link erlaubt das nicht.",
    "not-found": "Das wurde nicht gefunden. Vielleicht wurde es gelöscht.",
    "invite-spent": "Diese Einladung wurde schon verwendet oder zurückgezogen.",
    "wrong-status": "Die Sitzung ist inzwischen weiter, daher geht das jetzt nicht.",
    paused: "Die Sitzung ist angehalten. Bitte versuchen Sie es, wenn sie weitergeht.",
    "not-your-turn": "Sie sind noch nicht an der Reihe.",
    "stale-round": "Diese Runde ist schon vorbei, vielleicht auf einem anderen Ihrer Geräte.",
    "already-named": "Dieses Bündel haben Sie schon genannt. Bitte wählen Sie ein anderes.",
    "unknown-item": "Einer dieser Posten steht nicht mehr auf der Liste.",
    "unknown-party": "Diese Person nimmt nicht mehr teil.",
    "duplicate-name": "Dieser Name steht schon auf der Liste. Bitte wählen Sie einen anderen.",
    "bundle-size": "Das passt nicht zur Regel, wie viele Posten jede Person erhält.",
    "too-many-items":
      "Es sind zu viele Posten. Lassen Sie vorsortieren, oder legen Sie einige beiseite.",
    "mddp-too-large":
      "Für die Markierungsregel sind es zu viele Posten. Wählen Sie die Regel, bei der niemand lieber einen anderen Anteil hätte.",
    "order-fixed":
      "Die Reihenfolge steht seit dem ersten Start fest. Sie lässt sich nicht ändern, und niemand kann hinzukommen.",
    "points-locked": "Ihre Punkte haben schon ein Bündel genannt und stehen deshalb fest.",
    "out-of-date": "Das hat sich inzwischen geändert. Bitte sehen Sie es sich noch einmal an.",
    limit: "Eine Obergrenze dieses Dienstes ist erreicht.",
    "too-large": "Das ist zu groß zum Senden.",
    "bad-photo": "Diese Datei ließ sich nicht als Foto lesen. Bitte versuchen Sie JPEG oder PNG.",
    "rate-limited": "Das war viel auf einmal. Bitte warten Sie kurz und versuchen Sie es erneut.",
    unavailable:
      "Der Dienst ist nicht erreichbar. Nichts geht verloren; bitte versuchen Sie es gleich noch einmal.",
    internal: "Bei uns ist etwas schiefgegangen. Bitte versuchen Sie es noch einmal.",
  },
});
