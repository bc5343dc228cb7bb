package dev.soba.app.outside;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.outside.HubViewModel.Report;
import dev.soba.app.ui.Background;
import dev.soba.backend.outside.Addresses;
import dev.soba.backend.outside.discovery.Diagnosis;
import dev.soba.backend.outside.discovery.Discovery;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.Environment;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.SecretKeys;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.secrets.SecretStore;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** What has been typed about one backend. A stored admin secret is never read back into it. */
final class BackendFormViewModel {
    private static final List<String> KEY = List.of("auth", "key");

    private final OutsideBackend original;
    private final OutsideBackends others;
    private final SecretStore secrets;
    private final Background background;
    private final Map<String, StringProperty> texts = new HashMap<>();
    private final Map<Environment, StringProperty> adminSecrets = new EnumMap<>(Environment.class);
    private final ObjectProperty<AuthMethod> method;
    private final ObjectProperty<Environment> environment = new SimpleObjectProperty<>(Environment.DEVELOPMENT);
    private final ObjectProperty<Report> report = new SimpleObjectProperty<>(Report.NONE);
    private final StringProperty betterUrl = new SimpleStringProperty("");
    private final ObjectProperty<Vault> vault = new SimpleObjectProperty<>(new Vault(true, Set.of()));

    /** Whether the store is encrypted, and the names of this backend's secrets in it. */
    record Vault(boolean isEncrypted, Set<String> names) {}

    /** A new backend has an empty id. */
    BackendFormViewModel(OutsideBackend original, OutsideBackends all, SecretStore secrets, Background background) {
        this.original = original;
        this.secrets = secrets;
        this.background = background;
        others = all.without(original.id());
        method = new SimpleObjectProperty<>(
                isNew() && KindFacts.of(kind()).hasPublicKey() ? AuthMethod.PUBLIC_KEY : original.authMethod());
        text("name").set(isNew() ? free(kind().label(), " ", this::isNameTaken) : original.name());
        if (text(Setting.FROM).get().isEmpty()) {
            text(Setting.FROM).set(OutsideBackends.OWN);
        }
        background.run(this::readVault, vault::set, this::refuse);
    }

    boolean isNew() {
        return original.id().isEmpty();
    }

    ServiceKind kind() {
        return original.kind();
    }

    List<OutsideBackend> others() {
        return others.all();
    }

    /** The text at a dotted place in the entry. */
    StringProperty text(String path) {
        return texts.computeIfAbsent(
                path,
                place -> new SimpleStringProperty(
                        original.fields().at(List.of(place.split("\\.", -1))).asText()));
    }

    StringProperty url(Environment of) {
        return text(of == Environment.DEVELOPMENT ? "url" : "environments." + of.id() + ".url");
    }

    StringProperty key(Environment of) {
        return text(of == Environment.DEVELOPMENT ? "auth.key" : "environments." + of.id() + ".key");
    }

    StringProperty adminSecret(Environment of) {
        return adminSecrets.computeIfAbsent(of, each -> new SimpleStringProperty(""));
    }

    ObjectProperty<AuthMethod> methodProperty() {
        return method;
    }

    List<AuthMethod> methods() {
        return Arrays.stream(AuthMethod.values())
                .filter(each ->
                        each != AuthMethod.PUBLIC_KEY || KindFacts.of(kind()).hasPublicKey())
                .toList();
    }

    /** The environment whose address is shown and tested. */
    ObjectProperty<Environment> environmentProperty() {
        return environment;
    }

    ObservableValue<Report> reportProperty() {
        return report;
    }

    /** Where the last test found the service, if not at the typed address. */
    ObservableValue<String> betterUrlProperty() {
        return betterUrl;
    }

    ObservableValue<Vault> vaultProperty() {
        return vault;
    }

    /** Empty if the app sends no key. */
    Optional<String> keyCaption() {
        return switch (method.get()) {
            case NONE -> Optional.empty();
            case STATIC_TOKEN -> Optional.of("The app's token");
            case API_KEY -> Optional.of("The app's key");
            case PUBLIC_KEY, OAUTH, USER_TOKEN ->
                Optional.of(KindFacts.of(kind()).publicKey()).filter(name -> !name.isEmpty());
        };
    }

