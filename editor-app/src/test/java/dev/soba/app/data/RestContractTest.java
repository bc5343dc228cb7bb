package dev.soba.app.data;

import static dev.soba.app.data.StandIn.reply;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.testing.Thorough;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An API that wraps its answers, and gives fewer records than it is asked for. */
@Thorough
class RestContractTest extends BackendContract {
    private final Map<String, Map<String, ObjectNode>> tables = new HashMap<>();
    private int lastId;

    @Override
    void startService(Path scratch) throws Exception {
        use(OutsideBackend.of(
                        "api",
                        ServiceKind.REST,
                        closing(new StandIn(this::answer)).url())
                .withOption("dataPath", "data.items")
                .withOption("recordPath", "data")
                .withOption("pagination", "offset")
                .withOption("update", "PUT /{table}/{id}")
                .withSchema(declaredTables()));
    }

    private StandIn.Reply answer(StandIn.Request request) {
        List<String> path = List.of(request.address().getPath().split("/"));
        Map<String, ObjectNode> table = tables.computeIfAbsent(path.get(1), name -> new LinkedHashMap<>());
        ObjectNode answer = JSON.createObjectNode();
        String id = request.method().equals("POST") ? String.valueOf(++lastId) : path.size() > 2 ? path.get(2) : "";
        if (id.isEmpty()) {
            table.values().stream()
                    .skip(Long.parseLong(request.query().get("offset")))
                    .limit(Peers.PAGE_LIMIT)
                    .forEach(answer.putObject("data").putArray("items")::add);
            return reply(200, answer);
        }
        if (!table.containsKey(id) && !request.method().equals("POST")) {
            return reply(404, "{error: {message: 'No such record.'}}");
        }
        switch (request.method()) {
            case "POST", "PUT" -> table.put(id, ((ObjectNode) request.json()).put("id", id));
            case "DELETE" -> table.remove(id);
            default -> {}
        }
        return reply(200, answer.set("data", table.get(id)));
    }
}
