package dev.soba.backend.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.StoreFailure;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The settings of a data folder, in its {@code settings.json}. */
public final class SettingsFile {
    private static final int VERSION = 1;
    private static final int SUBMISSION_PORT = 587;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private volatile BackendSettings settings;

    private SettingsFile(Path file, BackendSettings settings) {
        this.file = file;
        this.settings = settings;
    }

    public static SettingsFile in(Path folder) throws IOException {
        Path file = folder.resolve("settings.json");
        try {
            return new SettingsFile(
                    file, Files.exists(file) ? read(JSON.readTree(TextFiles.read(file))) : BackendSettings.DEFAULT);
        } catch (JsonProcessingException damage) {
            throw new IOException(
                    "%s is not valid JSON at line %d. Mend or remove it."
                            .formatted(file, damage.getLocation().getLineNr()),
                    damage);
        } catch (RefusedException mistake) {
            throw new IOException("%s cannot be used. %s".formatted(file, mistake.getMessage()), mistake);
        }
    }

    public BackendSettings get() {
        return settings;
    }

    public synchronized void set(BackendSettings changed) {
        try {
            AtomicFiles.write(file, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(write(changed)));
            settings = changed;
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    private static BackendSettings read(JsonNode json) {
        if (json.path("version").asInt(VERSION) > VERSION) {
            throw Reason.INVALID_VALUE.because("A newer Soba wrote it. Update Soba.");
        }
        return new BackendSettings(
                json.path("origins").valueStream().map(JsonNode::asText).toList(),
                json.optional("publicUrl")
                        .filter(JsonNode::isTextual)
                        .map(url -> BackendSettings.publicUrlOf(url.asText())),
                json.path("verifiesEmails").asBoolean(),
                json.optional("mail").filter(JsonNode::isObject).map(SettingsFile::mail),
                HistorySettings.read(json.path("history")));
    }

    private static MailSettings mail(JsonNode json) {
        String security = json.path("security").asText(MailSettings.Security.STARTTLS.name());
        return new MailSettings(
                json.path("host").asText(),
                json.path("port").asInt(SUBMISSION_PORT),
                Arrays.stream(MailSettings.Security.values())
                        .filter(known -> known.name().equalsIgnoreCase(security))
                        .findFirst()
                        .orElseThrow(() -> Reason.INVALID_VALUE.because("“security” must be STARTTLS, TLS or NONE.")),
                json.path("user").asText(),
                json.path("from").asText());
    }

    private static ObjectNode write(BackendSettings settings) {
        ObjectNode json = JSON.createObjectNode().put("version", VERSION);
        settings.origins().forEach(json.putArray("origins")::add);
        settings.publicUrl().ifPresent(url -> json.put("publicUrl", url.toString()));
        json.put("verifiesEmails", settings.verifiesEmails());
        settings.mail().ifPresent(mail -> json.set("mail", JSON.valueToTree(mail)));
        return json.set("history", JSON.valueToTree(settings.history()));
    }
}
