package dev.soba.backend.dump;

import dev.soba.backend.schema.Names;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out names that differ in more than case, and that no database cuts short. */
final class FreeNames {
    private final Set<String> taken = new HashSet<>();

    FreeNames(Collection<String> reserved) {
        reserved.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    }

    String take(String wish) {
        String name = Names.shortened(wish, 0);
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = Names.shortened(wish, 6) + "_" + count;
        }
        return name;
    }
}
