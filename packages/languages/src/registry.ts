// One line for each language, under its ISO 639 code. Sessions store the code, so it must stay.
export * as de from "./de";
export * as en from "./en";
export * as es from "./es";
export * as fr from "./fr";
