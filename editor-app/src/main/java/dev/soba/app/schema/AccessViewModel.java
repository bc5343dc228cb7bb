package dev.soba.app.schema;

import dev.soba.app.database.Errands;
import dev.soba.app.ui.Background;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Changes who may do what with a table. Each change holds at once, and can be taken back. */
final class AccessViewModel {
    private static final int MOST_ROLES = 1000;

    private final BackendData data;
    private final String table;
    private final Errands errands;
    private final Runnable onChanged;
    private final List<Optional<Rules>> earlier = new CopyOnWriteArrayList<>();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();

    /** A whole set of grants that suits many tables. */
    record Preset(String title, List<Audience> readers, List<Audience> creators, List<Audience> writers) {
        Rules applyTo(Rules rules) {
            Rules changed = rules;
            for (Action action : Action.values()) {
                changed = changed.with(
                        action,
                        Audience.grantTo(
                                switch (action) {
                                    case GET, FIND, COUNT -> readers;
                                    case CREATE -> creators;
                                    case UPDATE, DELETE -> writers;
                                    case ADD_FIELD -> List.of();
                                }));
            }
            return changed;
        }
    }

    AccessViewModel(BackendData data, String table, Background background, Runnable onChanged) {
        this.data = data;
        this.table = table;
        this.onChanged = onChanged;
        errands = new Errands(background.inOrder());
    }

    ObservableValue<String> troubleProperty() {
        return errands.outcomeProperty().map(Errands.Outcome::text);
    }

    ObservableValue<Boolean> canUndoProperty() {
        return canUndo;
    }

    /** The rules that hold, with what the backend does unasked spelled out. */
    Rules rulesOf(Table shape) {
        Rules rules = data.mode().rulesOf(shape);
        return shape.name().equals(SystemTables.USER) && rules.protectedFields().isEmpty()
                ? new Rules(rules.grants(), Map.of(Rules.EVERYONE, List.of(SystemTables.EMAIL)))
                : rules;
    }

    static List<Audience> ownersIn(Table shape) {
        return shape.columns().stream()
                .filter(Table::canNameOwner)
                .map(column -> Audience.owner(column.name()))
                .toList();
    }

    static List<Preset> presetsFor(Table shape) {
        List<Audience> everyone = List.of(Audience.EVERYONE);
        List<Audience> loggedIn = List.of(Audience.LOGGED_IN);
        // To add a record to the users is to sign up, which nobody does while logged in.
        boolean signsUp = shape.name().equals(SystemTables.USER);
        List<Audience> creators = signsUp ? everyone : loggedIn;
        List<Preset> presets = new ArrayList<>(List.of(
                new Preset("Everyone reads and writes", everyone, everyone, everyone),
                new Preset("Everyone reads, logged-in users write", everyone, creators, loggedIn),
                new Preset("Everyone reads, only the admin writes", everyone, List.of(), List.of()),
                new Preset("Logged-in users read and write", loggedIn, creators, loggedIn)));
        shape.columns().stream()
                .filter(column -> column.type() == ColumnType.POINTER && Table.canNameOwner(column))
                .forEach(column -> {
                    List<Audience> owner = List.of(Audience.owner(column.name()));
                    presets.add(new Preset(
                            "Each record is private to its “" + column.name() + "”",
                            owner,
                            signsUp ? everyone : owner,
                            owner));
                });
        presets.add(new Preset("Only the admin", List.of(), List.of(), List.of()));
        return presets;
    }

    void readRoles(Consumer<List<Audience>> onRead) {
        errands.read(
                () -> data.store()
                        .read(snapshot -> snapshot
                                .find(
                                        SystemTables.ROLE,
                                        Query.where(Filter.EVERYTHING)
                                                .sortedBy("name")
                                                .page(MOST_ROLES, 0))
                                .stream()
                                .map(role -> Audience.role(role.path("name").asText()))
                                .toList()),
                onRead);
    }

    /** A broad audience takes the place of all others, and a narrow one that of the broad ones. */
    void allow(Action action, Audience added) {
        change(rules -> rules.with(
                action,
                Audience.grantTo(Stream.concat(
                                Audience.of(rules.grant(action)).stream()
                                        .filter(kept -> !added.isBroad() && !kept.isBroad()),
                                Stream.of(added))
                        .distinct()
                        .toList())));
    }

    void disallow(Action action, Audience removed) {
        change(rules -> rules.with(
                action,
                Audience.grantTo(Audience.of(rules.grant(action)).stream()
                        .filter(kept -> !kept.equals(removed))
                        .toList())));
    }

    void use(Preset preset) {
        change(preset::applyTo);
    }

    /** Sets the fields that an audience does not see. With none, it sees even those that are hidden from everyone. */
    void hide(Audience audience, List<String> fields) {
        changeHidden(hidden -> hidden.put(audience.keyOfHiddenFields(), fields));
    }

    void forgetHidden(Audience audience) {
        changeHidden(hidden -> hidden.remove(audience.keyOfHiddenFields()));
    }

    void removeRules() {
        step(Table::withoutRules);
    }

    void undo() {
        save(() -> {
            if (!earlier.isEmpty()) {
                Optional<Rules> last = earlier.remove(earlier.size() - 1);
                data.tables().change(table, shape -> last.map(shape::with).orElseGet(shape::withoutRules));
            }
        });
    }

    private void changeHidden(Consumer<Map<String, List<String>>> change) {
        change(rules -> {
            Map<String, List<String>> hidden = new HashMap<>(rules.protectedFields());
            change.accept(hidden);
            return new Rules(rules.grants(), hidden);
        });
    }

    private void change(UnaryOperator<Rules> change) {
        step(shape -> shape.with(change.apply(rulesOf(shape))));
    }

    private void step(UnaryOperator<Table> change) {
        save(() -> {
            Optional<Rules> before = data.tables().get(table).rules();
            if (!data.tables().change(table, change).rules().equals(before)) {
                earlier.add(before);
            }
        });
    }

    private void save(Runnable work) {
        errands.run("", Executors.callable(work, ""), () -> {
            canUndo.set(!earlier.isEmpty());
            onChanged.run();
        });
    }
}
