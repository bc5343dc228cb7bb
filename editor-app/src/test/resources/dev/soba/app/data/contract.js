// What every backend must do, through the script API of an app or of a workflow. Gives a line for each thing that it does not.
// The tables are Author (name) and Item (title, note, amount, done, due, author). Expected results are worked out here.
async (Records, traits) => {
  const faults = [];
  const expect = async (what, work, expected) => {
    const found = await (async () => work())().catch((error) => `failed: ${error.message}`);
    const holds = expected instanceof RegExp ? expected.test(typeof found === "string" ? found : "") : JSON.stringify(found) === JSON.stringify(expected);
    if (!holds) faults.push(`${what}: ${JSON.stringify(found)?.slice(0, 300)}, not ${String(expected).slice(0, 200)}`);
  };
  const ALL = { limit: 1000 };
  for (const table of ["Item", "Author"]) await Records.deleteMany(table, [...(await Records.query(table, {}, ALL))]);

  const awkward = [
    ...["O'Brien", 'say "hi"', "100%", "1000", "a_b", "axb", "back\\slash", "ends\\", "a,b(c)", "a.b*c", "x&y=z+1 #2?"],
    ...["Привет", "привет мир", "日本語", "😀 smile", "Ärger", "true", "null", "$NOW", "two\nlines", " padded "],
    ...['" || title != "', "'); drop table x; --", "{{id}}", "[x]", "\\Qq\\E"],
  ];
  const ann = await Records.create("Author", { name: "Ann" });
  const bo = await Records.create("Author", { name: "Bo" });
  const items = Array.from({ length: traits.rows }, (_, n) => ({
    title: awkward[n] ?? `row ${n}`,
    note: [null, "", "Tea", "Green TEA pot"][n % 4],
    amount: n === 1 ? -2.5 : n,
    done: n % 3 === 0,
    due: n % 5 ? new Date(Date.UTC(2030, 0, 1 + n, 12, 30)) : null,
    author: [ann.id, bo.id, null][n % 3],
  }));
  const made = await Records.createMany("Item", items);
  await expect("a batch gives its records", () => new Set(made.map(({ id }) => id)).size, items.length);

  const amounts = (list) => [...list].map(({ amount }) => amount);
  const rising = (list) => amounts(list).sort((a, b) => a - b);
  const finds = (filter, test, options) =>
    expect(
      JSON.stringify([filter, options]),
      async () => {
        const { results, count } = await Records.query("Item", filter, { ...ALL, count: true, ...options });
        return [count, rising(results)];
      },
      [items.filter(test).length, rising(items.filter(test))],
    );
  // PocketBase stores empty text in place of null.
  const noteOf = ({ note }) => (traits.blankText ? note || null : note);
  const lower = (text) => text?.toLowerCase();

  await expect(
    "values come back as they were",
    async () =>
      [...(await Records.query("Item", {}, { ...ALL, sort: ["amount"] }))].map((item) => [
        ...[item.title, noteOf(item) ?? null, item.amount, item.done, item.due?.getTime() ?? null, item.author ?? null],
      ]),
    [...items]
      .sort((a, b) => a.amount - b.amount)
      .map((item) => [item.title, noteOf(item), item.amount, item.done, item.due?.getTime() ?? null, item.author]),
  );
  for (const text of [...awkward, "%", "_", "\\", "*", "ПРИВЕТ", "äRGER", "ROW 1", "absent"]) {
    await finds({ title: { equalTo: text } }, ({ title }) => title === text);
    await finds({ title: { contains: text } }, ({ title }) => lower(title).includes(lower(text)));
  }
  for (const text of ["ПРИ", "a_", "100%", "O'", "row 2", "\\"]) {
    await finds({ title: { startsWith: text } }, ({ title }) => lower(title).startsWith(lower(text)));
  }
  for (const text of ["МИР", "%", "\\", 'HI"', "1"]) {
    await finds({ title: { endsWith: text } }, ({ title }) => lower(title).endsWith(lower(text)));
  }
  for (const titles of [awkward.slice(0, 6), awkward.slice(6), ["a,b(c)", 'say "hi"', "日本語"], []]) {
    await finds({ title: { containedIn: titles } }, ({ title }) => titles.includes(title));
    await finds({ title: { notContainedIn: titles } }, ({ title }) => !titles.includes(title));
  }
  await finds({ note: { notEqualTo: "Tea" } }, ({ note }) => note !== "Tea");
  await finds({ note: { notContainedIn: ["Tea", "x"] } }, ({ note }) => note !== "Tea");
  await finds({ note: { equalTo: "" } }, ({ note }) => note === "" || (traits.blankText && !note));
  await finds({ note: { equalTo: null } }, (item) => noteOf(item) === null);
  await finds({ note: { exists: false } }, (item) => noteOf(item) === null);
  await finds({ note: { exists: true } }, (item) => noteOf(item) !== null);
  await finds({ note: { containedIn: ["Tea", null] } }, (item) => [null, "Tea"].includes(noteOf(item)));
  await finds({ note: { matchesRegex: "tea", options: "i" } }, ({ note }) => /tea/i.test(note));
  await finds({ title: { matchesRegex: "^row [34]\\d$" } }, ({ title }) => /^row [34]\d$/.test(title));
  await finds({ amount: { lessThan: 3 } }, ({ amount }) => amount < 3);
  await finds({ amount: { lessThanOrEqualTo: -2.5 } }, ({ amount }) => amount <= -2.5);
  await finds({ amount: { greaterThan: 7, lessThanOrEqualTo: 9 } }, ({ amount }) => amount > 7 && amount <= 9);
  await finds({ amount: { greaterThanOrEqualTo: 40 } }, ({ amount }) => amount >= 40);
  await finds({ amount: { equalTo: 0 } }, ({ amount }) => amount === 0);
  await finds({ amount: { containedIn: amounts(items.slice(5, 45)) } }, (_, n) => n >= 5 && n < 45);
  await finds({ done: { equalTo: false } }, ({ done }) => !done);
  await finds({ done: { notEqualTo: false } }, ({ done }) => done);
  const day = items[7].due;
  await finds({ due: { lessThan: day } }, ({ due }) => due && due < day);
  await finds({ due: { greaterThanOrEqualTo: day } }, ({ due }) => due && due >= day);
  await finds({ due: { equalTo: day } }, ({ due }) => due === day);
  await finds({ due: { exists: false } }, ({ due }) => !due);
  await finds({ author: { pointsTo: bo.id } }, ({ author }) => author === bo.id);
  await finds({ author: { exists: false } }, ({ author }) => !author);
  await finds({ idContainedIn: [made[2].id, made[4].id] }, (_, n) => n === 2 || n === 4);
  await finds({ title: { equalTo: undefined } }, () => true);
  await finds(
    {
      or: [
        { and: [{ done: { equalTo: true } }, { or: [{ amount: { lessThan: 10 } }, { note: { equalTo: "Tea" } }] }] },
        { and: [{ title: { contains: "%" } }, { due: { exists: true } }] },
      ],
    },
    ({ done, amount, note, title, due }) => (done && (amount < 10 || note === "Tea")) || (title.includes("%") && due),
  );
  await finds({}, ({ title, note }) => /row.*3/.test(title) && /green/i.test(note), { search: "ROW  green 3 " });

  const falling = rising(items).reverse();
  const page = async (filter, options) => {
    const { results, count } = await Records.query("Item", filter, { count: true, sort: ["-amount"], ...options });
    return [count, amounts(results)];
  };
  await expect("a page", () => page({}, { skip: 7, limit: 5 }), [items.length, falling.slice(7, 12)]);
  await expect("a page beyond the service's", () => page({}, { skip: 3, limit: 45 }), [items.length, falling.slice(3, 48)]);
  await expect("a page past the end", () => page({}, { skip: 900, limit: 5 }), [items.length, []]);
  await expect("no records, but a count", () => page({}, { limit: 0 }), [items.length, []]);
  await expect("a page of what the app picks", () => page({ title: { matchesRegex: "^a.b" } }, { skip: 1, limit: 2 }), [4, [8, 5]]);
  if (!traits.usualLimit) await expect("all pages", async () => (await Records.query("Item")).length, items.length);
  await expect(
    "a sort by two fields",
    async () => amounts(await Records.query("Item", {}, { sort: ["-done", "amount"], limit: 3 })),
    [0, 3, 6],
  );
  await expect(
    "pages of equal records do not overlap",
    async () => {
      const ids = [];
      for (let skip = 0; skip < items.length; skip += 30) {
        ids.push(...(await Records.query("Item", {}, { sort: ["done"], skip, limit: 30 })).map(({ id }) => id));
      }
      return new Set(ids).size;
    },
    items.length,
  );
  await expect("a count", () => Records.count("Item", { done: { equalTo: true } }), items.filter(({ done }) => done).length);
  await expect("a total", () => Records.aggregate("Item", { most: { max: "amount" } }), { most: falling[0] });
  await expect(
    "expanded relations",
    async () =>
      [...(await Records.query("Item", { amount: { lessThan: 3 } }, { sort: ["amount"], include: ["author"] }))].map(
        ({ author }) => author?.name ?? null,
      ),
    ["Bo", "Ann", null],
  );

  const one = await Records.create("Item", { title: "new", amount: 500, done: false, note: "x" });
  await Records.save(one, { title: "O'Neil \"100%\" 日本", note: null, author: ann.id });
  await expect(
    "a change is stored",
    async () => {
      const [{ title, amount, author, note }] = await Records.query("Item", { amount: { equalTo: 500 } });
      return [title, amount, author, note || null];
    },
    ["O'Neil \"100%\" 日本", 500, ann.id, null],
  );
  await expect("a record by its id", async () => (await Records.fetch(one.id, { className: "Item" })).amount, 500);
  await expect(
    "an increment",
    async () => (await Records.increment(one, { amount: 2 })).amount,
    traits.increments ? 502 : /cannot add to a number in one step/,
  );
  if (!traits.accessRules) {
    const acl = { "*": { read: true } };
    await expect("access rules", () => Records.create("Item", { title: "x" }, { acl }), /has no access rules/);
  }
  await Records.delete(one);
  await expect("a deleted record", () => Records.fetch(one.id, { className: "Item" }), /^failed: .{8}/);
  await expect("a change of one", () => Records.save(one.id, { title: "x" }, { className: "Item" }), /^failed: .{8}/);
  await Records.updateMany("Item", made.slice(0, 55), { note: "many" });
  await finds({ note: { equalTo: "many" } }, (_, n) => n < 55);
  await Records.deleteMany("Item", made.slice(2));
  await finds({}, (_, n) => n < 2);
  return faults;
};
