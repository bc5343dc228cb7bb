package dev.soba.app.canvas;

import dev.soba.app.canvas.gesture.Gesture.Wiring;
import dev.soba.app.canvas.gesture.Offer;
import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Row;
import dev.soba.app.canvas.layout.Socket;
import dev.soba.app.picker.PortQuestion;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.Connect;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;

/** Draws a new wire with the pointer. One that joins two ports is made at once; else the ports are asked for. */
record WireDrawing(EditorSession session, CanvasViewModel canvas, Consumer<PortQuestion> ask) {
    private static final double REACH_PIXELS = 8;
    private static final double SHORTEST_PIXELS = 22;

    Optional<Wiring> start(Target target, Point2D point) {
        if (target instanceof Target.RowEnd end && !session.isReadOnly()) {
            return Optional.of(new Wiring(Offer.from(end), end.at(), point, Optional.empty(), Optional.empty()));
        }
        if (target instanceof Target.Connector connector) {
            Card card = connector.card();
            Set<ValueKind> kinds =
                    session.ports().portsOf(session.component().orElseThrow(), card.node()).of(Plug.OUTPUT).stream()
                            .map(port -> port.type().kind())
                            .collect(Collectors.toSet());
            Offer offer = new Offer(card, Plug.OUTPUT, Optional.empty(), kinds);
            return Optional.of(new Wiring(offer, card.connector(), point, Optional.empty(), Optional.empty()));
        }
        return Optional.empty();
    }

    Wiring drawn(Wiring wiring, Point2D point) {
        double scale = canvas.viewport().scale();
        boolean hasLeft = point.distance(wiring.from()) * scale > SHORTEST_PIXELS;
        Optional<Card> target = canvas.layout().cardNear(point, REACH_PIXELS / scale, card -> hasLeft);
        Optional<Row> row = target.flatMap(card -> card.rowAt(point.getY()).stream()
                        .mapToObj(card.rows()::get)
                        .findFirst())
                .filter(wiring.offer()::fits);
        return new Wiring(wiring.offer(), wiring.from(), point, target, row);
    }

    void finish(Wiring wiring) {
        wiring.target().ifPresent(target -> {
            Offer offer = wiring.offer();
            Optional<String> port = wiring.row().flatMap(Row::socket).map(Socket::port);
            PortQuestion question = offer.plug() == Plug.OUTPUT
                    ? new PortQuestion(offer.source().node(), offer.port(), target.node(), port)
                    : new PortQuestion(target.node(), port, offer.source().node(), offer.port());
            question.answer()
                    .ifPresentOrElse(
                            wire -> session.apply(
                                    new Connect(session.selection().component(), wire)),
                            () -> ask.accept(question));
        });
    }
}
