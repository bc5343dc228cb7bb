// ParseSdkTest runs this against a backend of its own.
import assert from "node:assert/strict";
import { test } from "node:test";
import Parse from "parse/node";

Parse.initialize("any-app", "any-key", process.env.ADMIN_KEY);
Parse.serverURL = `${process.env.BACKEND_URL}/parse`;
const admin = { useMasterKey: true };

const make = (table, values, options) => new Parse.Object(table).save(values, options);
const names = (objects) => objects.map((object) => object.get("name"));
const as = (user) => ({ sessionToken: user.getSessionToken() });
const signUp = (username) => new Parse.User().signUp({ username, password: "secret" });

test("objects keep every type", async () => {
  const values = {
    text: "Grüße",
    number: 1.5,
    flag: false,
    date: new Date("2026-03-01T12:00:00.123Z"),
    list: [1, "two", new Date(0)],
    object: { deep: { er: null } },
    place: new Parse.GeoPoint(59.3, 18.1),
  };
  const saved = await make("Typed", values);
  const found = await new Parse.Query("Typed").get(saved.id);

  for (const [field, value] of Object.entries(values)) assert.deepEqual(found.get(field), value);
  assert.deepEqual(found.createdAt, saved.createdAt);
  await assert.rejects(make("Typed", { number: "one" }), { code: Parse.Error.INCORRECT_TYPE });
  await found.destroy();
  await assert.rejects(saved.fetch(), { code: Parse.Error.OBJECT_NOT_FOUND });
});

test("operations build on what the server has", async () => {
  const counter = await make("Counter", { n: 1, tags: ["a"], note: "x", stats: { hits: 1 } });
  await Parse.Object.extend("Counter").createWithoutData(counter.id).increment("n", 10).save();
  await counter.increment("n").addUnique("tags", "b").unset("note").increment("stats.hits").save();
  await counter.remove("tags", "a").save();

  assert.equal(counter.get("n"), 12);
  const { n, tags, note, stats } = (await new Parse.Query("Counter").first()).attributes;
  assert.deepEqual({ n, tags, note, stats }, { n: 12, tags: ["b"], note: undefined, stats: { hits: 2 } });
});

test("queries", async () => {
  const cities = await Parse.Object.saveAll(
    [
      ["Oslo", 7, 59.9, 10.7, ["cold", "sea"]],
      ["Bern", 1, 46.9, 7.4, ["cold"]],
      ["Rom.", 28, 41.9, 12.5, ["warm"]],
    ].map(
      ([name, size, north, east, tags]) =>
        new Parse.Object("City", { name, size, tags, place: new Parse.GeoPoint(north, east) }),
    ),
  );
  const query = () => new Parse.Query("City");
  const found = async (built) => names(await built.find());

  assert.deepEqual(await found(query().greaterThan("size", 1).descending("size")), ["Rom.", "Oslo"]);
  assert.deepEqual(await found(query().ascending("name").skip(1).limit(1)), ["Oslo"]);
  assert.deepEqual(await found(query().notContainedIn("name", ["Oslo", "Bern"])), ["Rom."]);
  assert.deepEqual(await found(query().endsWith("name", ".")), ["Rom."]);
  assert.deepEqual(await found(query().matches("name", /^b/i)), ["Bern"]);
  assert.deepEqual(await found(query().containsAll("tags", ["cold", "sea"])), ["Oslo"]);
  assert.deepEqual(await found(query().containsAllStartingWith("tags", ["wa"])), ["Rom."]);
  assert.deepEqual(await found(query().fullText("name", "bern")), ["Bern"]);
  assert.deepEqual(await found(query().near("place", new Parse.GeoPoint(42, 12))), ["Rom.", "Bern", "Oslo"]);
  assert.deepEqual(await found(query().withinKilometers("place", new Parse.GeoPoint(47, 7), 100, false)), ["Bern"]);
  assert.deepEqual(await found(query().greaterThan("createdAt", new Date("2100-01-01"))), []);
  assert.deepEqual(await found(Parse.Query.or(query().equalTo("size", 1), query().equalTo("tags", "sea"))), [
    "Oslo",
    "Bern",
  ]);
  assert.equal(await query().doesNotExist("mayor").count(), 3);
  assert.equal((await query().limit(1).withCount().find()).count, 3);
  assert.equal((await query().findAll({ batchSize: 2 })).length, 3);
  assert.equal((await query().select("name").first({ json: true })).size, undefined);
  assert.deepEqual(await query().distinct("tags"), ["cold", "sea", "warm"]);
  assert.deepEqual(await query().aggregate([{ $group: { _id: null, mean: { $avg: "$size" } } }]), [
    { objectId: null, mean: 12 },
  ]);

  await Parse.Object.destroyAll(cities);
  assert.equal(await query().count(), 0);
});

