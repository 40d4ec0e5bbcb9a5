package dev.steertune.app.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a request's host, origin and token. Any web page can reach loopback, so being local is not enough. */
final class AccessControl {
    private static final String COOKIE = "steertune";
    private static final Pattern ADDRESS = Pattern.compile("[0-9.]+|\\[[0-9a-f:.]+]");
    private static final Pattern TOKEN = Pattern.compile("[!-~]{8,512}");

    private final Optional<String> token;
    private final Set<String> hosts = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));
    private final boolean isLocal;

    AccessControl(ServiceSettings settings) {
        token = settings.token().map(AccessControl::checked);
        isLocal = isLoopback(settings.host());
        if (!isLocal && token.isEmpty()) {
            throw new InputException("--host is " + settings.host() + ", which other machines can reach;"
                    + " give the service a token too, in STEERTUNE_TOKEN or with --token");
        }

        hosts.add(hostOf(settings.host()));
        settings.allowedHosts().forEach(name -> hosts.add(hostOf(name)));
    }

    static String checked(String token) {
        if (!TOKEN.matcher(token).matches()) {
            throw new InputException(
                    "a token has 8 to 512 ASCII characters and no space; 'openssl rand -hex 16' makes a good one");
        }
        return token;
    }

    /** For every request. */
    void checkSource(Context request) {
        String authority = Objects.requireNonNullElse(request.header("Host"), "");
        String host = hostOf(authority);
        // DNS rebinding needs a host name, so a plain IP address is safe.
        if (!hosts.contains(host) && (isLocal || !ADDRESS.matcher(host).matches())) {
            throw new HttpStatusException(
                    HttpStatus.FORBIDDEN,
                    "this service does not accept the host name '" + host
                            + "'; use its address, or start it with --allow-host");
        }
        String origin = request.header("Origin");
        boolean foreign =
                origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(authority);
        String site = request.header("Sec-Fetch-Site");
        boolean followsLink = "navigate".equals(request.header("Sec-Fetch-Mode"))
                && request.method().name().equals("GET");
        if (foreign || (("cross-site".equals(site) || "same-site".equals(site)) && !followsLink)) {
            throw new HttpStatusException(
                    HttpStatus.FORBIDDEN, "this service takes no requests from another site's pages");
        }
    }

    /** For every route that reads or changes runs. */
    void checkToken(Context request) {
        if (token.isEmpty()) {
            return;
        }
        String header = request.header("Authorization");
        boolean known = header == null
                ? same(request.cookie(COOKIE), cookieValue(token.get()))
                : same(header.replaceFirst("(?i)^bearer +", ""), token.get());
        if (!known) {
            request.header("WWW-Authenticate", "Bearer");
            throw new HttpStatusException(
                    HttpStatus.UNAUTHORIZED,
                    header == null
                            ? "this service needs its token; send 'Authorization: Bearer TOKEN', or set STEERTUNE_TOKEN"
                            : "that is not this service's token");
        }
    }

    /** Gives a browser that has shown the token a cookie, since its links and event streams can carry no header. */
    void signIn(Context request) {
        boolean secure =
                Objects.requireNonNullElse(request.header("Origin"), "").startsWith("https:");
        token.ifPresent(known -> request.header(
                "Set-Cookie",
                COOKIE + "=" + cookieValue(known) + "; Path=/; HttpOnly; SameSite=Strict"
                        + (secure ? "; Secure" : "")));
        request.status(HttpStatus.NO_CONTENT);
    }

    private static String cookieValue(String token) {
        return Json.hash("browser " + token);
    }

    private static boolean same(@Nullable String given, String wanted) {
        return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), wanted.getBytes(UTF_8));
    }

    private static String hostOf(String authority) {
        return authority.toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
    }

    private static boolean isLoopback(String host) {
        try {
            // The server binds the first address too.
            return !host.isBlank() && InetAddress.getAllByName(host)[0].isLoopbackAddress();
        } catch (UnknownHostException e) {
            throw new InputException("--host is " + host + "; give one of this machine's addresses", e);
        }
    }
}
