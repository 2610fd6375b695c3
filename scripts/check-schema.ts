import { missingSql } from "./lib/schema-diff";

const sql = await missingSql();
if (sql) {
  console.error(`schema.prisma has changed. Run "npm run migration -- NAME" to add:\n\n${sql}`);
  process.exitCode = 1;
} else {
  console.log("The migrations give schema.prisma.");
}
