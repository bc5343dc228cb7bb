package dev.soba.backend.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soba.backend.outside.StandIn.Answer;
import dev.soba.backend.outside.discovery.Discovery;
import dev.soba.core.json.Fields;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.outside.ServiceKind;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Discovery against the documented replies of services that cannot run here, and against servers that misbehave. */
class StandInsTest {
    private static final String LOGIN = "ann@example.com:pass:word";

    private static Discovery discovery(ServiceKind kind, String url, String secret) {
        return new Discovery(OutsideBackend.of("b", kind, url), Optional.of(secret));
    }

    @Test
    void pocketBaseFrom023() throws IOException {
        try (StandIn server = StandIn.pocketBase(() -> """
                {'id':'p0','name':'_otps','system':true,'fields':[]},
                {'id':'p1','name':'items','type':'base','fields':[{'name':'id','type':'text','primaryKey':true,'required':true},
                 {'name':'count','type':'number','onlyInt':true},{'name':'tokenKey','type':'text','hidden':true},
                 {'name':'parent','type':'relation','collectionId':'p1','maxSelect':0},
                 {'name':'parts','type':'relation','collectionId':'p1','maxSelect':999},{'name':'created','type':'autodate'}]}""")) {
            Discovery discovery = discovery(ServiceKind.POCKETBASE, server.url(), LOGIN);
            OutsideSchema schema = discovery.schema();

            assertThat(schema.tables()).extracting(OutsideTable::name).containsExactly("items", "_otps");
            assertThat(Outline.of(schema, "items"))
                    .containsExactly(
                            "id string unique readOnly",
                            "count integer",
                            "parent relation-one items",
                            "parts relation-many items",
                            "created datetime readOnly");
            assertThat(discovery.test().findings())
                    .anyMatch(finding -> finding.text().contains("CORS"));
        }
    }

    @Test
    void aLoginIsKeptUntilItIsForgotten() throws IOException {
        try (StandIn server = StandIn.pocketBase(() -> "")) {
            AdminLogin login = new AdminLogin(OutsideBackend.of("b", ServiceKind.POCKETBASE, server.url()), LOGIN);
            assertThat(login.headers()).isEqualTo(login.headers());
            assertThat(server.requests()).hasSize(1);
            login.forget();
            login.headers();
            assertThat(server.requests()).hasSize(2);
        }
    }

    @Test
    void supabaseDescribesItselfOnlyToASecretKey() throws IOException {
        try (StandIn server = new StandIn()
                .on(
                        "GET /rest/v1/",
                        request -> request.header("apikey").equals("sb_secret_1")
                                        && request.header("Authorization").isEmpty()
                                ? new Answer(
                                        200,
                                        "{'swagger':'2.0','definitions':{'items':{'properties':{'id':{'type':'string','format':'uuid','description':'<pk/>'}}}}}")
                                : new Answer(403, "{'message':'You cannot consume this service'}"))) {
            assertThatThrownBy(discovery(ServiceKind.SUPABASE, server.url(), "")::schema)
                    .hasMessageContainingAll("refuses public keys", "by hand");
            Discovery discovery = discovery(ServiceKind.SUPABASE, server.url(), "sb_secret_1");
            assertThat(Outline.of(discovery.schema(), "items")).containsExactly("id uuid unique");
            assertThat(discovery.detected().options().isEmpty()).isTrue();
        }
    }

