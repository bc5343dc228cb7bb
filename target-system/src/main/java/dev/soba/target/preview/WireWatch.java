package dev.soba.target.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;

/**
 * What the editor wants to hear about the wires of one component.
 *
 * @param asked the outputs whose values it shows
 * @param pulses whether it wants to hear of each output that sends
 */
public record WireWatch(String component, Set<Output> asked, boolean pulses) {
    public static final WireWatch NONE = new WireWatch("", Set.of(), false);

    public record Output(String node, String port) {}

    /**
     * What an output has now.
     *
     * @param text the value in a few words
     * @param times how often the output has sent something true, as a signal does once
     */
    public record Reading(Output output, String text, long times) {}

    /** What one app in one page has seen since its last report. */
    public record Report(String component, List<Output> sent, List<Reading> readings) {
        static Report of(JsonNode report) {
            return new Report(
                    report.path("component").asText(),
                    report.path("sent").valueStream().map(Report::outputOf).toList(),
                    report.path("readings")
                            .valueStream()
                            .map(reading -> new Reading(
                                    outputOf(reading),
                                    reading.path("text").asText(),
                                    reading.path("times").asLong()))
                            .toList());
        }

        private static Output outputOf(JsonNode output) {
            return new Output(output.path("node").asText(), output.path("port").asText());
        }
    }

    String toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("component", component)
                .put("pulses", pulses);
        ArrayNode outputs = json.putArray("asked");
        asked.forEach(output -> outputs.addObject().put("node", output.node()).put("port", output.port()));
        return json.toString();
    }
}
