package dev.soba.app.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.session.Sessions;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.SobaHome;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkflowProblemsTest {
    @Test
    void eachFaultOfAServerComponentIsReportedAtItsNode(@TempDir Path folder) {
        Project project = Sessions.of("""
                {'components':[{'name':'/Card','graph':{}},
                 {'name':'/#__local__/Job','graph':{'roots':[{'id':'twin','type':'noodl.cloud.request'}]}},
                 {'name':'/#__cloud__/Job','graph':{'roots':[
                  {'id':'request','type':'noodl.cloud.request'},
                  {'id':'wired','type':'Text'}, {'id':'loose','type':'Image'}, {'id':'card','type':'/Card'},
                  {'id':'sound','type':'JavaScriptFunction','parameters':{'functionScript':'await 1'}},
                  {'id':'script','type':'JavaScriptFunction','parameters':{'functionScript':'1;\\nif ('}},
                  {'id':'hourly','type':'noodl.trigger.schedule'},
                  {'id':'cron','type':'noodl.trigger.schedule','parameters':{'cron':'often'}},
                  {'id':'zone','type':'noodl.trigger.schedule','parameters':{'timezone':'Mars'}},
                  {'id':'change','type':'noodl.trigger.dbChange'},
                  {'id':'secret','type':'noodl.cloud.secret','parameters':{'name':'my key'}},
                  {'id':'list','type':'Workflow For Each','parameters':{'items':'range(3)'}}],
                 'connections':[{'fromId':'request','fromProperty':'userId','toId':'wired','toProperty':'text'}]}}]}""").project();
        Map<String, String> expected = Map.of(
                "twin", "has the same address",
                "wired", "does not run on a server. Until that is mended, “Job” fails",
                "loose", "does not run on a server, so it is left out",
                "card", "belongs to the app",
                "script", "syntax error, so this node fails (line 2",
                "cron", "“often” is not a schedule",
                "zone", "“Mars” is not a time zone",
                "change", "Choose the table",
                "secret", "Name the secret",
                "list", "not a plain list");

        List<Problem> problems =
                Product.create(new SobaHome(folder)).problemsOf(project, new ProjectAssets(folder), Target.WEB).stream()
                        .filter(problem -> problem.nodeId() != null)
                        .toList();

        assertThat(problems).extracting(Problem::nodeId).containsExactlyInAnyOrderElementsOf(expected.keySet());
        problems.forEach(problem -> assertThat(problem.message()).contains(expected.get(problem.nodeId())));
    }
}
