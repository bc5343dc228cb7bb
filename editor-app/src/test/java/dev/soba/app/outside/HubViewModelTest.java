package dev.soba.app.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.product.Product;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.backend.outside.StandIn;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.Environment;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.project.Project;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HubViewModelTest {
    @TempDir
    Path home;

    private SecretStore secrets;
    private EditorSession session;
    private HubViewModel hub;

    @BeforeEach
    void open() {
        open(false);
    }

    private void open(boolean readOnly) {
        secrets = SecretStore.inFile(new SobaHome(home));
        session = new EditorSession(
                Product.create(new SobaHome(home)).catalogue(), home, Project.named("Shop"), readOnly);
        hub = new HubViewModel(session, secrets, new Background(Runnable::run, Runnable::run));
    }

    private BackendFormViewModel form(ServiceKind kind, String url) {
        BackendFormViewModel form = hub.formFor(OutsideBackend.of("", kind, ""));
        form.url(Environment.DEVELOPMENT).set(url);
        return form;
    }

    private String refusalOf(BackendFormViewModel form) {
        form.save(hub::save);
        return form.reportProperty().getValue().findings().get(0).text();
    }

    @Test
    void eachEnvironmentHasItsAddressKeyAndSecret() throws IOException {
        BackendFormViewModel form = form(ServiceKind.SUPABASE, "dev.invalid/rest/v1/");
        form.key(Environment.DEVELOPMENT).set(" sb_publishable_1 ");
        form.adminSecret(Environment.PRODUCTION).set("sb_secret_2");
        assertThat(refusalOf(form)).contains("Give one for production");
        form.url(Environment.PRODUCTION).set("live.invalid");
        form.save(hub::save);

        OutsideBackend saved = hub.backends().find("supabase").orElseThrow();
        assertThat(saved.fields().toString().replace('"', '\''))
                .isEqualTo(
                        "{'type':'supabase','url':'https://dev.invalid','name':'Supabase','auth':{'method':'public-key','key':'sb_publishable_1'},"
                                + "'environments':{'production':{'url':'https://live.invalid'}}}");
        assertThat(secrets.get("admin/live.invalid")).contains("sb_secret_2");
        assertThat(form(ServiceKind.SUPABASE, "").text("name").get()).isEqualTo("Supabase 2");

        hub.remove(saved, true, Assertions::fail);
        assertThat(secrets.get("admin/live.invalid")).isEmpty();
    }

    @Test
    void aSecretIsRefusedAsTheAppsKey() throws IOException {
        BackendFormViewModel form = form(ServiceKind.PARSE, "parse.invalid");
        assertThat(refusalOf(form)).isEqualTo("Fill in “Application id”.");
        form.text("options.appId").set("shop");
        form.key(Environment.STAGING).set("sb_secret_1");
        assertThat(refusalOf(form)).contains("for staging is a Supabase secret key");
        form.key(Environment.STAGING).set("master");
        secrets.put("admin/parse.invalid", "master");
        assertThat(refusalOf(form)).contains("is the admin secret");
        assertThat(hub.backends().all()).isEmpty();
    }

    @Test
    void aKeyThatTheServerKnowsAsAnAdminsIsNotSaved() throws IOException {
        try (StandIn directus = new StandIn().on("GET /policies/me/globals", "{'data':{'admin_access':true}}")) {
            BackendFormViewModel form = form(ServiceKind.DIRECTUS, directus.url());
            form.methodProperty().set(AuthMethod.STATIC_TOKEN);
            form.key(Environment.DEVELOPMENT).set("harmless-looking");

            assertThat(refusalOf(form)).contains("admin rights");
            assertThat(hub.backends().all()).isEmpty();
        }
    }

    @Test
    void aPlainPostgrestIsNotedEvenIfItHidesItsTables() throws IOException {
        try (StandIn server = new StandIn()
                .on(
                        "GET /",
                        request -> new StandIn.Answer(
                                401, "{'code':'PGRST302','message':'Anonymous access is disabled'}"))) {
            form(ServiceKind.SUPABASE, server.url()).save(hub::save);
            hub.sync("supabase", proposal -> proposal.accept().run());

            assertThat(hub.reportOf("supabase").findings().get(0).text()).contains("a JWT");
            assertThat(hub.backends().all().get(0).options().text("plainPostgrest"))
                    .contains("true");
        }
    }

    @Test
    void aDeclaredTableIsChecked() {
        TableFormViewModel table =
                new TableFormViewModel(OutsideBackend.of("api", ServiceKind.GRAPHQL, ""), Optional.empty());
        table.nameProperty().set("things");
        table.rows().get(1).name().set("id");
        assertThat(table.objection()).contains("There are two fields called “id”.");
        table.rows().get(1).name().set("owner");
        table.rows().get(1).kind().set(FieldKind.RELATION_ONE);
        assertThat(table.objection()).contains("Say which table “owner” points to.");
        table.rows().get(1).detail().set("people");
        assertThat(table.objection()).contains("Write the query that lists the records.");
        table.operation("list").set("{result:things{...F}}");

        assertThat(table.objection()).isEmpty();
        assertThat(table.toTable().extras().fields("operations").keys()).containsExactly("style", "filter", "list");
        assertThat(table.toTable().fields().get(1).relationTarget()).contains("people");
    }

    @Test
    void aReadOnlyProjectStaysAsItIs() {
        open(true);
        hub.save(OutsideBackend.of("api", ServiceKind.REST, "https://api.invalid"));
        hub.chooseEnvironment(Environment.STAGING);
        assertThat(OutsideBackends.of(session.project()).fields().isEmpty()).isTrue();
    }
}
