package dev.soba.backend.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.StoreFailure;
import io.javalin.config.JavalinConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every failure with {@code {"error": cause, "code": the Parse protocol's number for it}}. */
public final class JsonErrors {
    private static final Logger LOG = LoggerFactory.getLogger(JsonErrors.class);
    private static final int INTERNAL_ERROR = 1;
    private static final String SECONDS_TO_WAIT = "300";

    private JsonErrors() {}

    public static void addTo(JavalinConfig config) {
        config.routes.exception(RefusedException.class, JsonErrors::refuse);
        config.routes.exception(
                HttpResponseException.class,
                (refusal, call) ->
                        answer(call, refusal.getStatus(), Reason.INVALID_REQUEST.code(), refusal.getMessage()));
        config.routes.exception(Exception.class, JsonErrors::fail);
        config.jetty.modifyServer(server -> server.setErrorHandler(JsonErrors::answerMalformed));
    }

    private static void refuse(RefusedException refusal, Context call) {
        Reason reason = refusal.reason();
        if (reason == Reason.TOO_OFTEN) {
            call.header(Header.RETRY_AFTER, SECONDS_TO_WAIT);
        }
        answer(
                call,
                call.path().startsWith("/parse/") ? parseStatus(reason) : reason.status(),
                reason.code(),
                refusal.getMessage());
    }

    /** Parse clients tell these failures apart by code, and expect Parse Server's status for them. */
    private static int parseStatus(Reason reason) {
        return switch (reason) {
            case WRONG_LOGIN -> HttpStatus.NOT_FOUND.getCode();
            case DUPLICATE, USERNAME_TAKEN, EMAIL_TAKEN, INVALID_SESSION, OTHER_USER ->
                HttpStatus.BAD_REQUEST.getCode();
            default -> reason.status();
        };
    }

    private static void fail(Exception failure, Context call) {
        if (failure instanceof StoreFailure storage) {
            LOG.error("{} {} failed. {}", call.method(), call.path(), storage.getMessage());
            HttpStatus status = storage.isDiskFull()
                    ? HttpStatus.INSUFFICIENT_STORAGE
                    : storage.isPassing() ? HttpStatus.SERVICE_UNAVAILABLE : HttpStatus.INTERNAL_SERVER_ERROR;
            answer(call, status.getCode(), INTERNAL_ERROR, storage.getMessage());
        } else {
            LOG.error("{} {} failed", call.method(), call.path(), failure);
            answer(
                    call,
                    HttpStatus.INTERNAL_SERVER_ERROR.getCode(),
                    INTERNAL_ERROR,
                    "The backend failed. Its log has the cause.");
        }
    }

    private static void answer(Context call, int status, int code, @Nullable String cause) {
        Bodies.answer(call.status(status), json(code, cause));
    }

    /** For what Jetty refuses before any route sees it, such as an overlong address. */
    private static boolean answerMalformed(Request request, Response response, Callback done) {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, ContentType.JSON);
        String cause = (String) request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        Content.Sink.write(
                response, true, json(Reason.INVALID_REQUEST.code(), cause).toString(), done);
        return true;
    }

    private static JsonNode json(int code, @Nullable String cause) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("error", cause == null ? "The request failed." : cause)
                .put("code", code);
    }
}
