package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.ui.Search;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.RenameNode;
import dev.soba.core.edit.ReplaceParameters;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The form of one selected node. A port keeps its view model while it exists, so that its control keeps the focus. */
public final class NodeViewModel {
    private static final int SECTIONS_OPEN_AT_FIRST = 4;
    private static final int PORTS_OF_A_SHORT_FORM = 20;
    private static final Pattern SPACING = Pattern.compile("(margin|padding)(Top|Right|Bottom|Left)");
    private static final Set<ValueKind> WITHOUT_EDITOR =
            EnumSet.of(ValueKind.REFERENCE, ValueKind.DOM_ELEMENT, ValueKind.CLOUD_FILE, ValueKind.MEDIA_STREAM);

    private final Subject subject;
    private final LookViewModel look;
    private final Map<String, Boolean> openedByUser;
    private final Map<String, Boolean> openAtFirst = new HashMap<>();
    private final Map<PortKey, PortViewModel> ports = new HashMap<>();
    private final ObjectProperty<Project> project;
    private final ObjectProperty<List<Section>> sections = new SimpleObjectProperty<>(List.of());
    private String query = "";

    private record PortKey(String name, PortType type) {}

    NodeViewModel(Subject subject, Map<String, Boolean> openedByUser, Consumer<LookChoice> choose) {
        look = new LookViewModel(subject, choose);
        this.subject = subject;
        this.openedByUser = openedByUser;
        project = new SimpleObjectProperty<>(subject.session().project());
        refresh();
    }

    /** Runs now, and after every change to the project while the node is selected. */
    public void follow(Runnable refresh) {
        project.subscribe(present -> refresh.run());
    }

    public ObservableValue<List<Section>> sectionsProperty() {
        return sections;
    }

    public Optional<NodeType> type() {
        return subject.session().ports().typeOf(subject.node());
    }

    public String componentName() {
        return subject.componentName();
    }

    public JsonNode valueOf(String port) {
        return subject.valueOf(port);
    }

    public String typeName() {
        return subject.session().ports().typeNameOf(subject.node());
    }

    public String help() {
        return type().map(NodeType::help)
                .orElse(
                        subject.node().isInstance()
                                ? "This component no longer exists. Restore it, or delete the node."
                                : "Soba does not know this type. The node is kept as it is, but does not run.");
    }

    public String label() {
        return subject.node().label().orElse("");
    }

    public String caption() {
        return subject.session().ports().captionOf(subject.node());
    }

    public boolean isReadOnly() {
        return subject.session().isReadOnly();
    }

    /** Labels the node. Each keystroke after the first continues the step that the first began. */
    public void setLabel(String label, boolean continues) {
        RenameNode edit = new RenameNode(subject.componentName(), subject.nodeId(), label);
        if (continues) {
            subject.session().refine(edit);
        } else {
            subject.session().apply(edit);
        }
    }

    /** The list of ports, if this is a node on which the user declares them. */
    public Optional<NameListViewModel> declaredPorts() {
        return switch (subject.node().type()) {
            case ComponentInterface.INPUTS_TYPE -> Optional.of(NameListViewModel.ofDeclaredPorts(subject, Plug.OUTPUT));
            case ComponentInterface.OUTPUTS_TYPE -> Optional.of(NameListViewModel.ofDeclaredPorts(subject, Plug.INPUT));
            default -> Optional.empty();
        };
    }

    public LookViewModel look() {
        return look;
    }

    public void replaceParameters(String editLabel, Fields parameters) {
        subject.session()
                .apply(new ReplaceParameters(editLabel, subject.componentName(), subject.nodeId(), parameters));
    }

    public int portCount() {
        return ports.size();
    }

    public void search(String text) {
        query = text.strip();
        refresh();
    }

    public boolean isSearching() {
        return !query.isEmpty();
    }

    public void toggle(Section section) {
        openedByUser.put(section.heading(), !section.isOpen());
        refresh();
    }

    Subject subject() {
        return subject;
    }

    void refresh() {
        Map<String, List<PortViewModel>> byHeading = subject.editablePorts().stream()
                .filter(port -> !WITHOUT_EDITOR.contains(port.type().kind()))
                .collect(Collectors.groupingBy(
                        Port::group, LinkedHashMap::new, Collectors.mapping(this::viewModelOf, Collectors.toList())));
        boolean isShort = ports.size() <= PORTS_OF_A_SHORT_FORM;
        List<Section> found = new ArrayList<>();
        byHeading.forEach((heading, members) -> {
            openAtFirst.computeIfAbsent(
                    heading, first -> isShort || found.size() < SECTIONS_OPEN_AT_FIRST || anyInUse(members));
            sectionOf(heading, members).ifPresent(found::add);
        });
        project.set(subject.session().project());
        sections.set(found);
    }

    private Optional<Section> sectionOf(String heading, List<PortViewModel> members) {
        List<PortViewModel> matches = Search.rank(
                members,
                query,
                member -> member.port().displayName(),
                member -> heading + " " + member.port().name());
        List<PortViewModel> spacing = members.stream()
                .filter(member -> SPACING.matcher(member.port().name()).matches())
                .toList();
        Section section = new Section(
                heading,
                members.stream()
                        .filter(member -> matches.contains(member) && !spacing.contains(member))
                        .toList(),
                spacing.stream().anyMatch(matches::contains) ? spacing : List.of(),
                anyInUse(members),
                isSearching() || openedByUser.getOrDefault(heading, openAtFirst.getOrDefault(heading, true)));
        return Optional.of(section).filter(any -> !matches.isEmpty());
    }

    private PortViewModel viewModelOf(Port port) {
        PortViewModel model = ports.computeIfAbsent(
                new PortKey(port.name(), port.type()), key -> new PortViewModel(subject, port, project));
        model.update(port);
        return model;
    }

    private static boolean anyInUse(List<PortViewModel> members) {
        return members.stream()
                .anyMatch(member -> member.isSet() || member.wiredFrom().isPresent());
    }
}
