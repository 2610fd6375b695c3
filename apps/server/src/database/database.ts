import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { connect, type DatabaseSettings } from "./connection";
import { PrismaClient } from "./generated/client";
import { migrate } from "./migrations";

export interface Database {
  url: string;
  pool: pg.Pool;
  prisma: PrismaClient;
  close(): Promise<void>;
}

/** Starts the embedded PostgreSQL if the settings name no other, and brings the schema up to date. */
export async function openDatabase(settings: DatabaseSettings): Promise<Database> {
  const { url, pool, close } = await connect(settings, "owner");
  try {
    await migrate(pool);
  } catch (error) {
    await close();
    throw error;
  }
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool),
    errorFormat: "minimal",
    // The defaults, 2 and 5 seconds, are too short on a busy machine or for copying many photos.
    transactionOptions: { maxWait: 10_000, timeout: 60_000 },
  });
  return {
    url,
    pool,
    prisma,
    async close(): Promise<void> {
      await prisma.$disconnect();
      await close();
    },
  };
}
