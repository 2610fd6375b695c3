import { useContext } from "react";
import { LanguageContext } from "./language";

/**
 * The language with the browser's region. A typed figure must be read by it, as the page writes
 * figures: 1,250 is more than a thousand in Mexico, and little more than one in Spain.
 */
export function useTag(): string {
  return useContext(LanguageContext).tag;
}
