package dev.soba.app.outside;

import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.ServiceKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A text in a backend's entry, as the form asks for it.
 *
 * @param path its dotted place in the entry
 * @param prompt its default, or an example
 */
record Setting(String path, String caption, String prompt, Form form, boolean isRequired) {
    static final String PLAIN_POSTGREST = "plainPostgrest";
    static final String PAGINATION = "options.pagination";
    static final String FROM = "auth.from";

    /** What a text must look like. */
    enum Form {
        ANY(".*", ""),
        HEADER("[\\w-]+", "the name of a header, such as X-API-Key"),
        WEB_ADDRESS("https?://[^\\s/@]+(/\\S*)?", "an address that starts with https://"),
        SOCKET_ADDRESS("wss?://[^\\s/@]+(/\\S*)?", "an address that starts with wss://"),
        ENDPOINT("(GET|POST|PUT|PATCH|DELETE) /\\S*", "a method and a path, such as GET /{table}"),
        READING("(GET )?/\\S*", "a path, such as /openapi.json");

        private final String pattern;
        private final String words;

        Form(String pattern, String words) {
            this.pattern = pattern;
            this.words = words;
        }
    }

    List<String> keys() {
        return List.of(path.split("\\.", -1));
    }

    Optional<String> objectionTo(String text) {
        if (text.isEmpty()) {
            return isRequired ? Optional.of("Fill in “%s”.".formatted(caption)) : Optional.empty();
        }
        return text.matches(form.pattern)
                ? Optional.empty()
                : Optional.of("“%s” must be %s.".formatted(caption, form.words));
    }

    private static Setting option(String name, String caption, String prompt, Form form) {
        return new Setting("options." + name, caption, prompt, form, false);
    }

    static List<Setting> of(AuthMethod method) {
        return switch (method) {
            case API_KEY -> List.of(new Setting("auth.header", "Header", "X-API-Key", Form.HEADER, true));
            case OAUTH ->
                List.of(
                        new Setting("auth.oauth.clientId", "Client id", "", Form.ANY, true),
                        new Setting("auth.oauth.scopes", "Scopes", "openid profile", Form.ANY, false),
                        new Setting(
                                "auth.oauth.authorizationUrl",
                                "Authorization URL",
                                "https://id.example.com/authorize",
                                Form.WEB_ADDRESS,
                                true),
                        new Setting(
                                "auth.oauth.tokenUrl",
                                "Token URL",
                                "https://id.example.com/token",
                                Form.WEB_ADDRESS,
                                true));
            case USER_TOKEN -> List.of(new Setting(FROM, "Users log in to", "", Form.ANY, true));
            case NONE, PUBLIC_KEY, STATIC_TOKEN -> List.of();
        };
    }

    static List<Setting> of(ServiceKind kind, String pagination) {
        return switch (kind) {
            case PARSE ->
                List.of(
                        new Setting("options.appId", "Application id", "", Form.ANY, true),
                        option("liveQueryUrl", "LiveQuery address", "Optional", Form.SOCKET_ADDRESS));
            case POCKETBASE ->
                List.of(
                        option("userTable", "Table of users", "users", Form.ANY),
                        option("filesTable", "Table for Upload File", "Optional", Form.ANY));
            case SUPABASE -> List.of(option("bucket", "Bucket for Upload File", "Optional", Form.ANY));
            case FIREBASE ->
                List.of(
                        option("storageBucket", "Bucket for Upload File", "my-app.firebasestorage.app", Form.ANY),
                        option("functionsUrl", "Address of Cloud Functions", "Optional", Form.WEB_ADDRESS));
            case REST -> ofRest(pagination);
            case DIRECTUS, GRAPHQL -> List.of();
        };
    }

    private static List<Setting> ofRest(String pagination) {
        List<Setting> settings = new ArrayList<>(List.of(
                option("list", "List records", "GET /{table}", Form.ENDPOINT),
                option("get", "Get a record", "GET /{table}/{id}", Form.ENDPOINT),
                option("create", "Create", "POST /{table}", Form.ENDPOINT),
                option("update", "Update", "PATCH /{table}/{id}", Form.ENDPOINT),
                option("delete", "Delete", "DELETE /{table}/{id}", Form.ENDPOINT),
                option("schema", "Schema", "Optional, such as /openapi.json", Form.READING),
                option("dataPath", "Path to the list in an answer", "Optional, such as data.items", Form.ANY),
                option("recordPath", "Path to a single record", "Optional, such as data", Form.ANY),
                option("pagination", "Pages", "none", Form.ANY)));
        if (!pagination.isEmpty() && !pagination.equals("none")) {
            settings.add(option("limitParameter", "Parameter for the page size", "limit", Form.ANY));
            settings.add(option("pageParameter", "Parameter for the " + pagination, pagination, Form.ANY));
        }
        if (pagination.equals("cursor")) {
            settings.add(new Setting("options.cursorPath", "Path to the next cursor", "meta.next", Form.ANY, true));
        }
        return settings;
    }
}
