const NETWORK_CODE =
  /^E(CONNREFUSED|CONNRESET|CONNABORTED|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)$/;
/** Connection exceptions, shutdown and recovery, and no connection to spare. */
const SQL_STATE = /^(08\w{3}|57P0[1-35]|53300)$/;
const PRISMA_CODE = /^P(1001|1002|1008|1017|2024|2028|2037)$/;
const ADAPTER_KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
/** pg gives these no code. */
const PG_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired|Client (has encountered a connection error|was closed) and is not queryable)/;

const SIGNS: [field: string, pattern: RegExp][] = [
  ["code", NETWORK_CODE],
  ["code", SQL_STATE],
  ["code", PRISMA_CODE],
  ["originalCode", SQL_STATE],
  ["kind", ADAPTER_KIND],
  ["message", PG_MESSAGE],
];
/** Where pg and Prisma keep the error behind an error. */
const WRAPPERS = ["cause", "meta", "driverAdapterError"];

/** Whether an error of pg or Prisma says that the database is away, so that a retry may succeed. */
export function isUnavailable(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  return (
    SIGNS.some(([field, pattern]) => pattern.test(String(Reflect.get(error, field)))) ||
    WRAPPERS.some((field) => isUnavailable(Reflect.get(error, field)))
  );
}

/** The cause in words. A connection refused at each of a host's addresses has no message itself. */
export function describe(error: unknown): string {
  if (error instanceof AggregateError) return describe(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
