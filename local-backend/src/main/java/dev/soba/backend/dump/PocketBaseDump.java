package dev.soba.backend.dump;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.List;

/** Collections for PocketBase's “Import collections”. That takes no records, so with them it is a migration. */
record PocketBaseDump(Dump dump) {
    private static final String OPENING = """
// Exported from Soba. Put it into PocketBase's pb_migrations folder, and start PocketBase.
migrate((app) => {
  const collections = %s;
  const before023 = typeof Dao !== "undefined";
  if (before023) {
    new Dao(app).importCollections(collections.map((collection) => new Collection(collection)), false, null);
  } else {
    app.importCollections(collections, false);
  }
  const add = (name, row) => {
    if (collections.some((collection) => collection.name === name && collection.type === "auth")) {
      row.tokenKey = $security.randomString(50);
      row[before023 ? "passwordHash" : "password"] = "";
    }
    (before023 ? app : app.db()).insert(name, row).execute();
  };

""";

    void write() throws IOException {
        FreeNames names = new FreeNames(List.of("users"));
        List<PocketBaseCollection> collections = dump.tables().stream()
                .map(table -> new PocketBaseCollection(dump, table, names))
                .toList();
        String described = JsonNodeFactory.instance
                .arrayNode()
                .addAll(collections.stream().map(PocketBaseCollection::describe).toList())
                .toPrettyString();
        if (!dump.withRecords()) {
            dump.out().write(described + "\n");
            return;
        }
        dump.out().write(OPENING.formatted(described));
        for (PocketBaseCollection collection : collections) {
            dump.forEachRecord(
                    collection.table(),
                    record -> dump.out()
                            .write("  add(\"%s\", %s);\n"
                                    .formatted(collection.name(), asScript(collection.rowOf(record)))));
        }
        dump.out().write("});\n");
    }

    /** JSON allows two line breaks in a text that older JavaScript does not. */
    private static String asScript(JsonNode row) {
        return row.toString().replace("\u2028", "\\u2028").replace("\u2029", "\\u2029");
    }
}
