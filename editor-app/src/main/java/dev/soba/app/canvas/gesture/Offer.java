package dev.soba.app.canvas.gesture;

import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Row;
import dev.soba.app.canvas.layout.Socket;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ValueKind;
import java.util.Optional;
import java.util.Set;

/**
 * The loose end of a wire, which decides what ports light up.
 *
 * @param plug of the port that it hangs on
 * @param port that port, if one is chosen yet
 * @param kinds what that port carries, or else all that the node's outputs do
 */
public record Offer(Card source, Plug plug, Optional<String> port, Set<ValueKind> kinds) {
    public static Offer from(Target.RowEnd end) {
        Socket socket = end.row().socket().orElseThrow();
        return new Offer(
                end.card(),
                socket.plug(),
                Optional.of(socket.port()),
                Set.of(end.row().kind()));
    }

    public boolean fits(Row row) {
        return row.socket().filter(socket -> socket.plug() != plug).isPresent()
                && kinds.stream()
                        .anyMatch(kind -> plug == Plug.OUTPUT
                                ? kind.canFeed(row.kind())
                                : row.kind().canFeed(kind));
    }
}
