package dev.soba.app.canvas.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;

/**
 * Finds the items in an area. It is made anew after each edit, so it does not sort: it keeps a box around each run of
 * items, which lie close together as nodes that were made one after the other do.
 */
final class SpatialIndex<T> {
    private static final int RUN = 32;

    private final List<T> items;
    private final Rectangle2D[] bounds;
    private final List<Rectangle2D> runs = new ArrayList<>();

    SpatialIndex(List<T> items, Function<T, Rectangle2D> boundsOf) {
        this.items = items;
        bounds = new Rectangle2D[items.size()];
        Arrays.setAll(bounds, index -> boundsOf.apply(items.get(index)));
        for (int start = 0; start < bounds.length; start += RUN) {
            runs.add(Areas.union(Arrays.stream(bounds, start, Math.min(bounds.length, start + RUN))));
        }
    }

    /** The items that touch an area, in their original order. */
    List<T> within(Rectangle2D area) {
        List<T> found = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            int end = runs.get(run).intersects(area) ? Math.min(bounds.length, (run + 1) * RUN) : 0;
            for (int index = run * RUN; index < end; index++) {
                if (bounds[index].intersects(area)) {
                    found.add(items.get(index));
                }
            }
        }
        return found;
    }

    Stream<Rectangle2D> extents() {
        return runs.stream();
    }
}
