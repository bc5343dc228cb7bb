package dev.soba.backend.mail;

import dev.soba.backend.settings.MailSettings;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;

/** Hands mail to an SMTP server. */
record Smtp(MailSettings settings, String password) {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** A failure has a message for people. */
    void send(Mail mail) throws IOException {
        try {
            MimeMessage message = new MimeMessage(Session.getInstance(properties()));
            message.setFrom(new InternetAddress(settings.from(), true));
            message.setRecipients(Message.RecipientType.TO, InternetAddress.parse(mail.to(), true));
            message.setSubject(mail.subject().replaceAll("\\R", " "), "UTF-8");
            message.setText(mail.text(), "UTF-8");
            if (settings.user().isEmpty()) {
                Transport.send(message);
            } else {
                Transport.send(message, settings.user(), password);
            }
        } catch (MessagingException failure) {
            throw new IOException(
                    "The mail server %s did not take the mail: %s".formatted(settings.host(), failure.getMessage()),
                    failure);
        }
    }

    private Properties properties() {
        boolean upgrades = settings.security() == MailSettings.Security.STARTTLS;
        Properties properties = new Properties();
        Map.of(
                        "host", settings.host(),
                        "port", settings.port(),
                        "starttls.enable", upgrades,
                        "starttls.required", upgrades,
                        "ssl.enable", settings.security() == MailSettings.Security.TLS,
                        "ssl.checkserveridentity", true,
                        "connectiontimeout", PATIENCE.toMillis(),
                        "timeout", PATIENCE.toMillis(),
                        "writetimeout", PATIENCE.toMillis())
                .forEach((key, value) -> properties.setProperty("mail.smtp." + key, String.valueOf(value)));
        return properties;
    }
}
