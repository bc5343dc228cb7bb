package dev.soba.backend.realtime;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/** The sending side of a socket. It never waits: a client that falls too far behind is cut off. */
final class Outlet {
    private static final long LARGEST_BACKLOG = 8 << 20;

    private final Session session;
    private final AtomicLong backlog = new AtomicLong();

    Outlet(Session session) {
        this.session = session;
    }

    void send(String message) {
        int size = message.length();
        if (backlog.getAndAdd(size) > LARGEST_BACKLOG) {
            session.disconnect();
        } else {
            session.sendText(message, Callback.from(() -> backlog.addAndGet(-size), failure -> session.disconnect()));
        }
    }

    /** Keeps the connection from looking idle to proxies, and finds out if it is gone. */
    void ping() {
        session.sendPing(ByteBuffer.allocate(0), Callback.NOOP);
    }

    void cutOff() {
        session.disconnect();
    }
}
