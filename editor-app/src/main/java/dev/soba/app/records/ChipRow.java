package dev.soba.app.records;

import dev.soba.app.ui.Widgets;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** As many chips as fit, and the number of those that do not. */
final class ChipRow extends Region {
    private static final double GAP = 4;
    private static final double COUNTER_WIDTH = 26;

    private final List<Region> chips;
    private final int total;
    private final Text counter = Widgets.styled(new Text(), "more");

    ChipRow(List<Region> chips, int total) {
        this.chips = chips;
        this.total = Math.max(total, chips.size());
        getStyleClass().add("chips");
        counter.setManaged(false);
        counter.setTextOrigin(VPos.CENTER);
        getChildren().addAll(chips);
        getChildren().add(counter);
        setMinWidth(0);
        setPrefHeight(20);
        setMaxHeight(USE_PREF_SIZE);
    }

    @Override
    protected double computePrefWidth(double height) {
        return chips.stream().mapToDouble(chip -> chip.prefWidth(-1) + GAP).sum()
                + (total > chips.size() ? COUNTER_WIDTH : 0);
    }

    @Override
    protected void layoutChildren() {
        double x = 0;
        int shown = 0;
        boolean fits = true;
        for (Region chip : chips) {
            double room = getWidth() - x - (shown + 1 < total ? COUNTER_WIDTH : 0);
            double width = snapSizeX(chip.prefWidth(-1));
            fits &= shown == 0 || width <= room;
            chip.setVisible(fits);
            if (fits) {
                chip.resizeRelocate(x, 0, Math.max(0, Math.min(width, room)), getHeight());
                x += chip.getWidth() + GAP;
                shown++;
            }
        }
        counter.setText(shown < total ? "+" + (total - shown) : "");
        counter.setX(x);
        counter.setY(getHeight() / 2);
    }
}
