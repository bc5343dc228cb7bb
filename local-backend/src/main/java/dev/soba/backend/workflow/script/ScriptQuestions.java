package dev.soba.backend.workflow.script;

import dev.soba.backend.workflow.services.RunContext;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Models;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.UUID;

/** What a script asks of the backend and is answered at once. */
record ScriptQuestions(ScriptSession session, List<Object> arguments) {
    private static final int MOST_RANDOM_BYTES = 65_536;
    private static final SecureRandom RANDOM = new SecureRandom();

    Object answer(String name) {
        RunContext context = RunContext.of(session.run());
        String text = Values.text(arguments.get(0));
        return switch (name) {
            case "freshId" -> Models.freshId();
            case "uuid" -> UUID.randomUUID().toString();
            case "random" -> randomBytes((int) Values.number(arguments.get(0)));
            case "btoa" -> encoded(text);
            case "atob" -> decoded(text);
            case "variables" -> session.run().models().variables();
            case "user" ->
                context.launch()
                        .userId()
                        .<Object>map(session.run().models()::get)
                        .orElse(Nothing.UNDEFINED);
            case "metadata" -> JsonValues.read(context.project().metadata().get(text));
            case "settings" -> JsonValues.read(context.project().settings().toJson());
            case "log" -> {
                context.log(text, session.current().label(), Values.text(arguments.get(1)));
                yield Nothing.UNDEFINED;
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static byte[] randomBytes(int count) {
        if (count > MOST_RANDOM_BYTES) {
            throw new NodeFailure("getRandomValues fills at most %d bytes.".formatted(MOST_RANDOM_BYTES));
        }
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    private static String encoded(String text) {
        if (text.chars().anyMatch(character -> character > 255)) {
            throw new NodeFailure("btoa takes only Latin-1 characters.");
        }
        return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String decoded(String text) {
        try {
            return new String(Base64.getDecoder().decode(text.replaceAll("\\s", "")), StandardCharsets.ISO_8859_1);
        } catch (IllegalArgumentException notBase64) {
            throw new NodeFailure("atob was given a text that is not Base64.", notBase64);
        }
    }
}
