package dev.soba.backend.workflow.services;

import com.fasterxml.jackson.databind.node.TextNode;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.soba.core.outside.OutsideBackend;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds secrets by name, and hides each that it has ever handed out. */
public final class Secrets {
    public static final String MASK = "••••••";
    private static final Pattern NAME = Pattern.compile("[\\w-]{1,64}");

    /** A keychain is slow to ask. */
    private static final Duration REMEMBERED = Duration.ofSeconds(2);

    private final LoadingCache<String, Optional<String>> values;
    private volatile List<String> spellings = List.of();

    public Secrets(Function<String, Optional<String>> source) {
        values = Caffeine.newBuilder()
                .expireAfterWrite(REMEMBERED)
                .build(name ->
                        source.apply(name).filter(value -> !value.isEmpty()).map(this::noted));
    }

    public static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    public Optional<String> find(String name) {
        return isName(name) ? Objects.requireNonNull(values.get(name)) : Optional.empty();
    }

    /** No node can ask for this by its name. */
    public Optional<String> findAdmin(OutsideBackend backend) {
        return Objects.requireNonNull(values.get(backend.secretName()));
    }

    public void forget(String name) {
        values.invalidate(name);
    }

    /** A secret also travels in addresses, in JSON texts and in Base64. The longest spelling goes first. */
    private synchronized String noted(String value) {
        String quoted = TextNode.valueOf(value).toString();
        spellings = Stream.concat(
                        spellings.stream(),
                        Stream.of(
                                value,
                                quoted.substring(1, quoted.length() - 1),
                                WebMessage.encoded(value),
                                Base64.getEncoder().encodeToString(value.getBytes(StandardCharsets.UTF_8))))
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        return value;
    }

    public String mask(String text) {
        String masked = text;
        for (String spelling : spellings) {
            masked = masked.replace(spelling, MASK);
        }
        return masked;
    }
}
