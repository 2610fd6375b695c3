export { Join as default } from "@/features/join/join";
