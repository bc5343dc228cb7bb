package dev.soba.app.components;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.components.Entry.Kind;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Sessions;
import dev.soba.core.analysis.ProjectCheck;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.project.Component;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.ExtensionContext;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ComponentsViewModelTest {
    private final EditorSession session = Sessions.of("""
            {'rootNodeId':'root','components':[
              {'name':'/Start','graph':{'roots':[{'id':'root','type':'Group','children':[
                {'id':'router','type':'Router'},{'id':'card','type':'/UI/Card'}]}]}},
              {'name':'/UI/Card','graph':{'roots':[{'id':'g','type':'Group'}]}},
              {'name':'/UI/Card/Logic','graph':{'roots':[]}},
              {'name':'/#__cloud__/Send','graph':{'roots':[]}}]}""");
    private final ComponentsViewModel model = new ComponentsViewModel(session);
    private final Entry card = new Entry("/UI/Card", Kind.VISUAL, false, ExtensionContext.POPUP, List.of());

    @Test
    void listsTheRootFirstAndSheetsLast() {
        assertThat(describe(model.tree(""))).isEqualTo("Start UI(Card(Logic)) Cloud Functions(Send)");
        assertThat(describe(model.tree("sen"))).isEqualTo("Cloud Functions(Send)");
    }

    @Test
    void emptyFoldersAndSheetsCanBeMade() {
        model.create(Kind.FOLDER, "/UI", "Forms");
        model.create(Kind.SHEET, "", "Drafts");

        assertThat(describe(model.tree(""))).isEqualTo("Start UI(Card(Logic) Forms) Cloud Functions(Send) Drafts");
    }

    @Test
    void aNewPageIsOpenedAndJoinsTheRouter() {
        model.create(Kind.PAGE, "", "About");

        assertThat(session.selection().component()).isEqualTo("/About");
        session.open("/Start");
        assertThat(Sessions.graph(session)
                        .node("router")
                        .orElseThrow()
                        .parameters()
                        .get("pages"))
                .hasToString("{\"startPage\":\"/About\",\"routes\":[\"/About\"]}");
    }

    @Test
    void theOpenComponentStaysOpenThroughARenameAndItsUndo() {
        session.open("/UI/Card");

        model.rename(card, "Tile");
        assertThat(session.selection().component()).isEqualTo("/UI/Tile");

        session.undo();
        assertThat(session.selection().component()).isEqualTo("/UI/Card");
    }

    @Test
    void aDuplicateCanBecomeTheRoot() {
        model.duplicate(card);
        model.setAsRoot(new Entry("/UI/Card copy", Kind.VISUAL, false, ExtensionContext.POPUP, List.of()));

        assertThat(session.project().rootComponent().map(Component::name)).contains("/UI/Card copy");
    }

    @Test
    void aContentScriptsSitesFollowItsRenameAndGoWithItsContext() {
        model.setContext(card, ExtensionContext.CONTENT);
        session.apply(new SetProjectValue(
                "List", ContentScript.PATH, ContentScript.toJson(List.of(ContentScript.of("/UI/Card")))));

        model.rename(card, "Tile");
        assertThat(ContentScript.allIn(session.project()))
                .extracting(ContentScript::component)
                .containsExactly("/UI/Tile");

        model.setContext(model.tree("tile").get(0).children().get(0), ExtensionContext.OPTIONS);
        assertThat(ContentScript.allIn(session.project())).isEmpty();
        assertThat(session.project()
                        .component("/UI/Tile")
                        .orElseThrow()
                        .extras()
                        .get("metadata"))
                .hasToString("{\"extensionContext\":\"options\"}");
    }

    @Test
    void badNamesAndMovesAreRefused() {
        assertThat(model.objectionTo(Kind.VISUAL, "/UI", "Card")).contains("There already is a “Card” here.");
        assertThat(model.objectionTo(Kind.VISUAL, "", "a/b")).isPresent();
        assertThat(model.objectionToRenaming(card, "Card")).isEmpty();
        assertThat(model.canMove("/UI", "/UI/Card")).isFalse();
        assertThat(model.canMove("/UI/Card", "")).isTrue();
    }

    @Test
    void deletingSaysWhatGoesAndWhatBreaks() {
        assertThat(model.consequencesOfDeleting(card))
                .isEqualTo("This deletes Card, Logic. It is still used in Start. You can undo this.");
    }

    private static String describe(List<Entry> entries) {
        return entries.stream()
                .map(entry ->
                        entry.title() + (entry.children().isEmpty() ? "" : "(" + describe(entry.children()) + ")"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aNewWorkflowGoesToTheServerWithSoundWires() {
        for (WorkflowStarter starter : WorkflowStarter.values()) {
            model.create(starter, "/UI", starter.name());
            assertThat(session.component().orElseThrow().isServerSide()).isTrue();
            assertThat(session.selectedNode().orElseThrow().type()).isEqualTo(starter.triggerType());
        }
        assertThat(ProjectCheck.problemsOf(session.ports(), file -> true)).isEmpty();
        assertThat(model.tree("").get(2).children())
                .extracting(Entry::kind)
                .containsExactly(Kind.WORKFLOW, Kind.SERVER_LOGIC);
    }
}
