package dev.soba.backend.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseAddressTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://user:p%40ss@host/db?sslmode=require         | user   | p@ss  | host/db          | require
            postgresql://u.x:a+b:c@d@my_db.internal:6543/a%20b     | u.x    | a+b:c@d | my_db.internal:6543/a b |
            jdbc:postgresql://[::1]:5432/db?user=me&password=a@b/c | me     | a@b/c | [::1]:5432/db    |
            postgres://me%40az:x@one,two:5433/db?channel_binding=require&sslmode=verify-full | me@az | x | one,two:5433/db | verify-full
            """)
    void readsWhatHostsGive(String url, String user, String password, String place, String sslMode) throws IOException {
        DatabaseAddress address = DatabaseAddress.of(url);

        assertThat(address).hasToString(place);
        assertThat(address.source().getUser()).isEqualTo(user);
        assertThat(address.source().getPassword()).isEqualTo(password);
        assertThat(address.source().getSslMode()).isEqualTo(sslMode);
        assertThat(address.schema()).isEqualTo("soba");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mysql://me:secret@host/db                   | must look like
            postgres://me:secret/more@host/db           | %2F
            postgres://me:12/secret@host/db             | %2F
            postgres://me:secret%@host/db               | %25
            postgres://me:secret@host:99999/db          | must look like
            postgres://me:secret@host/db?sslmod=require | unknown option “sslmod”
            postgres://me:secret@host/db?schema=A;b     | only a to z
            """)
    void refusesWithoutRepeatingThePassword(String url, String advice) {
        assertThatThrownBy(() -> DatabaseAddress.of(url))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(advice)
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }
}
