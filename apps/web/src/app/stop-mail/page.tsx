export { StopMail as default } from "@/features/stop-mail/stop-mail";
