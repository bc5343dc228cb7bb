package dev.soba.core.nodes.backend;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;
import static dev.soba.core.nodes.backend.BackendTypes.action;
import static dev.soba.core.nodes.backend.BackendTypes.code;
import static dev.soba.core.nodes.backend.BackendTypes.failing;
import static dev.soba.core.nodes.backend.SchemaPorts.CLASS;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.nodes.data.ArrayNodes;
import dev.soba.core.nodes.data.ObjectNodes;
import dev.soba.core.nodes.workflow.TriggerNodes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Nodes that find, read and change the records of a database. */
public final class RecordNodes {
    /** The switch with which Query Records keeps its result current. */
    static final String LIVE = "live";

    static final String QUERY = "DbCollection2";
    static final String SUBSCRIBE = "noodl.byob.SubscribeToChanges";

    private static final String RECORDS = "records";
    private static final String OLD_CLASS = "$ndlCollectionName";
    private static final Port ID = output("id", STRING);
    private static final Port ACCESS = input("accessControl", PortType.of(ValueKind.PROP_LIST))
            .labelled("Access Rules")
            .in("Access")
            .editOnly();

    private RecordNodes() {}

    public static List<NodeType> all() {
        return List.of(
                query(QUERY, "Query Records", "Finds the records of a table that pass a filter.")
                        .ports(output("isEmpty", BOOLEAN))
                        .group(
                                "Search and Relations",
                                input(QueryPorts.SEARCH, STRING),
                                Port.names("include").labelled("Expand Relations"))
                        .group(
                                "Live",
                                input(LIVE, BOOLEAN).byDefault(false),
                                output("isLive", BOOLEAN),
                                output("liveState", STRING))
                        .onServer()
                        .inBrowser(QueryPorts.withFilterScript(code("query", "QueryRecords")))
                        .dynamicPorts(context -> List.of(
                                QueryPorts.order("visualSort"),
                                input("storageEnableCount", BOOLEAN)
                                        .labelled("Count All Matches")
                                        .byDefault(false),
                                output("storageTotalCount", NUMBER)
                                        .labelled("Total Count")
                                        .onlyWhen(Condition.isOn("storageEnableCount"))))
                        .build(),
                record(),
                subscription(),
                writer("NewDbModelProperties", "Create New Record", "Adds a record to a table.", "created")
                        .ports(input("sourceObjectId", STRING).wireOnly())
                        .onServer()
                        .inBrowser(code(RECORDS, "CreateRecord"))
                        .build(),
                writer(
                                "SetDbModelProperties",
                                "Set Record Properties",
                                "Changes fields of a record and saves them.",
                                "stored")
                        .ports(ObjectNodes.identity())
                        .ports(
                                input("storeType", oneOf("cloud", "local"))
                                        .labelled("Store To")
                                        .byDefault("cloud"),
                                input("storeProperties", oneOf("specified", "all"))
                                        .labelled("Properties to Store")
                                        .byDefault("specified")
                                        .onlyWhen(Condition.is("storeType", "cloud")))
                        .onServer()
                        .inBrowser(code(RECORDS, "SetRecord"))
                        .build(),
                change("DeleteDbModelProperties", "Delete Record", "Deletes a record for good.", "deleted")
                        .onServer()
                        .inBrowser(code(RECORDS, "DeleteRecord"))
                        .ports(ObjectNodes.identity())
                        .build(),
                relation("AddDbModelRelation", "Add Record Relation", "Links a record to another one.", "relationAdded")
                        .onServer()
                        .inBrowser(code(RECORDS, "AddRelation"))
                        .build(),
                relation(
                                "RemoveDbModelRelation",
                                "Remove Record Relation",
                                "Takes away the link between two records.",
                                "relationRemoved")
                        .onServer()
                        .inBrowser(code(RECORDS, "RemoveRelation"))
                        .build(),
                filter(),
                aggregate(),
                plainQuery(),
                databaseChange(),
                query("DbCollection", "Query Collection", "Finds the records of a table by lists of fields.")
                        .traits(Trait.DEPRECATED)
                        .ports(ID.labelled("Name"), output("modified", SIGNAL))
                        .dynamicPorts(QueryPorts::lists)
                        .inBrowser(QueryPorts.withFilterScript(code("deprecated", "QueryCollection")))
                        .build(),
                oldRecord());
    }

    private static List<Port> chooser(PortContext context) {
        return List.of(SchemaPorts.classChooser(context, CLASS));
    }