    List<Setting> options() {
        return Setting.of(kind(), text(Setting.PAGINATION).get());
    }

    /** The name of the secret that the store has for the address as it is typed now. */
    Optional<String> storedSecret(Environment of) {
        try {
            return Optional.of(OutsideBackend.of("", kind(), Addresses.tidy(kind(), url(of).get()))
                            .secretName())
                    .filter(vault.get().names()::contains);
        } catch (IOException noAddress) {
            return Optional.empty();
        }
    }

    void forgetSecret(Environment of) {
        storedSecret(of)
                .ifPresent(name -> background.run(
                        () -> {
                            secrets.remove(name);
                            return readVault();
                        },
                        vault::set,
                        this::refuse));
    }

    private Vault readVault() throws IOException {
        Set<String> names = new HashSet<>();
        for (Environment each : Environment.values()) {
            String name = original.in(each).secretName();
            if (!isNew() && secrets.get(name).isPresent()) {
                names.add(name);
            }
        }
        return new Vault(secrets.isEncrypted(), names);
    }

    void useBetterUrl() {
        url(environment.get()).set(betterUrl.get());
        test();
    }

    void test() {
        Environment tested = environment.get();
        withEntry(
                "Testing the connection…",
                (backend, typed) -> background.run(
                        () -> {
                            refuseAdminSecretAsKey(backend, typed);
                            return new Discovery(backend.in(tested), secretOf(backend.in(tested), typed)).test();
                        },
                        diagnosis -> {
                            report.set(new Report("", diagnosis.findings()));
                            betterUrl.set(
                                    tested == environment.get()
                                            ? diagnosis.betterUrl().orElse("")
                                            : "");
                        },
                        this::refuse));
    }

    /** Stores the admin secrets, and hands on the entry for the project. */
    void save(Consumer<OutsideBackend> then) {
        withEntry(
                "Saving…",
                (backend, typed) -> background.run(
                        () -> {
                            refuseAdminSecretAsKey(backend, typed);
                            for (Environment each : Environment.values()) {
                                if (backend.hasAddressFor(each)
                                        && new Discovery(backend.in(each), Optional.empty()).keyHasAdminRights()) {
                                    throw tooPowerful(each, "one with admin rights");
                                }
                            }
                            for (Map.Entry<String, String> secret : typed.entrySet()) {
                                secrets.put(secret.getKey(), secret.getValue());
                            }
                            return backend;
                        },
                        then,
                        this::refuse));
    }

    /** Also gives the typed secrets, by their names in the store. */
    private void withEntry(String meanwhile, BiConsumer<OutsideBackend, Map<String, String>> action) {
        betterUrl.set("");
        try {
            OutsideBackend backend = entry();
            Map<String, String> typed = new HashMap<>();
            for (Environment each : Environment.values()) {
                String secret = adminSecret(each).get().strip();
                if (!secret.isEmpty()) {
                    require(
                            backend.hasAddressFor(each),
                            "An admin secret belongs to an address. Give one for " + each.id() + ".");
                    typed.put(backend.in(each).secretName(), secret);
                }
            }
            report.set(Report.pending(meanwhile));
            action.accept(backend, typed);
        } catch (IOException objection) {
            refuse(String.valueOf(objection.getMessage()));
        }
    }

    private Optional<String> secretOf(OutsideBackend backend, Map<String, String> typed) throws IOException {
        String secret = typed.get(backend.secretName());
        return secret == null ? secrets.get(backend.secretName()) : Optional.of(secret);
    }

