export { Demo as default } from "@/features/demo/demo";
