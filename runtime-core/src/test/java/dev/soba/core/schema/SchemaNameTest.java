package dev.soba.core.schema;

import static dev.soba.core.Fixtures.wire;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.Fixtures;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchemaNameTest {
    /** Each placeholder is a name that one test changes. What is spelled out must stay. */
    private static final String PROJECT = """
            {'version': '4', 'components': [
              {'name': '/App', 'graph': {'roots': [
                {'id': 'query', 'type': 'DbCollection2', 'parameters': {'collectionName': '@table',
                  'visualFilter': {'combinator': 'or', 'rules': [{'combinator': 'and', 'rules': [
                    {'property': '@field', 'operator': 'equal to', 'input': 'title'}, {'property': 'subtitle'}]}]},
                  'visualSort': [{'property': '@field', 'order': 'descending'}]}},
                {'id': 'list', 'type': 'For Each', 'parameters': {'template': '/Row'}},
                {'id': 'create', 'type': 'NewDbModelProperties',
                  'parameters': {'collectionName': '@table', 'newFields': 'subtitle,@field', 'prop-@field': 'title'}},
                {'id': 'read', 'type': 'DbModel2', 'label': 'Chosen', 'parameters': {'collectionName': '@table'}},
                {'id': 'delete', 'type': 'DeleteDbModelProperties', 'parameters': {'collectionName': '@table'}},
                {'id': 'link', 'type': 'AddDbModelRelation',
                  'parameters': {'collectionName': '@table', 'relationProperty': '@relation'}},
                {'id': 'sum', 'type': 'noodl.cloud.aggregate',
                  'parameters': {'collectionName': '@table', 'aggregates': 'title', 'aggprop-title': '@field'}},
                {'id': 'old', 'type': 'DbModel', 'parameters': {'$ndlCollectionName': '@table', '@field': 'x'}},
                {'id': 'oldQuery', 'type': 'DbCollection',
                  'parameters': {'collectionName': '@table', 'storageSort': '@field', 'storageSort-@field': 'ascending'}},
                {'id': 'tags', 'type': 'DbCollection2', 'parameters': {'collectionName': 'Tag', 'visualFilter': {'rules': [
                  {'property': 'title'}, {'operator': 'related to', 'relatedTo': '@table', 'relationProperty': '@relation'}]}}},
                {'id': 'tag', 'type': 'SetDbModelProperties', 'parameters': {'collectionName': 'Tag'}},
                {'id': 'user', 'type': 'net.noodl.user.SignUp', 'parameters': {'prop-@userField': 'Dr'}},
                {'id': 'object', 'type': 'Model2', 'parameters': {'properties': 'title'}},
                {'id': 'text', 'type': 'Text', 'parameters': {'text': 'A title for a Task'}},
                {'id': 'other', 'type': 'JavaScriptFunction', 'parameters': {'functionScript': 'subtitle(Tasks)'}},
                {'id': 'script', 'type': 'JavaScriptFunction',
                  'parameters': {'functionScript': '(await Noodl.Records.query(`Task`))[0].title'}}],
                'connections': [%s]}},
              {'name': '/Row', 'graph': {'roots': [
                {'id': 'item', 'type': 'Model2', 'parameters': {'idSource': 'foreach', 'properties': '@field,done'}},
                {'id': 'inputs', 'type': 'Component Inputs'}, {'id': 'label', 'type': 'Text'}],
                'connections': [%s]}}]}""".formatted(
            String.join(
                    ",",
                    wire("query", "items", "list", "items"),
                    wire("read", "prop-@field", "tag", "prop-title"),
                    wire("read", "changed-@field", "tag", "store"),
                    wire("text", "text", "query", "qp-title")),
            String.join(",", wire("item", "prop-@field", "label", "text"), wire("inputs", "title", "label", "text")));

    private static final Map<String, String> NAMES =
            Map.of("@table", "Task", "@field", "title", "@relation", "tags", "@userField", "title");

    private final Project project = projectWith("@table", "Task");

    private static Project projectWith(String placeholder, String name) {
        String json = PROJECT.replace(placeholder, name);
        for (Map.Entry<String, String> usual : NAMES.entrySet()) {
            json = json.replace(usual.getKey(), usual.getValue());
        }
        return Fixtures.project(json);
    }

    @Test
    void nodesFollowANewNameWhereTheyMeanThatTableOrField() {
        assertThat(new TableName("Task").renaming("Job").applyTo(project)).isEqualTo(projectWith("@table", "Job"));
        assertThat(new FieldName("Task", "title").renaming("long name").applyTo(project))
                .isEqualTo(projectWith("@field", "long name"));
        assertThat(new FieldName("Task", "tags").renaming("labels").applyTo(project))
                .isEqualTo(projectWith("@relation", "labels"));
        assertThat(new FieldName("_User", "title").renaming("rank").applyTo(project))
                .isEqualTo(projectWith("@userField", "rank"));
    }

    @Test
    void aRowThatAlsoShowsOtherItemsKeepsItsNames() {
        Project shared = project.updateGraph(
                "/Row",
                graph -> graph.withRoots(Stream.concat(
                                graph.roots().stream(),
                                Stream.of(Node.of("inner", "For Each").withParameter("template", "/Row")))
                        .toList()));

        assertThat(new FieldName("Task", "title").renamedIn(shared, "name").component("/Row"))
                .isEqualTo(shared.component("/Row"));
    }

    @Test
    void usageTellsNodesThatCanFollowFromMereMentions() {
        Usage field = Usage.of(Fixtures.ports(project), new FieldName("Task", "title"));
        Usage table = Usage.of(Fixtures.ports(project), new TableName("Task"));

        assertThat(field.certain())
                .map(Usage.Use::nodeId)
                .containsExactly("query", "create", "read", "sum", "old", "oldQuery", "item");
        assertThat(field.possible()).map(Usage.Use::nodeId).containsExactly("object", "script", "inputs");
        assertThat(table.certain())
                .map(Usage.Use::nodeId)
                .containsExactly("query", "create", "read", "delete", "link", "sum", "old", "oldQuery", "tags");
        assertThat(table.certain()).contains(new Usage.Use("/App", "read", "Record “Chosen”"));
        assertThat(table.possible()).map(Usage.Use::nodeId).containsExactly("script");
    }
}
