package dev.steertune.optimizer.spi.kafka;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.TextFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import javax.security.auth.login.LoginException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;

/** Reads a file of Kafka client properties. No error message repeats a password from it. */
final class ClientProperties {
    private ClientProperties() {}

    static Map<String, String> read(Path file, String servers) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(TextFiles.read(file).replace('\u00a0', ' ')));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file + ": a backslash here begins an escape; in a path, write / or \\\\");
        }
        Map<String, String> settings = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            // A client logs the keys that it does not know, and a broken line can make a key of a password.
            if (!key.matches("[A-Za-z0-9_-]+(\\.[A-Za-z0-9_-]+)+|(?i:acks|retries)")) {
                throw new InputException(file + ": a line is not a Kafka property, such as security.protocol=SSL;"
                        + " end a line with \\ if its value goes on in the next");
            }
            settings.put(
                    key.toLowerCase(Locale.ROOT), properties.getProperty(key).strip());
        }
        settings.replaceAll(
                (key, value) -> key.contains("password") ? value : value.replaceFirst("^\"([\\w.-]+)\"$", "$1"));
        settings.computeIfPresent("sasl.mechanism", (key, value) -> value.toUpperCase(Locale.ROOT));
        check(file, settings, servers);
        return settings;
    }

    /** Making a client reads the key stores and the login, so a mistake shows before a run begins. */
    private static void check(Path file, Map<String, String> settings, String servers) {
        Map<String, Object> trial = new HashMap<>(settings);
        trial.put("bootstrap.servers", servers);
        try {
            Admin.create(trial).close(Duration.ZERO);
        } catch (KafkaException e) {
            Throwable cause = Broker.rootOf(e);
            if (String.valueOf(cause.getMessage()).contains("bootstrap")) {
                return; // An unknown host is an outage, and no fault of this file.
            }
            // The JAAS parser quotes the word that it cannot parse, which may be a password.
            boolean isLogin = cause instanceof IllegalArgumentException
                    || cause instanceof SecurityException
                    || cause instanceof LoginException;
            throw new InputException(file + ": "
                    + (isLogin
                            ? "sasl.jaas.config is missing or malformed; write it as MODULE required username=\"NAME\""
                                    + " password=\"PASSWORD\";"
                            : "Kafka cannot use these properties (" + withoutSecrets(String.valueOf(cause.getMessage()))
                                    + "); correct them"));
        }
    }

    /** Kafka quotes a bad value, and where a line break is missing, the next line is a part of it. */
    private static String withoutSecrets(String message) {
        return message.replaceFirst("(?s)Invalid value .* for configuration", "Invalid value for")
                .replaceFirst("(?is)(password|secret|key)\\s*=.*", "...");
    }
}
