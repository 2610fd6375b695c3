export { Front as default } from "@/features/front/front";