test("pointers and relations", async () => {
  const land = await make("Land", { name: "Sweden" });
  const author = new Parse.Object("Author", { name: "Astrid", land });
  const pippi = await make("Book", { name: "Pippi", author, fans: [author] });
  const emil = await make("Book", { name: "Emil" });
  const books = () => new Parse.Query("Book");

  const full = await books().include("author.land", "fans").get(pippi.id);
  assert.equal(full.get("author").get("land").get("name"), "Sweden");
  assert.deepEqual(names(full.get("fans")), ["Astrid"]);
  assert.deepEqual(names(await books().equalTo("author", author).find()), ["Pippi"]);
  assert.deepEqual(
    names(await books().doesNotMatchQuery("author", new Parse.Query("Author").equalTo("land", land)).find()),
    ["Emil"],
  );

  const shelf = new Parse.Object("Shelf", { name: "Top" });
  shelf.relation("books").add([pippi, emil]);
  await shelf.save();
  shelf.relation("books").remove(pippi);
  await shelf.save();
  const unfetched = Parse.Object.extend("Shelf").createWithoutData(shelf.id);
  assert.deepEqual(names(await shelf.relation("books").query().find()), ["Emil"]);
  assert.deepEqual(names(await unfetched.relation("books").query().find()), ["Emil"]);
  assert.deepEqual(names(await new Parse.Query("Shelf").equalTo("books", emil).find()), ["Top"]);
});

test("users and sessions", async () => {
  const ann = await signUp("ann");
  await assert.rejects(signUp("ann"), { code: Parse.Error.USERNAME_TAKEN });
  await assert.rejects(Parse.User.logIn("ann", "wrong"), { code: Parse.Error.OBJECT_NOT_FOUND });
  await ann.save({ nickname: "A" }, as(ann));

  Parse.User.enableUnsafeCurrentUser();
  const token = (await Parse.User.logIn("ann", "secret")).getSessionToken();
  assert.equal((await Parse.User.me(token)).get("nickname"), "A");
  assert.equal((await Parse.Session.current()).get("user").id, ann.id);
  await Parse.User.logOut();
  Parse.User.disableUnsafeCurrentUser();
  await assert.rejects(Parse.User.me(token), { code: Parse.Error.INVALID_SESSION_TOKEN });
});

test("ACLs and roles", async () => {
  const [bob, cat, dan] = await Promise.all(["bob", "cat", "dan"].map(signUp));
  const role = new Parse.Role("editors", new Parse.ACL(bob));
  role.getUsers().add(cat);
  await role.save(null, as(bob));
  const acl = new Parse.ACL(bob);
  acl.setRoleReadAccess(role, true);
  const note = await make("Note", { name: "plan", ACL: acl }, as(bob));
  const seenBy = async (options) => names(await new Parse.Query("Note").find(options));

  assert.deepEqual(await Promise.all([as(bob), as(cat), as(dan), {}, admin].map(seenBy)), [
    ["plan"],
    ["plan"],
    [],
    [],
    ["plan"],
  ]);
  await assert.rejects(note.save({ name: "mine" }, as(cat)), { code: Parse.Error.OBJECT_NOT_FOUND });
});

test("files", async () => {
  const file = await new Parse.File("my notes.txt", [104, 105], "text/plain").save();
  const saved = await make("Attachment", { file });
  const url = (await new Parse.Query("Attachment").get(saved.id)).get("file").url();

  assert.equal(await (await fetch(url)).text(), "hi");
  const fromBuffer = await new Parse.File("b.txt", Buffer.from("buffer"), "text/plain").save();
  assert.equal(await (await fetch(fromBuffer.url())).text(), "buffer");
  await file.destroy(admin);
  assert.equal((await fetch(url, { cache: "no-store" })).status, 404);
});

test("schemas and config", async () => {
  const schema = new Parse.Schema("Ticket");
  await schema
    .addString("state", { required: true, defaultValue: "open" })
    .addNumber("rank")
    .addIndex("by_rank", { rank: 1 })
    .save();
  assert.equal((await make("Ticket", {})).get("state"), "open");
  await new Parse.Schema("Ticket")
    .deleteField("rank")
    .setCLP({ find: { requiresAuthentication: true } })
    .update();

  assert.deepEqual(Object.keys((await schema.get()).fields), ["objectId", "createdAt", "updatedAt", "ACL", "state"]);
  await assert.rejects(new Parse.Query("Ticket").find(), { code: Parse.Error.OPERATION_FORBIDDEN });
  await assert.rejects(schema.delete(), { code: 255 });
  await schema.purge();
  await schema.delete();

  await Parse.Config.save({ motto: "hej", key: "s3" }, { key: true });
  const config = await Parse.Config.get();
  assert.deepEqual([config.get("motto"), config.get("key")], ["hej", undefined]);
});
