package dev.soba.core.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The node types that all modules contribute. */
public final class Catalogue {
    private final Map<String, NodeType> types = new LinkedHashMap<>();

    public Catalogue(List<NodeType> declared) {
        for (NodeType type : declared) {
            if (types.put(type.name(), type) != null) {
                throw new IllegalArgumentException("The node type " + type.name() + " is declared twice");
            }
        }
    }

    public List<NodeType> types() {
        return List.copyOf(types.values());
    }

    public Optional<NodeType> find(String name) {
        return Optional.ofNullable(types.get(name));
    }
}
