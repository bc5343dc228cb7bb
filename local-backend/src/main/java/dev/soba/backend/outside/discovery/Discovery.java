package dev.soba.backend.outside.discovery;

import dev.soba.backend.outside.Addresses;
import dev.soba.backend.outside.ServiceClient;
import dev.soba.backend.outside.ServiceClient.Reply;
import dev.soba.backend.outside.discovery.Diagnosis.Finding;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.outside.SecretKeys;
import dev.soba.core.outside.ServiceKind;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the tables of an outside backend, and tests the connection to it. It changes nothing there. All calls block. */
public final class Discovery {
    /** Stands for the app when a server is asked which pages may call it. */
    private static final String ORIGIN = "http://localhost";

    private final OutsideBackend given;
    private final Optional<String> adminSecret;
    private final ServiceClient client = new ServiceClient();

    public Discovery(OutsideBackend backend, Optional<String> adminSecret) {
        given = backend;
        this.adminSecret = adminSecret.filter(secret -> !secret.isBlank());
    }

    /** The backend with the options that its server gives away, which is {@code plainPostgrest}. */
    public OutsideBackend detected() throws IOException {
        return detect(given);
    }

    private OutsideBackend detect(OutsideBackend backend) throws IOException {
        return backend.kind() == ServiceKind.SUPABASE ? Postgrest.detect(backend, client) : backend;
    }

    /** The tables by name, the service's own last. */
    public OutsideSchema schema() throws IOException {
        Service service = serviceOf(given);
        if (!service.answers()) {
            throw new IOException(absence().findings().get(0).text());
        }
        return new OutsideSchema(service.tables().stream()
                .sorted(Comparator.comparing(Discovery::isSystem)
                        .thenComparing(OutsideTable::name, String.CASE_INSENSITIVE_ORDER))
                .toList());
    }

    public Diagnosis test() {
        List<Finding> findings = new ArrayList<>();
        try {
            Service service = serviceOf(given);
            if (!service.answers()) {
                return absence();
            }
            boolean isPlain = service.backend.options().get(Postgrest.PLAIN).asBoolean();
            findings.add(
                    Finding.fine("%s answers at this address.".formatted(isPlain ? "PostgREST" : nameOfService())));
            checkKey(service).ifPresent(findings::add);
            findings.add(checkCors(service));
            if (Addresses.isExposed(given.url())) {
                findings.add(
                        Finding.warning("The address is not encrypted, so an app on an https:// site cannot call it."));
            }
            if (adminSecret.isPresent()
                    && (given.kind() != ServiceKind.REST || given.options().has("schema"))) {
                long count = service.tables().stream()
                        .filter(table -> !isSystem(table))
                        .count();
                findings.add(Finding.fine(
                        "The admin secret works, and shows %d %s.".formatted(count, count == 1 ? "table" : "tables")));
            }
        } catch (IOException failure) {
            findings.add(Finding.failure(String.valueOf(failure.getMessage())));
        }
        return new Diagnosis(findings, Optional.empty());
    }

    /** Asks the services whose admin keys look like any other. One that does not answer promptly counts as a no. */
    public boolean keyHasAdminRights() {
        ServiceClient impatient = new ServiceClient(Duration.ofSeconds(3));
        try {
            return given.key().isPresent()
                    && switch (given.kind()) {
                        case DIRECTUS ->
                            new Directus(given, impatient, Optional.empty()).rightsOfApp() == Service.Rights.ADMIN;
                        case PARSE ->
                            new Parse(given, impatient, Optional.empty()).rightsOfApp() == Service.Rights.ADMIN;
                        default -> false;
                    };
        } catch (IOException unreachable) {
            return false;
        }
    }

