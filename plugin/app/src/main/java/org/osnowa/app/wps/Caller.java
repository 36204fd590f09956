package org.osnowa.app.wps;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;

/** The client of one request: what it sends, and whether it is still there. */
final class Caller {
    /** The rest of a refused request is read for at most LINGER, and only until no byte has come for SILENCE. */
    private static final Duration LINGER = Duration.ofMinutes(2);

    private static final Duration SILENCE = Duration.ofSeconds(5);

    /** An interim answer, which any HTTP/1.1 client must pass over. */
    private static final String PROBE = "HTTP/1.1 100 Continue\r\n\r\n";

    private static final int MOST_PROBES = 5;

    final Request request;
    final Response response;

    /** How many chunks of the server's memory this request holds and must give back. */
    int heldChunks;

    private final InputStream body;
    private final EndPoint connection;
    private boolean sending;
    private int probes;

    Caller(Request request, Response response) {
        this.request = request;
        this.response = response;
        body = Content.Source.asInputStream(request);
        sending = request.getLength() > 0 || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
        connection = request.getConnectionMetaData().getConnection().getEndPoint();
    }

    /** Reads that many bytes of the request's body, or fewer at its end. */
    byte[] read(int count) throws IOException {
        byte[] bytes = body.readNBytes(count);
        sending = bytes.length == count;
        return bytes;
    }

    /**
     * Tells whether a client that was waiting for its answer has left. One that has closed only its sending half looks
     * the same when read from, so only a failed write proves it.
     */
    boolean hasGone() {
        try {
            int read = connection.fill(BufferUtil.allocate(1024));
            if (read > 0) {
                // That was its next request, which it will send again on a new connection.
                response.getHeaders().put(HttpHeader.CONNECTION, "close");
            }
            if (read < 0 && request.getConnectionMetaData().getHttpVersion() != HttpVersion.HTTP_1_1) {
                return true;
            }
            if (read < 0 && probes++ < MOST_PROBES) {
                connection.flush(BufferUtil.toBuffer(PROBE));
            }
            return false;
        } catch (IOException reset) {
            return true;
        }
    }

    /**
     * Refuses a request that may still be arriving. Some clients read nothing before they have sent everything, and
     * would see only a broken connection if the rest were not taken.
     */
    void refuse(byte[] answer) throws IOException {
        if (!sending) {
            Content.Sink.write(response, true, ByteBuffer.wrap(answer));
            return;
        }
        response.getHeaders().put(HttpHeader.CONNECTION, "close").put(HttpHeader.CONTENT_LENGTH, answer.length);
        Content.Sink.write(response, false, ByteBuffer.wrap(answer));
        connection.shutdownOutput();
        connection.setIdleTimeout(SILENCE.toMillis());
        Instant end = Instant.now().plus(LINGER);
        byte[] waste = new byte[1 << 16];
        int read = 0;
        while (read >= 0 && Instant.now().isBefore(end)) {
            read = body.read(waste);
        }
    }
}
