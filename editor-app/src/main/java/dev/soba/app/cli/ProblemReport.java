package dev.soba.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.core.analysis.Problem;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Problems as lines for people and as JSON for programs. */
record ProblemReport(List<Problem> problems) {
    boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    void printTo(PrintWriter writer) {
        for (Problem problem : problems) {
            String place = problem.place().isEmpty() ? "" : problem.place() + ": ";
            // A project's own text must neither break the line nor steer the terminal.
            writer.println((severityOf(problem) + ": " + place + problem.message()).replaceAll("\\p{Cc}+", " "));
        }
    }

    String summary() {
        long errors = problems.stream().filter(Problem::isError).count();
        return problems.isEmpty()
                ? "No problems."
                : counted(errors, "error") + " and " + counted(problems.size() - errors, "warning") + ".";
    }

    JsonNode toJson() {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        problems.forEach(problem -> list.addObject()
                .put("severity", severityOf(problem))
                .put("component", problem.component())
                .put("nodeId", problem.nodeId())
                .put("node", problem.nodeName())
                .put("message", problem.message()));
        return list;
    }

    private static String severityOf(Problem problem) {
        return problem.severity().name().toLowerCase(Locale.ROOT);
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
