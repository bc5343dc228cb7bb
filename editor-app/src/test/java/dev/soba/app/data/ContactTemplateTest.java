package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.app.templates.Template;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.View;
import dev.soba.backend.workflow.Workflows;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Sketch;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContactTemplateTest extends WithBackend {
    private static final String CLEAN_UP = "/#__cloud__/Nightly clean-up";

    @TempDir
    Path scratch;

    @Test
    void aMessageIsCheckedStoredPrivatelyAndCleanedUpWhenOld() throws Exception {
        Template.CONTACT_FORM.createIn(folder, "Hello");
        Project project = ProjectFile.at(folder, new SobaHome(scratch)).read();
        Workflows workflows = servers.backend().workflows();
        assertThat(workflows.deploy(new ProjectPorts(Sketch.CATALOGUE, project)))
                .isEmpty();
        assertThat(cleanUp(workflows)).as("before there is a table").isEmpty();
        open(project);

        page.getByLabel("Name").fill(" Ada ");
        page.getByLabel("Email").fill("ada@example");
        page.getByLabel("Message").fill("Hello <there>");
        page.locator("button:has-text('Send')").click();
        page.getByText("That email address does not look right.").waitFor();
        page.getByLabel("Email").fill("ada@example.com");
        page.locator("button:has-text('Send')").click();
        page.getByText("Write another").click();

        expect(page, "textarea").hasValue("");
        assertThat(namesSeenBy(Caller.ANONYMOUS)).isEmpty();
        assertThat(cleanUp(workflows)).isEmpty();
        assertThat(namesSeenBy(Caller.ADMIN)).containsExactly("Ada");

        workflows.deploy(new ProjectPorts(Sketch.CATALOGUE, project.mapNodes(ContactTemplateTest::keepingNothing)));
        assertThat(cleanUp(workflows)).isEmpty();
        assertThat(namesSeenBy(Caller.ADMIN)).isEmpty();
    }

    private static Node keepingNothing(Node node) {
        return node.id().equals("cutoff")
                ? node.withParameter(
                        "functionScript",
                        node.parameters().get("functionScript").asText().replace("days = 90", "days = -1"))
                : node;
    }

    /** Gives the run's error. */
    private static String cleanUp(Workflows workflows) {
        return workflows
                .runNow(CLEAN_UP, "night", JsonNodeFactory.instance.objectNode())
                .end()
                .join()
                .error();
    }

    private List<String> namesSeenBy(Caller caller) {
        return servers
                .backend()
                .data()
                .records()
                .list(caller, "Message", Query.where(Filter.EVERYTHING).page(10, 0), View.PLAIN, false)
                .records()
                .stream()
                .map(record -> record.path("name").asText())
                .toList();
    }
}