    private static NodeType.Builder query(String name, String label, String help) {
        return failing(name, label, help)
                .captionFrom(CLASS)
                .ports(ArrayNodes.CONTENTS)
                .ports(output("fetched", SIGNAL).labelled("Success"))
                .dynamicPorts(context -> UserPorts.join(QueryPorts.filter(context), ArrayNodes.limit("storage")));
    }

    private static NodeType record() {
        return failing("DbModel2", "Record", "Reads the fields of one record, and follows their changes.")
                .captionFrom(CLASS)
                .ports(ObjectNodes.identity())
                .ports(ID, input("fetch", SIGNAL), SchemaPorts.NEW_FIELDS)
                .signals(Plug.OUTPUT, "fetched", "changed")
                .dynamicPorts(context ->
                        UserPorts.join(chooser(context), SchemaPorts.readers(context, context.text(CLASS), "prop-")))
                .onServer()
                .inBrowser(code(RECORDS, "RecordNode"))
                .build();
    }

    private static NodeType subscription() {
        return BackendTypes.named(
                        SUBSCRIBE,
                        "Subscribe to Changes",
                        "Tells when anyone creates, changes or deletes a record of a table.")
                .captionFrom(CLASS)
                .ports(
                        input("enabled", BOOLEAN).byDefault(true),
                        ID,
                        output("record", PortType.of(ValueKind.OBJECT)),
                        output("oldRecord", PortType.of(ValueKind.OBJECT)).labelled("Record Before"),
                        output("onInsert", SIGNAL).labelled("Created"),
                        output("onUpdate", SIGNAL).labelled("Updated"),
                        output("onDelete", SIGNAL).labelled("Deleted"),
                        output("changed", SIGNAL).labelled("Any Change"),
                        output("isLive", BOOLEAN),
                        output("liveState", STRING),
                        output("failure", SIGNAL),
                        output("error", STRING))
                .dynamicPorts(BackendTypes::choice)
                .dynamicPorts(RecordNodes::chooser)
                .inBrowser(code("changes", "SubscribeToChanges"))
                .build();
    }

    private static NodeType.Builder change(String name, String label, String help, String success) {
        return action(name, label, help, "store", success).ports(ID).dynamicPorts(RecordNodes::chooser);
    }

    private static NodeType.Builder writer(String name, String label, String help, String success) {
        return change(name, label, help, success)
                .ports(SchemaPorts.NEW_FIELDS, ACCESS)
                .dynamicPorts(context -> SchemaPorts.fields(context, context.text(CLASS), "prop-", Plug.INPUT))
                .dynamicPorts(SchemaPorts::accessRules);
    }

    private static NodeType.Builder relation(String name, String label, String help, String success) {
        return change(name, label, help, success)
                .ports(ObjectNodes.identity())
                .ports(input("targetId", STRING).labelled("Target Record Id").wireOnly())
                .dynamicPorts(context -> List.of(SchemaPorts.name(
                                "relationProperty",
                                SchemaPorts.fieldsOf(context, context.text(CLASS), "Relation"::equals))
                        .labelled("Relation")));
    }

    private static NodeType filter() {
        return BackendTypes.local(
                        "FilterDBModels", "Filter Records", "Picks and sorts among records that the app already has.")
                .ports(
                        input("items", PortType.of(ValueKind.ARRAY)),
                        input("enabled", BOOLEAN).byDefault(true),
                        input("filter", SIGNAL))
                .ports(ArrayNodes.CONTENTS)
                .ports(output("modified", SIGNAL).labelled("Filtered"))
                .dynamicPorts(context -> UserPorts.join(
                        chooser(context),
                        QueryPorts.rules(context, "fp-"),
                        List.of(QueryPorts.order("visualSorting")),
                        ArrayNodes.limit("filter")))
                .onServer()
                .inBrowser(code("local", "FilterRecords"))
                .build();
    }

    private static NodeType aggregate() {
        return failing(
                        "noodl.cloud.aggregate",
                        "Aggregate Records",
                        "Works out sums, averages and extremes over records, on the server.")
                .serverOnly()
                .ports(Port.names("aggregates"), output("fetched", SIGNAL).labelled("Success"))
                .dynamicPorts(QueryPorts::filter)
                .dynamicPorts(context -> context.names("aggregates").stream()
                        .flatMap(name -> Stream.of(
                                        SchemaPorts.name(
                                                        "aggprop-" + name,
                                                        SchemaPorts.fieldsOf(
                                                                context, context.text(CLASS), type -> true))
                                                .labelled("Field"),
                                        input("aggop-" + name, oneOf("avg", "sum", "min", "max", "distinct"))
                                                .labelled("Operation")
                                                .editOnly(),
                                        output("agg-" + name, ANY).labelled(name))
                                .map(port -> port.in(name)))
                        .toList())
                .build();
    }

