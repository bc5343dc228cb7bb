// Soba and PocketBase with the same rows and indexes. Both run SQLite in WAL mode with synchronous NORMAL.
import path from "node:path";
import { post, run, serve, work } from "../servers.mjs";

const CATEGORIES = Array.from({ length: 20 }, (_, index) => `category-${index}`);
const BATCH = 1000;

export const row = (index) => ({
  title: `Item number ${index}`,
  category: CATEGORIES[index % CATEGORIES.length],
  price: ((index * 7919) % 100_000) / 100,
  active: index % 3 > 0,
  notes: "A line of notes, about as long as people write them.",
});

/** At most 2,000 of the ids, spread over the table. */
const sample = (ids) => ids.filter((_, index) => index % Math.ceil(ids.length / 2000) === 0);

export async function soba(rows) {
  const data = path.join(work, `soba-${rows}`);
  const server = await serve("./soba", (port) => ["serve", "--port", port, "--data", data, "--admin-key", "bench"]);
  const types = { title: "String", category: "String", price: "Number", active: "Boolean", notes: "String" };
  const table = {
    name: "items",
    columns: Object.entries(types).map(([name, type]) => ({ name, type })),
    indexes: [{ fields: ["category", "price"] }],
  };
  await post(`${server.url}/api/_schema`, { table }, { "X-Parse-Master-Key": "bench" });
  const ids = [];
  for (let first = 0; first < rows; first += BATCH) {
    const requests = Array.from({ length: BATCH }, (_, index) => ({
      method: "POST",
      path: "/api/items",
      body: row(first + index),
    }));
    ids.push(...(await post(`${server.url}/api/_batch`, { requests })).results.map((record) => record.objectId));
  }
  return {
    ...server,
    get: sample(ids).map((id) => `/api/items/${id}`),
    list: CATEGORIES.map(
      (category) => `/api/items?where=${encodeURIComponent(JSON.stringify({ category }))}&sort=-price&limit=50`,
    ),
    create: ["/api/items"],
  };
}

export async function pocketBase(rows) {
  const program = process.env.POCKETBASE;
  if (!program) throw new Error("Set POCKETBASE to the program of PocketBase 0.22.");
  const data = ["--dir", path.join(work, "pocketbase", "data")];
  const admin = { identity: "admin@example.com", password: "bench-password" };
  await run(program, ["migrate", "up", ...data]);
  await run(program, ["admin", "create", admin.identity, admin.password, ...data]);
  const server = await serve(program, (port) => ["serve", "--http", `127.0.0.1:${port}`, ...data]);
  const { token } = await post(`${server.url}/api/admins/auth-with-password`, admin);
  const types = { title: "text", category: "text", price: "number", active: "bool", notes: "text" };
  const collection = {
    name: "items",
    schema: Object.entries(types).map(([name, type]) => ({ name, type })),
    // Soba indexes the time of creation unasked.
    indexes: ["CREATE INDEX by_category ON items (category, price)", "CREATE INDEX by_age ON items (created)"],
    ...{ listRule: "", viewRule: "", createRule: "" },
  };
  await post(`${server.url}/api/collections`, collection, { Authorization: token });
  const records = "/api/collections/items/records";
  const ids = [];
  for (let first = 0; first < rows; first += 20) {
    const made = await Promise.all(
      Array.from({ length: 20 }, (_, index) => post(server.url + records, row(first + index))),
    );
    ids.push(...made.map((record) => record.id));
  }
  return {
    ...server,
    get: sample(ids).map((id) => `${records}/${id}`),
    list: CATEGORIES.map(
      (category) => `${records}?filter=category%3D%27${category}%27&sort=-price&perPage=50&skipTotal=1`,
    ),
    create: [records],
  };
}
