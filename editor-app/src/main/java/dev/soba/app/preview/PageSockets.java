package dev.soba.app.preview;

import java.net.URI;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import netscape.javascript.JSObject;
import org.java_websocket.client.WebSocketClient;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.handshake.ServerHandshake;
import org.java_websocket.protocols.IProtocol;
import org.java_websocket.protocols.Protocol;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds the connections of the embedded page's {@code preview/sockets.ts}, since WebView's own WebSocket crashes. */
final class PageSockets implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PageSockets.class);
    private static final int CONNECT_MILLISECONDS = 10_000;

    private final String origin;
    private final BooleanSupplier pageIsThere;
    // The page holds these only weakly.
    private final Dialler dialler = new Dialler();
    private final Set<Line> lines = new HashSet<>();

    /** What the page may call. It must be public for that, and so is all that it offers. */
    public final class Dialler {
        public Line open(String url, String protocols, JSObject listener) {
            Line line = new Line(URI.create(url), protocols, listener);
            lines.add(line);
            line.client.connect();
            return line;
        }
    }

    /** One socket, as the page may use it. */
    public final class Line {
        private final WebSocketClient client;
        private final JSObject listener;

        private Line(URI url, String protocols, JSObject listener) {
            this.listener = listener;
            List<IProtocol> offered = Stream.of(protocols.split(",", -1))
                    .<IProtocol>map(Protocol::new)
                    .toList();
            client = new Client(this, url, offered, origin);
        }

        public void sendText(String text) {
            send(() -> client.send(text));
        }

        public void sendBytes(String base64) {
            send(() -> client.send(Base64.getDecoder().decode(base64)));
        }

        public void close(int code, String reason) {
            if (client.isOpen()) {
                client.close(code, reason);
            } else {
                tell("close", "", CloseFrame.ABNORMAL_CLOSE);
            }
        }

        private void send(Runnable sending) {
            try {
                sending.run();
            } catch (WebsocketNotConnectedException closed) {
                LOG.debug("As in a browser, what is sent to a closed socket is dropped.", closed);
            }
        }

        private void tell(String event, String text, int code) {
            Platform.runLater(() -> {
                if (!lines.isEmpty() && !pageIsThere.getAsBoolean()) {
                    PageSockets.this.close();
                }
                if (event.equals("close") ? lines.remove(this) : lines.contains(this)) {
                    listener.call("tell", event, text, code);
                } else if (client.isOpen()) {
                    // It was given up while it was still connecting.
                    client.close();
                }
            });
        }
    }

    private static final class Client extends WebSocketClient {
        private final Line line;

        Client(Line line, URI url, List<IProtocol> protocols, String origin) {
            super(url, new Draft_6455(List.of(), protocols), Map.of("Origin", origin), CONNECT_MILLISECONDS);
            this.line = line;
            setDaemon(true);
        }

        @Override
        public void onOpen(ServerHandshake handshake) {
            line.tell("open", handshake.getFieldValue("Sec-WebSocket-Protocol"), 0);
        }

        @Override
        public void onMessage(String text) {
            line.tell("text", text, 0);
        }

        @Override
        public void onMessage(ByteBuffer message) {
            byte[] bytes = new byte[message.remaining()];
            message.get(bytes);
            line.tell("bytes", Base64.getEncoder().encodeToString(bytes), 0);
        }

        @Override
        public void onClose(int code, String reason, boolean remote) {
            // The library has negative codes of its own, for a connection that never opened.
            line.tell("close", code > 0 && reason != null ? reason : "", code > 0 ? code : CloseFrame.ABNORMAL_CLOSE);
        }

        @Override
        public void onError(Exception failure) {
            LOG.debug("A socket of the preview failed, and will close.", failure);
        }
    }

    PageSockets(URI page, BooleanSupplier pageIsThere) {
        this.pageIsThere = pageIsThere;
        origin = page.getScheme() + "://" + page.getAuthority();
    }

    /** Takes over from the page before, whose sockets end. */
    void offerTo(JSObject window) {
        close();
        if (window.getMember("sobaOfferSockets") instanceof JSObject) {
            window.call("sobaOfferSockets", dialler);
        }
    }

    @Override
    public void close() {
        lines.forEach(line -> line.client.close());
        lines.clear();
    }
}
