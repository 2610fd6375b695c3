import { defineMessages } from "@/i18n/catalogue";

export const messages = defineMessages({
  en: {
    close: "Close",
    back: "Go back",
    loading: "One moment…",
    earlier: "Show earlier ones",
    copy: "Copy link",
    copied: "Copied",
    copyByHand: "The link is selected. Please copy it from the field.",
    qr: "QR code",
    qrOf: "QR code: {label}",
    reconnecting: "Reconnecting… What you have entered is kept.",
  },
  de: {
    close: "Schließen",
    back: "Zurück",
    loading: "Einen Moment …",
    earlier: "Frühere anzeigen",
    copy: "Link kopieren",
    copied: "Kopiert",
    copyByHand: "Der Link ist markiert. Bitte kopieren Sie ihn aus dem Feld.",
    qr: "QR-Code",
    qrOf: "QR-Code: {label}",
    reconnecting: "Verbindung wird wiederhergestellt … Ihre Eingaben bleiben erhalten.",
  },
});
