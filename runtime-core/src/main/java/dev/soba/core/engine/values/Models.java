package dev.soba.core.engine.values;

import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The Objects of one run, by id. */
public final class Models {
    private static final String VARIABLES = "--ndl--global-variables";
    private static final String ID_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final int ID_LENGTH = 10;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Map<String, Model> byId = new HashMap<>();

    /** Workflows use these as tokens, so they cannot be guessed. */
    public static String freshId() {
        return RANDOM.ints(ID_LENGTH, 0, ID_CHARACTERS.length())
                .mapToObj(place -> ID_CHARACTERS.substring(place, place + 1))
                .collect(Collectors.joining());
    }

    /** Makes the Object on first use. */
    public Model get(String id) {
        return byId.computeIfAbsent(id, Model::new);
    }

    public boolean exists(String id) {
        return byId.containsKey(id);
    }

    public Model create() {
        return get(freshId());
    }

    public Model variables() {
        return get(VARIABLES);
    }

    /** An Object as it is, or plain data as an Object. A field {@code id} chooses which. */
    public Model from(Object item) {
        if (item instanceof Model model) {
            return model;
        }
        Map<String, Object> values = Values.members(item);
        Object id = values.getOrDefault("id", Nothing.UNDEFINED);
        Model model = Values.isSet(id) ? get(Values.text(id)) : create();
        model.setAll(values);
        return model;
    }
}
