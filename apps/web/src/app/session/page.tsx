export { SessionPage as default } from "@/features/session/session-page";
