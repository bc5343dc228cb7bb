package dev.soba.app.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TableDefinitionsTest {
    private static final String NOTES = "{'name':'Notes','columns':[{'name':'title','type':'String'}],'indexes':[]}";
    private static final String LONGER_NOTES = NOTES.replace("}]", "},{'name':'done','type':'Boolean'}]");
    private static final String TAGS = "{'name':'Tags','columns':[],'indexes':[]}";

    private static TableDefinitions of(String... tables) throws IOException {
        return new TableDefinitions(
                new ObjectMapper().readTree(List.of(tables).toString().replace('\'', '"')));
    }

    @Test
    void whatAColleagueAddedStaysWhileMyOwnChangesAreTakenOn() throws IOException {
        assertThat(of(NOTES, TAGS).following(Optional.of(of(NOTES)), of(LONGER_NOTES)))
                .isEqualTo(of(LONGER_NOTES, TAGS));
        assertThat(of(NOTES, TAGS).following(Optional.of(of(NOTES, TAGS)), of(NOTES)))
                .isEqualTo(of(NOTES));
        assertThat(of(NOTES, TAGS).following(Optional.empty(), of())).isEqualTo(of(NOTES, TAGS));
    }

    @Test
    void aBackendIsBehindByWhatItLacks() throws IOException {
        assertThat(of(LONGER_NOTES, TAGS).notIn(of(NOTES)))
                .map(table -> table.get("name").asText())
                .containsExactly("Notes", "Tags");
        assertThat(of(NOTES).notIn(of(LONGER_NOTES, TAGS))).isEmpty();
    }
}
