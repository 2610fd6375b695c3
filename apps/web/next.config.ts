import type { NextConfig } from "next";

export default {
  output: "export",
  trailingSlash: true,
  // `npm run typecheck` does this once for all workspaces.
  typescript: { ignoreBuildErrors: true },
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
