package dev.soba.backend.api;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.backend.store.RefusedException;
import io.javalin.config.JavalinConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every failure with {@code {"error": cause}}. */
final class JsonErrors {
    private static final Logger LOG = LoggerFactory.getLogger(JsonErrors.class);

    private JsonErrors() {}

    static void addTo(JavalinConfig config) {
        config.routes.exception(
                RefusedException.class,
                (refusal, call) -> answer(call, HttpStatus.BAD_REQUEST.getCode(), refusal.getMessage()));
        config.routes.exception(
                HttpResponseException.class,
                (refusal, call) -> answer(call, refusal.getStatus(), refusal.getMessage()));
        config.routes.exception(Exception.class, (failure, call) -> {
            LOG.error("{} {} failed: {}", call.method(), call.path(), failure.toString());
            answer(call, HttpStatus.INTERNAL_SERVER_ERROR.getCode(), failure.getMessage());
        });
        config.jetty.modifyServer(server -> server.setErrorHandler(JsonErrors::answerMalformed));
    }

    private static void answer(Context call, int status, @Nullable String cause) {
        call.status(status).contentType(ContentType.JSON).result(json(cause).getBytes(StandardCharsets.UTF_8));
    }

    /** For what Jetty refuses before any route sees it, such as an overlong address. */
    private static boolean answerMalformed(Request request, Response response, Callback done) {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, ContentType.JSON);
        Content.Sink.write(response, true, json((String) request.getAttribute(ErrorHandler.ERROR_MESSAGE)), done);
        return true;
    }

    private static String json(@Nullable String cause) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("error", cause == null ? "The request failed." : cause)
                .toString();
    }
}
