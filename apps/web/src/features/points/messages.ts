import { defineMessages } from "@/i18n/catalogue";

export const messages = defineMessages({
  en: {
    close: "Back to the session",
    steps: "Steps",
    step: { sort: "Sort", refine: "Refine", compare: "Check", review: "Send" },
    next: "Continue",
    locked: "Your points have begun to name bundles, so they can no longer change.",
  },
  de: {
    close: "Zurück zur Sitzung",
    steps: "Schritte",
    step: { sort: "Sortieren", refine: "Anpassen", compare: "Prüfen", review: "Senden" },
    next: "Weiter",
    locked: "Ihre Punkte haben schon Bündel genannt und stehen deshalb fest.",
  },
});