    private static NodeType oldRecord() {
        return failing("DbModel", "Model", "Reads, saves, creates and deletes one record.")
                .traits(Trait.DEPRECATED)
                .ports(input("modelId", STRING).labelled("Id").wireOnly(), Port.names("properties"), ID)
                .signals(Plug.INPUT, "fetch", "store", "save", "delete", "new", "insert")
                .signals(Plug.OUTPUT, "saved", "stored", "created", "fetched", "changed", "deleted")
                .dynamicPorts(RecordNodes::oldRecordPorts)
                .inBrowser(code("deprecated", "StoringRecord").prepared(RecordNodes::withAllFieldsListed))
                .build();
    }

    /** Its ports have no prefix, so the runtime has to be told which of them are fields. */
    private static Fields withAllFieldsListed(PortContext context, Fields parameters) {
        Stream<String> stored =
                SchemaPorts.fieldsOf(context, context.text(OLD_CLASS), type -> !type.equals("Relation"));
        Stream<String> all =
                Stream.concat(context.names("properties").stream(), stored).distinct();
        return parameters.with("properties", all.collect(Collectors.joining(",")));
    }

    private static List<Port> oldRecordPorts(PortContext context) {
        String className = context.text(OLD_CLASS);
        List<String> listed = context.names("properties");
        List<String> relations =
                SchemaPorts.fieldsOf(context, className, "Relation"::equals).toList();
        return UserPorts.join(
                List.of(SchemaPorts.classChooser(context, OLD_CLASS)),
                UserPorts.named(listed, "", Plug.INPUT, ANY, "Properties"),
                UserPorts.named(listed, "", Plug.OUTPUT, ANY, "Properties"),
                UserPorts.changeSignals(listed),
                SchemaPorts.fields(context, className, "", Plug.INPUT),
                SchemaPorts.readers(context, className, ""),
                UserPorts.named(relations, "$relation-modelid-", Plug.INPUT, STRING, "Related Record Id"),
                UserPorts.named(relations, "$relation-add-", Plug.INPUT, SIGNAL, "Add Relation"),
                UserPorts.named(relations, "$relation-remove-", Plug.INPUT, SIGNAL, "Remove Relation"),
                UserPorts.named(relations, "$relation-added-", Plug.OUTPUT, SIGNAL, "Relation Added"),
                UserPorts.named(relations, "$relation-removed-", Plug.OUTPUT, SIGNAL, "Relation Removed"));
    }

    private static NodeType databaseChange() {
        return TriggerNodes.trigger(
                        TriggerNodes.DATABASE_CHANGE,
                        "Database Change",
                        "Starts a workflow after a record is created, changed or deleted.")
                .captionFrom("collection")
                .dynamicPorts(context -> List.of(SchemaPorts.classChooser(context, "collection")))
                .ports(
                        input(
                                        "events",
                                        oneOf(
                                                new Choice("all", "All Changes"),
                                                new Choice("create", "Created"),
                                                new Choice("save", "Changed"),
                                                new Choice("delete", "Deleted")))
                                .byDefault("all")
                                .editOnly(),
                        TriggerNodes.enabled())
                .ports(
                        output("eventType", STRING),
                        output("record", PortType.of(ValueKind.OBJECT)),
                        output("recordId", STRING),
                        output("previous", PortType.of(ValueKind.OBJECT)).labelled("Record Before"))
                .build();
    }

    private static NodeType plainQuery() {
        return action(
                        "noodl.local.query",
                        "Query by Filter",
                        "Finds records by a filter in JSON, such as {\"done\": false}.",
                        "fetch",
                        "success")
                .serverOnly()
                .captionFrom("collection")
                .dynamicPorts(context -> List.of(SchemaPorts.classChooser(context, "collection")))
                .ports(
                        input("where", new PortType(ValueKind.ANY, List.of(), List.of(), PortType.Syntax.MULTILINE))
                                .labelled("Filter"),
                        input("limit", NUMBER).byDefault(100),
                        input("skip", NUMBER).byDefault(0),
                        output("results", PortType.of(ValueKind.ARRAY)),
                        output("count", NUMBER))
                .build();
    }

    /** The function that a query's filter script becomes. */
    public static BrowserCode.Script filterScript(String text) {
        return QueryPorts.filterScript(text);
    }

    /** Whether a port is the one with which a node names its table. */
    public static boolean choosesTable(Port port) {
        return port.displayName().equals(SchemaPorts.TABLE)
                && Set.of(CLASS, OLD_CLASS, "collection").contains(port.name());
    }
}
