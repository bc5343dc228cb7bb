package dev.soba.backend.realtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;

/** Subscribes and then reads nothing. It is a bare socket, as the JDK's WebSocket can miss that it was cut off. */
final class StalledClient implements AutoCloseable {
    private static final int PATIENCE_MILLISECONDS = 20_000;
    private static final int WHOLE_TEXT = 0x81;
    private static final int MASKED = 0x80;

    private final Socket socket;

    StalledClient(URI server, String table) throws IOException {
        socket = new Socket(server.getHost(), server.getPort());
        socket.setSoTimeout(PATIENCE_MILLISECONDS);
        OutputStream out = socket.getOutputStream();
        out.write(String.join(
                        "\r\n",
                        "GET / HTTP/1.1",
                        "Host: " + server.getAuthority(),
                        "Connection: Upgrade",
                        "Upgrade: websocket",
                        "Sec-WebSocket-Version: 13",
                        "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                        "\r\n")
                .getBytes(UTF_8));
        readPast("\r\n\r\n");
        byte[] message = ("{\"type\":\"subscribe\",\"collection\":\"" + table + "\"}").getBytes(UTF_8);
        // A mask of zeros leaves the message as it is.
        out.write(new byte[] {(byte) WHOLE_TEXT, (byte) (MASKED | message.length), 0, 0, 0, 0});
        out.write(message);
        readPast("\"subscribed\"");
    }

    /** Counts the bytes up to the end of the connection, and throws if the server keeps it open. */
    long readToTheEnd() throws IOException {
        return socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void readPast(String mark) throws IOException {
        StringBuilder read = new StringBuilder();
        while (read.indexOf(mark) < 0) {
            int next = socket.getInputStream().read();
            if (next < 0) {
                throw new EOFException(read.toString());
            }
            read.append((char) next);
        }
    }
}
