package dev.soba.app.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soba.app.session.Sessions;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.core.project.Project;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestDataTest {
    private final Project project = Sessions.of("""
            {'metadata':{'dbCollections':[{'name':'Note','schema':{'properties':{'title':{'type':'String'},'stars':{'type':'Number'}}}}]},
             'components':[{'name':'/#__local__/Job','graph':{'roots':[
              {'id':'hook','type':'noodl.trigger.webhook','parameters':{'method':'PUT'}},
              {'id':'change','type':'noodl.trigger.dbChange','parameters':{'collection':'Note'}},
              {'id':'clock','type':'noodl.trigger.schedule'}, {'id':'hand','type':'noodl.trigger.manual'},
              {'id':'request','type':'noodl.cloud.request'}]}}]}""").project();
    private final List<TestData> all = Trigger.allIn(project).stream()
            .map(trigger -> new TestData(trigger, project))
            .toList();

    @Test
    void eachSampleFollowsItsTriggerAndIsAccepted() {
        assertThat(all)
                .hasSize(5)
                .allSatisfy(data -> assertThat(
                                data.read(TestData.textOf(data.sample())).size())
                        .isEqualTo(data.sample().size()));
        assertThat(all.get(0).sample().path("method").asText()).isEqualTo("PUT");
        assertThat(all.get(1).sample().path("record"))
                .hasToString("{\"objectId\":\"test\",\"title\":\"\",\"stars\":0}");
    }

    @Test
    void aWebhookGetsItsBodyAsText() {
        assertThat(all.get(0).read("{\"body\": {\"a\": 1}}").path("body").textValue())
                .isEqualTo("{\"a\":1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"body": 1,}           | line 1, column 12
            {} {}                  | not JSON
            {"body": 1, "body": 2} | occurs once
            []                     | one JSON object
            ''                     | one JSON object
            {"headers": "x"}       | must be an object
            """)
    void mistakesAreRefusedWithTheirCause(String text, String cause) {
        assertThatThrownBy(() -> all.get(0).read(text))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(cause);
    }
}
