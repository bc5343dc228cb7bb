package dev.soba.backend.parse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.auth.MailLinks;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Reception;
import dev.soba.backend.records.Presenter;
import dev.soba.backend.refusal.Reason;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The routes of the Parse protocol. They are looked up here, because a request's true method is in its body. */
public final class ParseRoutes {
    private final Reception reception;
    private final FileRoutes files;
    private final LinkPages pages;
    private final List<Route> routes = new ArrayList<>();

    /** In a path, {@code *} stands for any one part. */
    private record Route(String method, List<String> path, Function<ParseCall, JsonNode> handler) {
        boolean fits(ParseCall call) {
            return method.equals(call.method())
                    && path.size() == call.path().size()
                    && IntStream.range(0, path.size())
                            .allMatch(index -> path.get(index).equals("*")
                                    || path.get(index).equals(call.path().get(index)));
        }
    }

    public ParseRoutes(BackendData data, MailLinks links, Reception reception) {
        this.reception = reception;
        files = new FileRoutes(data.uploads(), data.mode(), reception);
        pages = new LinkPages(links);
        new UserRoutes(data.accounts(), data.records(), links).addTo(this);
        new ClassRoutes(data.records(), data.tables()).addTo(this);
        new SchemaRoutes(data.tables(), data.mode()).addTo(this);
        files.addTo(this);
        add("GET health", call -> Bodies.with("status", TextNode.valueOf("ok")));
        add(
                "GET config",
                call -> Presenter.withFileAddresses(
                        data.config().read(call.callerWithoutSession()),
                        call.view().filesAddress()));
        add("PUT config", call -> {
            call.requireAdmin();
            data.config().update(call.body());
            return Bodies.with("result", BooleanNode.TRUE);
        });
    }

    /** Adds a route such as {@code GET classes/*}. The first that fits is taken. */
    void add(String route, Function<ParseCall, JsonNode> handler) {
        int space = route.indexOf(' ');
        routes.add(new Route(
                route.substring(0, space), List.of(route.substring(space + 1).split("/")), handler));
    }

    public void addTo(RoutesConfig server) {
        files.addTo(server);
        pages.addTo(server);
        for (HandlerType method : List.of(HandlerType.GET, HandlerType.POST, HandlerType.PUT, HandlerType.DELETE)) {
            server.addHttpHandler(
                    method, "/parse/*", http -> answer(ParseCall.of(http, reception, Bodies.optionalObject(http))));
        }
    }

    void answer(ParseCall call) {
        Route route = routes.stream()
                .filter(candidate -> candidate.fits(call))
                .findFirst()
                .orElseThrow(() -> Reason.NOT_FOUND.because("There is no route “%s %s”."
                        .formatted(call.method(), call.http().path())));
        Bodies.answer(call.http(), route.handler().apply(call));
    }
}
