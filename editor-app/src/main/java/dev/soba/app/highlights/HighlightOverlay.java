package dev.soba.app.highlights;

import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.WireMark;
import dev.soba.core.lineage.Place;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;

/** Highlights on one component: a ring on each node, a glow on each wire, and a badge where a trail goes on elsewhere. */
record HighlightOverlay(List<Highlight> highlights, String component, Consumer<Place> goTo) implements Overlay {
    private record Door(Consumer<Place> goTo, Place place) implements Runnable {
        @Override
        public void run() {
            goTo.accept(place);
        }
    }

    @Override
    public List<Mark> marksOn(String nodeId) {
        List<Mark> marks = new ArrayList<>();
        for (Highlight highlight : highlights) {
            if (highlight.trail().nodesIn(component).contains(nodeId)) {
                marks.add(new Mark.Ring(highlight.channel().color));
                doorOf(highlight, nodeId).ifPresent(marks::add);
            }
        }
        return marks;
    }

    @Override
    public List<WireMark> marksOn(Connection wire) {
        return highlights.stream()
                .filter(highlight -> highlight.trail().wiresIn(component).contains(wire))
                .<WireMark>map(highlight -> new WireMark.Glow(highlight.channel().color))
                .toList();
    }

    private Optional<Mark> doorOf(Highlight highlight, String nodeId) {
        Set<Place> places = highlight.trail().continuationsOf(new Place(component, nodeId));
        return places.stream().findFirst().map(first -> {
            List<String> names = places.stream()
                    .map(place -> ComponentPaths.lastSegment(place.component()))
                    .distinct()
                    .toList();
            String text = names.get(0) + (names.size() > 1 ? " +" + (names.size() - 1) : "");
            String hint = "Goes on in " + String.join(", ", names) + ". Click to follow.";
            return new Mark.Badge(highlight.channel().color, Feather.ARROW_UP_RIGHT, text, hint, new Door(goTo, first));
        });
    }
}