    private Optional<Finding> checkKey(Service service) throws IOException {
        boolean hasKey = given.key().isPresent();
        Service.Rights rights =
                SecretKeys.recogniseIn(given).isPresent() ? Service.Rights.ADMIN : service.rightsOfApp();
        return switch (rights) {
            case ADMIN ->
                Optional.of(
                        Finding.failure(
                                "The app's key has admin rights, which every visitor would get. Use it as the admin secret, and give the app a key with fewer rights."));
            case REFUSED -> Optional.of(refusal(hasKey));
            case ORDINARY ->
                Optional.of(Finding.fine("It accepts the app's key.")).filter(finding -> hasKey);
            case UNKNOWN ->
                Optional.of(Finding.warning("The app's key could not be checked. Try it in the preview."))
                        .filter(finding -> hasKey);
        };
    }

    private Finding refusal(boolean hasKey) {
        if (given.kind() == ServiceKind.PARSE) {
            return Finding.failure("It refuses the app. Check the application id and the JavaScript key.");
        }
        if (hasKey) {
            return Finding.failure(
                    "It refuses the app's key. Copy it again, and check that it belongs to this address.");
        }
        return given.kind() == ServiceKind.SUPABASE
                ? Finding.failure("It refuses an app without a key. Give the app the publishable key.")
                : Finding.warning("It refuses callers without a key. Give the app one, unless its users log in first.");
    }

    private Finding checkCors(Service service) throws IOException {
        Reply preflight = client.send(
                "OPTIONS",
                given.url() + service.dataPath(),
                Map.of(
                        "Origin",
                        ORIGIN,
                        "Access-Control-Request-Method",
                        "POST",
                        "Access-Control-Request-Headers",
                        "content-type"),
                "");
        String allowed = preflight.header("Access-Control-Allow-Origin");
        if (allowed.equals("*") || allowed.equals(ORIGIN)) {
            return Finding.fine("Browsers may call it.");
        }
        return Finding.warning(
                "Its CORS headers do not let a page on this computer call it, so a browser will block the app. "
                        + (given.kind() == ServiceKind.DIRECTUS
                                ? "Set CORS_ENABLED and CORS_ORIGIN on the server."
                                : "Allow the app's address on the server."));
    }

    /** Looks for the service at its usual paths on the same server. */
    private Diagnosis absence() throws IOException {
        String origin = Addresses.originOf(Addresses.parse(given.url()));
        Set<String> places = new LinkedHashSet<>(List.of(origin));
        for (String path : serviceOf(given).usualPaths()) {
            places.addAll(List.of(given.url() + path, origin + path));
        }
        places.remove(given.url());
        for (String place : places) {
            if (answersAt(place)) {
                return new Diagnosis(
                        List.of(Finding.failure(
                                "%s is not at this path, but it answers at %s.".formatted(nameOfService(), place))),
                        Optional.of(place));
            }
        }
        return Diagnosis.failed("A server answers at %s, but not as %s does. Check the address and the kind of backend."
                .formatted(
                        given.url(),
                        given.kind() == ServiceKind.GRAPHQL
                                ? "a GraphQL API"
                                : given.kind().label()));
    }

    private boolean answersAt(String place) {
        try {
            return serviceOf(given.with(given.fields().with("url", place))).answers();
        } catch (IOException notThere) {
            return false;
        }
    }

    private String nameOfService() {
        return switch (given.kind()) {
            case REST -> "A server";
            case GRAPHQL -> "The GraphQL API";
            default -> given.kind().label();
        };
    }

    private Service serviceOf(OutsideBackend backend) throws IOException {
        return switch (backend.kind()) {
            case DIRECTUS -> new Directus(backend, client, adminSecret);
            case SUPABASE -> new Postgrest(detect(backend), client, adminSecret);
            case POCKETBASE -> new PocketBase(backend, client, adminSecret);
            case PARSE -> new Parse(backend, client, adminSecret);
            case FIREBASE -> new Firestore(backend, client, adminSecret);
            case REST -> new Rest(backend, client, adminSecret);
            case GRAPHQL -> new Graphql(backend, client, adminSecret);
        };
    }

    private static boolean isSystem(OutsideTable table) {
        return table.extras().get("isSystem").asBoolean();
    }
}
