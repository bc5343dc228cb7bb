package dev.soba.app.cli;

import dev.soba.backend.outside.Addresses;
import dev.soba.backend.outside.discovery.Discovery;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "schema", description = "Print the tables of an outside backend as JSON.")
final class SchemaCommand extends ConsoleCommand {
    @Option(
            names = "--type",
            required = true,
            paramLabel = "TYPE",
            converter = Kinds.class,
            completionCandidates = Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private ServiceKind kind = ServiceKind.DIRECTUS;

    @Option(
            names = "--url",
            required = true,
            paramLabel = "URL",
            description = "Its address. For Firebase, the project's id will do.")
    private String url = "";

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "Its admin secret. The default is the variable SOBA_TOKEN, which other users cannot see.")
    private String token;

    @Option(names = "--app-id", paramLabel = "ID", description = "The application id of a Parse server.")
    private String appId = "";

    /** A REST API is left out, since it does not describe itself at any known place. */
    static final class Kinds extends Choices<ServiceKind> {
        Kinds() {
            super(
                    Arrays.stream(ServiceKind.values())
                            .filter(kind -> kind != ServiceKind.REST)
                            .toArray(ServiceKind[]::new),
                    ServiceKind::shortName);
        }
    }

    SchemaCommand(Map<String, String> environment) {
        token = environment.getOrDefault("SOBA_TOKEN", "");
    }

    @Override
    public Integer call() throws IOException {
        OutsideBackend backend =
                OutsideBackend.of(kind.shortName(), kind, address()).withOption("appId", appId);
        print(new Discovery(backend, Optional.of(token)).schema().toJson());
        return DONE;
    }

    private String address() {
        try {
            return Addresses.tidy(kind, url);
        } catch (IOException unusable) {
            throw wrongUsage(String.valueOf(unusable.getMessage()));
        }
    }
}