    @Test
    void hasuraAndAnyOtherGraphqlApi() throws IOException {
        String schema = """
                {'data':{'__schema':{'queryType':{'name':'query_root'},'mutationType':{'name':'mutation_root'},'types':[
                 {'name':'query_root','fields':[
                  {'name':'items','args':[{'name':'where'},{'name':'order_by'},{'name':'limit'},{'name':'offset'}],'type':{'kind':'LIST','ofType':ITEM}},
                  {'name':'items_aggregate'},{'name':'items_by_pk','args':[{'name':'id','type':KEY}],'type':ITEM},
                  {'name':'popular','type':{'kind':'LIST','ofType':ITEM}},
                  {'name':'near','args':[{'name':'to','type':KEY}],'type':{'kind':'LIST','ofType':ITEM}}]},
                 {'name':'mutation_root','fields':[{'name':'insert_items_one'},{'name':'update_items_by_pk'}]},
                 {'name':'items','fields':[{'name':'id','type':KEY},{'name':'parent_id','type':KEY},{'name':'parent','type':ITEM}]}]}}}""".replace("ITEM", "{'kind':'OBJECT','name':'items'}")
                .replace("KEY", "{'kind':'NON_NULL','ofType':{'kind':'SCALAR','name':'uuid'}}");
        try (StandIn server = new StandIn()
                .on(
                        "POST /v1/graphql",
                        request -> new Answer(
                                200,
                                request.header("X-Hasura-Admin-Secret").equals("s")
                                        ? schema
                                        : "{'errors':[{'message':'no','extensions':{'code':'access-denied'}}]}"))) {
            OutsideSchema found = discovery(ServiceKind.GRAPHQL, server.url() + "/v1/graphql", "s")
                    .schema();
            Fields operations = found.tables().get(0).extras().fields("operations");

            assertThat(found.tables()).extracting(OutsideTable::name).containsExactly("items", "popular");
            assertThat(Outline.of(found, "items")).containsExactly("id uuid unique", "parent_id relation-one items");
            assertThat(operations.keys()).containsExactly("style", "filter", "list", "create", "update");
            assertThat(operations.get("list").asText())
                    .endsWith("{...F} counted:items_aggregate(where:$where){aggregate{total:count}}}");
            assertThat(operations.text("update"))
                    .contains(
                            "mutation($id:uuid!,$data:items_set_input!){result:update_items_by_pk(pk_columns:{id:$id},_set:$data){...F}}");
            assertThat(found.tables().get(1).extras().fields("operations").text("list"))
                    .contains("{result:popular{...F}}");
        }
    }

    @Test
    void aRestApiDescribesItselfInEitherFormat() throws IOException {
        try (StandIn server = new StandIn().on("GET /openapi.json", """
                {'openapi':'3.1.0','paths':{'/pets/{id}':{},'/pets':{'get':{'responses':{'200':{'content':{'application/json':{'schema':
                  {'properties':{'data':{'type':'array','items':{'$ref':'#/components/schemas/Pet'}}}}}}}}}}},
                 'components':{'schemas':{'Loop':{'$ref':'#/components/schemas/Loop'},'Pet':{'allOf':[{'$ref':'#/components/schemas/Pet'},
                  {'required':['id','name'],'properties':{'id':{'type':'integer','readOnly':true},'name':{'type':'string'},
                   'born':{'type':['string','null'],'format':'date'},'loop':{'$ref':'#/components/schemas/Loop'}}}]}}}}""")) {
            OutsideBackend backend =
                    OutsideBackend.of("b", ServiceKind.REST, server.url()).withOption("dataPath", "data");
            OutsideSchema schema =
                    new Discovery(backend.withOption("schema", "GET /openapi.json"), Optional.empty()).schema();
            server.on("GET /own", schema.toJson().toString());

            assertThat(Outline.of(schema, "pets"))
                    .containsExactly("id integer readOnly", "name string required", "born date", "loop unknown");
            assertThat(new Discovery(backend.withOption("schema", "/own"), Optional.empty()).schema())
                    .isEqualTo(schema);
            assertThatThrownBy(new Discovery(backend, Optional.empty())::schema).hasMessageContaining("by hand");
        }
    }

