import type { NextConfig } from "next";

export default {
  output: "export",
  trailingSlash: true,
  // `next dev` would otherwise write a file into the checkout.
  agentRules: false,
  // `npm run typecheck` does this once for all workspaces.
  typescript: { ignoreBuildErrors: true },
  // It runs a program of its own, which a bundle could not find.
  serverExternalPackages: ["esbuild"],
  // The build compiles the messages, so the pages leave out use-intl's parser.
  turbopack: { resolveAlias: { "use-intl/format-message": "use-intl/format-message/format-only" } },
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
