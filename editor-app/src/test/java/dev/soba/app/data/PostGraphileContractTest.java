package dev.soba.app.data;

import dev.soba.backend.PostgresServer;
import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import java.nio.file.Path;
import java.util.Optional;

class PostGraphileContractTest extends BackendContract {
    boolean hasFilterPlugin() {
        return true;
    }

    @Override
    void startService(Path scratch) throws Exception {
        Peers.program("POSTGRAPHILE");
        PostgresServer postgres = closing(new PostgresServer(scratch));
        String database = postgres.create("graph");
        postgres.run("graph", TABLES);
        Peer server = closing(Peers.postGraphile(scratch, database, hasFilterPlugin()));
        discover(OutsideBackend.of("graph", ServiceKind.GRAPHQL, server.url()), Optional.empty());
    }
}
