package dev.soba.core.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.net.URI;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BackendLinkTest {
    private final Project plain = Project.named("Plain");
    private final BackendLink parse = new BackendLink.Parse("https://parse.example.com/v1", "app");
    private final BackendLink local = new BackendLink.Local(Optional.of("notes"), false, 9000);

    @Test
    void aProjectThatSaysNothingUsesTheLocalBackend() {
        assertThat(BackendLink.of(plain)).isEqualTo(new BackendLink.Local(Optional.empty(), true, 8577));
        assertThat(BackendAddress.of(plain).endpoint()).isEqualTo("http://127.0.0.1:8577/parse");
        assertThat(BackendAddress.of(plain).isLoopback()).isTrue();
    }

    @Test
    void noodlsEndpointIsUsedUntilALocalBackendIsAttached() {
        Project noodls = plain.withExtras(parse.storedIn(plain).extras().without(BackendLink.KEY));
        assertThat(BackendLink.of(noodls)).isEqualTo(parse);
        assertThat(BackendAddress.of(noodls))
                .isEqualTo(new BackendAddress("https://parse.example.com/v1", "app", Optional.empty()));

        Project attached = local.storedIn(noodls);
        assertThat(BackendLink.of(attached)).isEqualTo(local);
        assertThat(attached.metadata()).isEqualTo(noodls.metadata());
        assertThat(BackendLink.of(parse.storedIn(attached))).isEqualTo(parse);
    }

    @Test
    void aGivenAddressOverridesTheLink() {
        URI root = BackendAddress.parseRoot(" https://data.example.com/app/parse/ ");
        BackendAddress address = BackendAddress.of(BackendAddress.pointAt(parse.storedIn(plain), root));
        assertThat(address.endpoint()).isEqualTo("https://data.example.com/app/parse");
        assertThat(address.root()).contains("https://data.example.com/app");
        assertThat(address.isLoopback()).isFalse();
    }

    @Test
    void whatIsNoWebAddressIsRefused() {
        for (String text : new String[] {"example.com", "ftp://example.com", "http://", "http://a:b@example.com"}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> BackendAddress.parseRoot(text))
                    .withMessageContaining(text);
        }
    }
}
