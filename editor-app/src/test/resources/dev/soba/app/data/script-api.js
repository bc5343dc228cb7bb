// Calls each function of the script API, and gives what came out otherwise than expected.
async () => {
  const { Records, Users, Files, CloudFunctions } = Noodl;
  const faults = [];
  const check = async (name, work, expected) => {
    const got = JSON.stringify(await work().catch((error) => `failed: ${error.message}`));
    const holds = expected instanceof RegExp ? expected.test(got) : got === JSON.stringify(expected);
    if (!holds) faults.push(`${name}: ${got}`);
  };
  const names = async (filter, options) =>
    (await Records.query("Person", filter, { sort: ["name"], ...options })).map((one) => one.name).join();

  const born = new Date("1956-03-19T00:00:00Z");
  const home = { __type: "GeoPoint", latitude: 59.3, longitude: 18 };
  const marge = await Records.create("Person", { name: "Marge", age: 36, born, home, tags: ["a", "b"], pet: { kind: "cat" } });
  const lisa = await Records.create("Person", { name: "Lisa", age: 8, parent: marge });
  const bart = await Records.create("Person", { name: "Bart", age: 10, parent: marge.id });

  await check("types", async () => {
    const read = await Records.fetch(marge.id);
    return [read.born.getTime(), read.tags, read.pet.kind, Noodl.Object.instanceOf(read.pet), read.home.latitude];
  }, [born.getTime(), ["a", "b"], "cat", true, 59.3]);
  await check("pointer", async () => (await Records.fetch(bart)).parent, marge.id);
  await check("equalTo", () => names({ age: { equalTo: 8 } }), "Lisa");
  await check("notEqualTo", () => names({ age: { notEqualTo: 8 } }), "Bart,Marge");
  await check("range", () => names({ and: [{ age: { greaterThan: 8 } }, { age: { lessThanOrEqualTo: 10 } }] }), "Bart");
  await check("or", () => names({ or: [{ age: { lessThan: 9 } }, { age: { greaterThanOrEqualTo: 36 } }] }), "Lisa,Marge");
  await check("exists", () => names({ born: { exists: false } }), "Bart,Lisa");
  await check("date", () => names({ born: { lessThan: new Date() } }), "Marge");
  await check("createdAt", () => names({ createdAt: { greaterThan: "2000-01-01T00:00:00Z" } }), "Bart,Lisa,Marge");
  await check("containedIn", () => names({ age: { containedIn: [8, 36] } }), "Lisa,Marge");
  await check("notContainedIn", () => names({ age: { notContainedIn: [8, 36] } }), "Bart");
  await check("ids", () => names({ or: [{ idEqualTo: lisa.id }, { idContainedIn: [bart.id] }] }), "Bart,Lisa");
  await check("pointsTo", () => names({ parent: { pointsTo: marge.id } }), "Bart,Lisa");
  await check("regex", () => names({ name: { matchesRegex: "^m", options: "i" } }), "Marge");
  await check("text", () => names({ name: { text: { search: "Lisa" } } }), "Lisa");
  await check("near", () => names({ home: { nearSphere: { latitude: 59, longitude: 18, maxDistanceInKilometers: 50 } } }), "Marge");
  const corners = [[59, 17], [60, 19], [59, 19], [58, 18]].map(([latitude, longitude]) => ({ latitude, longitude }));
  await check("box", () => names({ home: { withinBox: corners.slice(0, 2) } }), "Marge");
  await check("polygon", () => names({ home: { withinPolygon: corners } }), "Marge");
  await check("unknown test", () => names({ age: { near: 1 } }), /no test “near”/);
  await check("paging", () => names({}, { sort: "-age", skip: 1, limit: 1 }), "Bart");
  await check("with count", async () => (await Records.query("Person", {}, { limit: 1, count: true })).count, 3);
  await check("select", () => names({}, { select: ["name"] }).then(() => marge.age), 36);
  await check("include", async () => (await Records.fetch(lisa, { include: ["parent"] })).parent.name, "Marge");
  await check("count", () => Records.count("Person", { age: { lessThan: 20 } }), 2);
  await check("distinct", async () => (await Records.distinct("Person", "name", { age: { lessThan: 20 } })).sort(), ["Bart", "Lisa"]);
  await check("aggregate", () => Records.aggregate("Person", { all: { sum: "age" }, top: { max: "age" } }, { age: { lessThan: 20 } }), { all: 18, top: 10 });
  await check("increment", async () => (await Records.increment(bart, { age: 2 })).age, 12);
  await check("save", async () => {
    lisa.age = 9;
    await Records.save(lisa);
    return names({ age: { equalTo: 9 } });
  }, "Lisa");
  await check("a refused save is taken back", () => Records.save(lisa, { age: "old" }).catch(() => lisa.age), 9);
  const link = { recordId: marge.id, key: "children", targetRecordId: bart.id };
  const children = () => names({ relatedTo: { id: marge.id, key: "children" } });
  await check("addRelation", () => Records.addRelation(link).then(children), "Bart");
  await check("removeRelation", () => Records.removeRelation(link).then(children), "");
  await check("delete", () => Records.delete(bart).then(() => Records.fetch(bart)), /failed: .*not found|failed: .*no record/i);

  const events = [];
  for (const event of ["loggedIn", "loggedOut", "sessionLost"]) Users.on(event, () => events.push(event));
  const account = { username: "homer", password: "doughnuts" };
  const stored = () => Object.values(localStorage).join();
  await check("signUp", () => Users.signUp({ ...account, properties: { town: "Springfield" } }).then(() => Users.Current.username), "homer");
  await check("no password is kept", async () => stored().includes(account.password), false);
  await check("save user", async () => {
    Users.Current.Properties.town = "Shelbyville";
    await Users.Current.save();
    await Users.Current.fetch();
    return JSON.parse(stored()).town;
  }, "Shelbyville");
  await Records.create("Diary", { name: "Mine" }, { acl: { [Users.Current.id]: { read: true } } });
  await check("own record", () => Records.count("Diary"), 1);
  const { sessionToken } = JSON.parse(stored());
  await check("become", () => Users.become(sessionToken).then(() => Users.Current.username), "homer");
  await check("logOut", () => Users.Current.logOut().then(() => Records.count("Diary")), 0);
  await check("dead token", () => Users.become(sessionToken), /failed: .*session/i);
  await check("wrong password", () => Users.logIn({ ...account, password: "beer" }), /failed: .*password/i);
  await check("logIn", () => Users.logIn(account).then(() => Users.Current.Properties.town), "Shelbyville");
  await check("events", async () => events, ["loggedIn", "loggedIn", "loggedOut", "loggedIn"]);

  await check("upload", async () => {
    const file = await Files.upload(new File(["Hello"], "grüße (1).txt", { type: "text/plain" }));
    await Records.save(marge, { letter: file });
    return (await fetch(String((await Records.fetch(marge)).letter))).text();
  }, "Hello");
  await check("delete a file", () => Files.delete("a.txt"), /admin key/);
  await check("unknown function", () => CloudFunctions.run("No/Such"), /failed: .*function/i);
  return faults;
}
