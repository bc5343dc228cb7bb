package dev.soba.app.schema.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private static final double HEIGHT = 140;

    private static Table table(String name, String target) {
        return Table.named(name, Column.of("link", ColumnType.POINTER, target));
    }

    @Test
    void aTableStandsToTheLeftOfWhatItLeadsTo() {
        Map<String, Point2D> places = Arrangement.of(
                List.of(table("Category", "Category"), table("Order", "Product"), table("Product", "Category")),
                table -> HEIGHT);

        assertThat(Stream.of("Order", "Product", "Category")
                        .map(name -> places.get(name).getX()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void noCardsOverlapAmongManyTablesWithCyclesAndLinksToNowhere() {
        Random random = new Random(6);
        List<Table> tables = IntStream.range(0, 120)
                .mapToObj(number -> table("T" + number, "T" + (number < 3 ? (number + 1) % 3 : random.nextInt(200))))
                .toList();

        List<Rectangle2D> cards = Arrangement.of(tables, table -> HEIGHT).values().stream()
                .map(place -> new Rectangle2D(place.getX(), place.getY(), Arrangement.CARD_WIDTH, HEIGHT))
                .toList();

        assertThat(cards)
                .hasSize(120)
                .allSatisfy(card -> assertThat(cards)
                        .filteredOn(other -> other.intersects(card))
                        .hasSize(1));
    }
}
