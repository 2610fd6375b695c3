import { defineConfig } from "prisma/config";

// `generate` never runs the native schema engine, yet downloads it unless this names a file.
// Other commands must not see the placeholder: with it, `migrate diff` hangs or falsely passes.
if (process.argv.includes("generate")) {
  process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
}
process.env.CHECKPOINT_DISABLE = "1";

export default defineConfig({
  schema: "prisma/schema.prisma",
  migrations: { path: "prisma/migrations" },
  datasource: { url: process.env.DATABASE_URL },
});
