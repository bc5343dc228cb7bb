package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FirestoreContractTest extends BackendContract {
    @Override
    void startService(Path scratch) throws Exception {
        has("live", "increments");
        use(OutsideBackend.of(
                        "fire",
                        ServiceKind.FIREBASE,
                        closing(Peers.firestore(scratch)).url())
                .withSchema(declaredTables()));
    }

    @Test
    void aSortKeepsTheDocumentsThatLackItsField() throws IOException {
        assertThat(inApp("""
                await Noodl.Records.createMany('Sparse', [{name: 'b', rank: 2}, {name: 'none'}, {name: 'a', rank: 1, deep: {list: [1.5, null]}}]);
                const found = await Noodl.Records.query('Sparse', {}, {sort: ['rank']});
                return found.map(one => one.name).join() + JSON.stringify(found[1].deep.list)""")).isEqualTo("none,a,b[1.5,null]");
    }
}