    private void refuseAdminSecretAsKey(OutsideBackend backend, Map<String, String> typed) throws IOException {
        Set<String> known = new HashSet<>();
        for (Environment each : Environment.values()) {
            secretOf(backend.in(each), typed).map(BackendFormViewModel::bare).ifPresent(known::add);
            secrets.get(original.in(each).secretName())
                    .map(BackendFormViewModel::bare)
                    .ifPresent(known::add);
        }
        for (Environment each : Environment.values()) {
            OutsideBackend placed = backend.in(each);
            Optional<String> what = SecretKeys.recogniseIn(placed)
                    .or(() -> placed.key()
                            .map(BackendFormViewModel::bare)
                            .filter(known::contains)
                            .map(key -> "the admin secret"));
            if (what.isPresent()) {
                throw tooPowerful(each, what.get());
            }
        }
    }

    private static IOException tooPowerful(Environment environment, String what) {
        return new IOException(
                "The app's key%s is %s. Every visitor could read it and take over the backend. Use it only as the admin secret."
                        .formatted(environment == Environment.DEVELOPMENT ? "" : " for " + environment.id(), what));
    }

    private static String bare(String key) {
        return key.strip().replaceFirst("(?i)^Bearer\\s+", "");
    }

    private OutsideBackend entry() throws IOException {
        String name = text("name").get().strip();
        require(!name.isEmpty(), "Give the backend a name.");
        require(!isNameTaken(name), "Another backend is called “%s”.".formatted(name));
        require(!url(Environment.DEVELOPMENT).get().isBlank(), "Give the address for development.");
        String url = Addresses.tidy(kind(), url(Environment.DEVELOPMENT).get());
        String key = typedKey(Environment.DEVELOPMENT);
        require(
                method.get() != AuthMethod.STATIC_TOKEN || !key.isEmpty(),
                "Give the app's token, or choose another way for the app to identify itself.");
        Fields entry = original.fields()
                .with("name", name)
                .with("url", url)
                .with("auth", Fields.EMPTY.with("method", method.get().id()))
                .withAt(KEY, valueOf(key));
        if (!url.equals(original.url())) {
            entry = entry.withAt(List.of("options", Setting.PLAIN_POSTGREST), Json.MISSING);
        }
        for (Environment each : List.of(Environment.STAGING, Environment.PRODUCTION)) {
            String typed = url(each).get();
            entry = entry.withAt(
                            List.of("environments", each.id(), "url"),
                            valueOf(typed.isBlank() ? "" : Addresses.tidy(kind(), typed)))
                    .withAt(List.of("environments", each.id(), "key"), valueOf(typedKey(each)));
        }
        for (Setting setting : Stream.concat(Setting.of(method.get()).stream(), options().stream())
                .toList()) {
            String text = text(setting.path()).get().strip();
            Optional<String> objection = setting.objectionTo(text);
            require(objection.isEmpty(), objection.orElse(""));
            entry = entry.withAt(setting.keys(), valueOf(text));
        }
        return new OutsideBackend(
                isNew()
                        ? free(
                                slugOf(name),
                                "-",
                                id -> others.fields().fields("services").has(id))
                        : original.id(),
                kind(),
                entry);
    }

    private String typedKey(Environment of) {
        String key = keyCaption().isPresent() ? key(of).get().strip() : "";
        return method.get() == AuthMethod.STATIC_TOKEN ? bare(key) : key;
    }

    private boolean isNameTaken(String name) {
        return others.all().stream().anyMatch(other -> other.name().equalsIgnoreCase(name));
    }

    private String slugOf(String name) {
        String slug = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return slug.isEmpty() ? kind().shortName() : slug;
    }

    private static String free(String wanted, String separator, Predicate<String> isTaken) {
        String candidate = wanted;
        for (int number = 2; isTaken.test(candidate); number++) {
            candidate = wanted + separator + number;
        }
        return candidate;
    }

    private static JsonNode valueOf(String text) {
        return text.isEmpty() ? Json.MISSING : Json.of(text);
    }

    private static void require(boolean condition, String objection) throws IOException {
        if (!condition) {
            throw new IOException(objection);
        }
    }

    private void refuse(String cause) {
        report.set(Report.of(Diagnosis.Level.FAILURE, cause));
    }
}
