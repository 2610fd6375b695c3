export { NewSession as default } from "@/features/creation/new-session";
