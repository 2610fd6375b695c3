import { createServer } from "node:http";
import pg from "pg";
import { collectDefaultMetrics, register } from "prom-client";
import { Server } from "socket.io";

// The least that a durable live server can do with a claim: one INSERT, an answer and a broadcast.
// It checks nothing. Plain JavaScript, so that no loader counts towards its memory.

const PARTIES = 3;
const items = Array.from({ length: 20 }, (_, at) => ({ id: String(at).padStart(10, "0") }));
const versions = new Map();

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 12 });
await pool.query(
  "CREATE TABLE claims (room text, version integer, claim json, PRIMARY KEY (room, version))",
);

function stateAt(version) {
  const round = String(Math.floor(version / PARTIES) + 1);
  return { version, status: "running", turn: { partyId: String(version % PARTIES), round } };
}

collectDefaultMetrics();
const http = createServer(async (_, response) => response.end(await register.metrics()));
const io = new Server(http, { transports: ["websocket"] });

io.on("connection", (socket) => {
  const [room, partyId] = socket.handshake.auth.token.split(" ");
  socket.join(room);
  socket.emit("view", { ...stateAt(versions.get(room) ?? 0), items, you: { partyId } });
  socket.on("command", async (claim, acknowledge) => {
    const version = (versions.get(room) ?? 0) + 1;
    versions.set(room, version);
    await pool.query("INSERT INTO claims VALUES ($1, $2, $3)", [room, version, claim]);
    acknowledge({ ok: true, version });
    io.to(room).emit("update", stateAt(version));
  });
});

http.listen(0, "127.0.0.1", () => {
  console.log(`The baseline is ready at http://127.0.0.1:${http.address().port}`);
});