    @Test
    void aServiceAccountSignsItsRequestForAToken() throws Exception {
        KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
        try (StandIn google = new StandIn().on("POST /token", "{'access_token':'granted','expires_in':30}")) {
            Fields file = Fields.EMPTY
                    .with("client_email", "robot@example.com")
                    .with("token_uri", google.url() + "/token")
                    .with(
                            "private_key",
                            "-----BEGIN PRIVATE KEY-----\n%s\n-----END PRIVATE KEY-----\n"
                                    .formatted(Base64.getMimeEncoder()
                                            .encodeToString(keys.getPrivate().getEncoded())));
            AdminLogin login =
                    new AdminLogin(OutsideBackend.of("b", ServiceKind.FIREBASE, google.url()), file.toString());

            assertThat(login.headers()).isEqualTo(Map.of("Authorization", "Bearer granted"));
            String[] parts = google.requests()
                    .get(0)
                    .body()
                    .replaceFirst(".*&assertion=", "")
                    .split("\\.", -1);
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initVerify(keys.getPublic());
            signature.update((parts[0] + "." + parts[1]).getBytes(StandardCharsets.UTF_8));
            assertThat(signature.verify(Base64.getUrlDecoder().decode(parts[2])))
                    .isTrue();
            assertThat(new String(Base64.getUrlDecoder().decode(parts[1]), StandardCharsets.UTF_8))
                    .contains("robot@example.com", google.url() + "/token");
            login.headers();
            assertThat(google.requests()).as("a token near its end is replaced").hasSize(2);
        }
    }

    @Test
    void theAdminSecretStaysWithItsOrigin() throws IOException {
        try (StandIn elsewhere = new StandIn();
                StandIn server = new StandIn()
                        .on("GET /server/ping", "pong")
                        .on("GET /relations", request -> new Answer(302, elsewhere.url() + "/relations"))) {
            assertThatThrownBy(discovery(ServiceKind.DIRECTUS, server.url(), "secret")::schema)
                    .hasMessageContaining(elsewhere.url());
            assertThat(elsewhere.requests()).isEmpty();
            assertThatThrownBy(discovery(ServiceKind.DIRECTUS, server.url(), "sec\nret")::schema)
                    .hasMessageContaining("line break")
                    .hasNoCause();
        }
        // Making Directus's headers sends nothing.
        assertThatThrownBy(
                        new AdminLogin(OutsideBackend.of("b", ServiceKind.DIRECTUS, "http://cms.invalid"), "secret")
                                ::headers)
                .hasMessageContaining("https://");
    }

    @Test
    void eachFailureToConnectHasItsOwnAdvice() throws IOException {
        ServiceClient impatient = new ServiceClient(Duration.ofMillis(50));
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> impatient.get("http://127.0.0.1:" + silent.getLocalPort(), Map.of()))
                    .hasMessageContaining("in time");
        }
        URI address = URI.create("https://cms.invalid");
        assertThat(ServiceClient.explain(address, new ConnectException().initCause(new UnresolvedAddressException())))
                .startsWith("No server is called");
        assertThat(ServiceClient.explain(address, new ConnectException())).contains("refuses the connection");
        assertThat(ServiceClient.explain(address, new SSLException(new GeneralSecurityException())))
                .contains("not trusted");
        assertThat(ServiceClient.explain(address, new SSLException("plaintext")))
                .contains("http://");
    }

    @ParameterizedTest
    @CsvSource({
        "directus, CMS.example.com/admin/content/posts, https://cms.example.com",
        "supabase, https://abc.supabase.co/rest/v1/, https://abc.supabase.co",
        "supabase, https://supabase.com/dashboard/project/abc/editor, https://abc.supabase.co",
        "pocketbase, localhost:8090/_/#/collections?id=1, http://localhost:8090",
        "pocketbase, https://example.com:443/pb/api/, https://example.com/pb",
        "rest, example.com/api/, https://example.com/api",
        "firebase, my-app, https://firestore.googleapis.com/v1/projects/my-app/databases/(default)",
        "firebase, 127.0.0.1:8080/v1/projects/p, http://127.0.0.1:8080/v1/projects/p/databases/(default)",
        "firebase, https://example.com/v1/projects/p/databases/two/documents, https://example.com/v1/projects/p/databases/two"
    })
    void addressesAreTidied(String kind, String typed, String tidy) throws IOException {
        assertThat(Addresses.tidy(ServiceKind.named(kind).orElseThrow(), typed)).isEqualTo(tidy);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "two words", "ftp://example.com", "https://ann:secret@example.com", "example.com:99999"})
    void whatIsNoAddressIsRefused(String typed) {
        assertThatThrownBy(() -> Addresses.tidy(ServiceKind.REST, typed)).isInstanceOf(IOException.class);
    }
}
