package dev.soba.app.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.StoredValues;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnViewModelTest {
    @Test
    void lookingAtOtherTypesAndGoingBackLeavesAFieldAsItWas() {
        Column start = Column.of("price", ColumnType.NUMBER)
                .withRequired(true)
                .withUnique(true)
                .withDefault(StoredValues.number(1.234));
        ColumnViewModel draft = new ColumnViewModel(start);

        List.of(ColumnType.values()).forEach(draft.type::set);
        draft.type.set(ColumnType.NUMBER);

        assertThat(draft.toColumn()).isEqualTo(start);
    }
}
