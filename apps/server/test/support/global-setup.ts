import { bundleServer } from "../../../../scripts/lib/bundle-server";
import { startTestDatabase } from "./database";

export default async function setup() {
  await bundleServer();
  const database = await startTestDatabase();
  process.env.TEST_DATABASE_URL = database.url;
  return () => database.close();
}
