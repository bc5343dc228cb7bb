package dev.soba.app.components;

import dev.soba.app.components.Entry.Kind;
import dev.soba.app.session.ComponentNames;
import dev.soba.app.session.EditorSession;
import dev.soba.backend.history.TriggerKind;
import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.AddComponent;
import dev.soba.core.edit.AddPage;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.Fragment;
import dev.soba.core.edit.MoveComponents;
import dev.soba.core.edit.RemoveComponents;
import dev.soba.core.edit.SetExtensionContext;
import dev.soba.core.edit.SetRoot;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The tree of a project's components, and the edits that organise it. */
final class ComponentsViewModel {
    private static final Comparator<Entry> ORDER = Comparator.comparing((Entry entry) -> !entry.isRoot())
            .thenComparing(entry -> entry.kind() == Kind.SHEET)
            .thenComparing(entry -> entry.kind() == Kind.FOLDER)
            .thenComparing(Entry::title, String.CASE_INSENSITIVE_ORDER);

    private final EditorSession session;

    ComponentsViewModel(EditorSession session) {
        this.session = session;
    }

    /** The top entries, keeping only components whose path holds the query. */
    List<Entry> tree(String query) {
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        List<Component> shown = session.project().components().stream()
                .filter(component -> component.name().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        String root = session.project().rootComponent().map(Component::name).orElse("");
        return entriesIn("", shown, root);
    }

    /** Why something new cannot have a name. */
    Optional<String> objectionTo(Kind kind, String folder, String name) {
        return ComponentNames.objectionTo(session.project(), name, Entry.pathOf(kind, folder, name));
    }

    Optional<String> objectionToRenaming(Entry entry, String name) {
        return name.equals(entry.name())
                ? Optional.empty()
                : objectionTo(entry.kind(), ComponentPaths.parent(entry.path()), name);
    }

    void create(Kind kind, String folder, String name) {
        String path = Entry.pathOf(kind, folder, name);
        if (!kind.isComponent()) {
            session.apply(Batch.of("Add Folder", new AddComponent(Component.markerOf(path))));
            return;
        }
        Component created = Component.create(path, firstNodes(kind));
        List<Edit> edits = new ArrayList<>(List.of(new AddComponent(created)));
        if (kind == Kind.PAGE) {
            listingInFirstRouter(path).ifPresent(edits::add);
        } else if (kind == Kind.VISUAL
                && session.project().rootComponent().isEmpty()
                && session.component().isEmpty()) {
            edits.add(new SetRoot(created.graph().roots().get(0).id()));
        }
        session.apply(new Batch("Add Component", edits));
        session.open(path);
    }

    void create(WorkflowStarter starter, String folder, String name) {
        String path = starter.folderFor(folder) + "/" + name;
        session.apply(Batch.of(
                "Add Workflow",
                new AddComponent(Component.create(path, List.of()).withGraph(starter.graph()))));
        session.open(path);
        session.component()
                .ifPresent(created -> session.selectNodes(
                        Set.of(created.graph().roots().get(0).id())));
    }

    NodeType typeOf(WorkflowStarter starter) {
        return session.catalogue().find(starter.triggerType()).orElseThrow();
    }

    void rename(Entry entry, String name) {
        session.apply(new MoveComponents(session.catalogue(), entry.path(), entry.pathNamed(name)));
    }

    boolean canMove(String path, String folder) {
        return !session.isReadOnly()
                && !ComponentPaths.lastSegment(path).startsWith("#")
                && !ComponentPaths.isWithin(folder, path)
                && !ComponentNames.isTaken(session.project(), folder + "/" + ComponentPaths.lastSegment(path));
    }

    void move(String path, String folder) {
        session.apply(new MoveComponents(session.catalogue(), path, folder + "/" + ComponentPaths.lastSegment(path)));
    }

    void duplicate(Entry entry) {
        String path = entry.path() + " copy";
        for (int number = 2; ComponentNames.isTaken(session.project(), path); number++) {
            path = entry.path() + " copy " + number;
        }
        Component original = session.project().component(entry.path()).orElseThrow();
        session.apply(Batch.of("Duplicate Component", new AddComponent(Fragment.copyOf(original, path))));
        session.open(path);
    }

    void delete(Entry entry) {
        session.apply(new RemoveComponents(entry.path()));
    }

    /** What deleting an entry takes with it or breaks. */
    String consequencesOfDeleting(Entry entry) {
        Map<Boolean, List<Component>> parts = session.project().components().stream()
                .filter(component -> !component.isFolderMarker())
                .collect(Collectors.partitioningBy(
                        component -> ComponentPaths.isWithin(component.name(), entry.path())));
        List<String> sentences = new ArrayList<>();
        List<Component> removed = parts.getOrDefault(true, List.of());
        if (removed.size() > (entry.kind().isComponent() ? 1 : 0)) {
            sentences.add("This deletes %s.".formatted(namesOf(removed)));
        }
        if (session.project().rootComponent().filter(removed::contains).isPresent()) {
            sentences.add("The app starts here, so you will need to set another component as its root.");
        }
        List<Component> users = parts.getOrDefault(false, List.of()).stream()
                .filter(component -> uses(component, entry.path()))
                .toList();
        if (!users.isEmpty()) {
            sentences.add("It is still used in %s.".formatted(namesOf(users)));
        }
        sentences.add("You can undo this.");
        return String.join(" ", sentences);
    }

    boolean isExtension() {
        return ProjectTargets.of(session.project()).enabled().contains(Target.EXTENSION);
    }

    void setContext(Entry entry, ExtensionContext context) {
        session.apply(new SetExtensionContext(entry.path(), context));
    }

    void setAsRoot(Entry entry) {
        session.project()
                .component(entry.path())
                .flatMap(session.ports()::visualRootOf)
                .ifPresent(root -> session.apply(new SetRoot(root.id())));
    }

    private List<Entry> entriesIn(String folder, List<Component> within, String root) {
        Map<String, List<Component>> byEntry = within.stream()
                .filter(component -> !component.name().equals(folder))
                .filter(component -> !(component.isFolderMarker()
                        && ComponentPaths.parent(component.name()).equals(folder)))
                .collect(Collectors.groupingBy(component -> {
                    int end = component.name().indexOf('/', folder.length() + 1);
                    return end < 0 ? component.name() : component.name().substring(0, end);
                }));
        return byEntry.entrySet().stream()
                .map(group -> new Entry(
                        group.getKey(),
                        kindAt(group.getKey()),
                        group.getKey().equals(root),
                        session.project()
                                .component(group.getKey())
                                .map(session.project()::contextOf)
                                .orElse(ExtensionContext.POPUP),
                        entriesIn(group.getKey(), group.getValue(), root)))
                .sorted(ORDER)
                .toList();
    }

    private Kind kindAt(String path) {
        Component component = session.project().component(path).orElse(null);
        if (component == null) {
            return ComponentPaths.parent(path).isEmpty() && path.startsWith("/#") ? Kind.SHEET : Kind.FOLDER;
        }
        if (component.isServerSide()) {
            return component.graph().nodes().stream()
                            .anyMatch(
                                    node -> TriggerKind.ofNodeType(node.type()).isPresent())
                    ? Kind.WORKFLOW
                    : Kind.SERVER_LOGIC;
        }
        return session.ports()
                .visualRootOf(component)
                .map(top -> top.type().equals("Page") ? Kind.PAGE : Kind.VISUAL)
                .orElse(Kind.LOGIC);
    }

    private List<Node> firstNodes(Kind kind) {
        return switch (kind) {
            case PAGE -> List.of(node("Page", 0), node("PageInputs", -260));
            case LOGIC, SERVER_LOGIC ->
                List.of(node(ComponentInterface.INPUTS_TYPE, 0), node(ComponentInterface.OUTPUTS_TYPE, 440));
            default -> List.of(node("Group", 0));
        };
    }

    private static Node node(String type, double x) {
        return Node.create(type).at(new Position(x, 0));
    }

    private Optional<Edit> listingInFirstRouter(String page) {
        return session.project().components().stream()
                .sorted(Comparator.comparing(
                        component -> !session.project().rootComponent().equals(Optional.of(component))))
                .flatMap(component -> component.graph().nodes().stream()
                        .filter(node -> node.type().equals("Router"))
                        .<Edit>map(router -> new AddPage(component.name(), router.id(), page)))
                .findFirst();
    }

    private boolean uses(Component component, String path) {
        return component.graph().nodes().stream()
                .flatMap(node -> ComponentReferences.of(session.ports(), component, node).stream())
                .anyMatch(used -> ComponentPaths.isWithin(used, path));
    }

    private static String namesOf(List<Component> components) {
        String first = components.stream().limit(4).map(Component::shortName).collect(Collectors.joining(", "));
        return components.size() > 4 ? "%s and %d more".formatted(first, components.size() - 4) : first;
    }
}
