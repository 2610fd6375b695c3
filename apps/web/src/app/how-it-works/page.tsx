import type { ReactNode } from "react";
import { Explainer } from "@/features/explainer/explainer";

export default function HowItWorksPage(): ReactNode {
  return <Explainer />;
}
