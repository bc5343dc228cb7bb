package dev.soba.backend.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import java.util.Arrays;

/** The stored form of a backend's settings. */
public final class SettingsJson {
    private static final int VERSION = 1;
    private static final int SUBMISSION_PORT = 587;
    private static final ObjectMapper JSON = new ObjectMapper();

    private SettingsJson() {}

    public static BackendSettings read(JsonNode json) {
        if (json.path("version").asInt(VERSION) > VERSION) {
            throw Reason.INVALID_VALUE.because("A newer Soba wrote it. Update Soba.");
        }
        return new BackendSettings(
                json.path("origins").valueStream().map(JsonNode::asText).toList(),
                json.optional("publicUrl")
                        .filter(JsonNode::isTextual)
                        .map(url -> BackendSettings.publicUrlOf(url.asText())),
                json.path("verifiesEmails").asBoolean(),
                json.optional("mail").filter(JsonNode::isObject).map(SettingsJson::mail),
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

    public static ObjectNode write(BackendSettings settings) {
        ObjectNode json = JSON.createObjectNode().put("version", VERSION);
        settings.origins().forEach(json.putArray("origins")::add);
        settings.publicUrl().ifPresent(url -> json.put("publicUrl", url.toString()));
        json.put("verifiesEmails", settings.verifiesEmails());
        settings.mail().ifPresent(mail -> json.set("mail", JSON.valueToTree(mail)));
        return json.set("history", JSON.valueToTree(settings.history()));
    }
}
