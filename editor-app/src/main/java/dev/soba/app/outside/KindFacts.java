package dev.soba.app.outside;

import dev.soba.core.outside.ServiceKind;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/**
 * What the hub says of a kind of service.
 *
 * @param publicKey what the service calls the key that apps may carry, or empty if it has none
 */
record KindFacts(Ikon icon, String summary, String example, String publicKey, String adminSecret) {
    static KindFacts of(ServiceKind kind) {
        return switch (kind) {
            case DIRECTUS ->
                new KindFacts(
                        Feather.LAYOUT,
                        "A CMS on any SQL database",
                        "https://cms.example.com",
                        "",
                        "An administrator's static token");
            case SUPABASE ->
                new KindFacts(
                        Feather.ZAP,
                        "Also a plain PostgREST",
                        "https://abcd.supabase.co",
                        "Publishable key",
                        "A secret key, or for PostgREST a JWT");
            case POCKETBASE ->
                new KindFacts(
                        Feather.BOX,
                        "A backend in a single file",
                        "https://data.example.com",
                        "",
                        "A superuser's email:password, or a token");
            case PARSE ->
                new KindFacts(
                        Feather.CLOUD,
                        "Self-hosted or Back4App",
                        "https://example.com/parse",
                        "JavaScript key",
                        "The master key");
            case FIREBASE ->
                new KindFacts(
                        Feather.LAYERS,
                        "Google's Cloud Firestore",
                        "The project's id, such as my-app-1a2b3",
                        "Web API key",
                        "A service account's JSON, or an access token");
            case REST ->
                new KindFacts(
                        Feather.GLOBE,
                        "Any API that speaks JSON",
                        "https://api.example.com/v1",
                        "",
                        "A token, if the schema or workflows need one");
            case GRAPHQL ->
                new KindFacts(
                        Feather.SHARE_2,
                        "Hasura, PostGraphile and others",
                        "https://api.example.com/graphql",
                        "",
                        "A token, if the schema or workflows need one");
        };
    }

    boolean hasPublicKey() {
        return !publicKey.isEmpty();
    }
}
