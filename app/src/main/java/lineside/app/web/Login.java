package lineside.app.web;

import com.sun.net.httpserver.Headers;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lineside.app.link.Key;

/**
 * Lets in whoever knows the key. The cookie is a signed time of expiry, so it outlasts a restart:
 * the driver's display comes back by itself.
 */
final class Login {

  static final int TRIES = 5;
  static final long BARRED_MS = 60_000;
  static final Duration VALIDITY = Duration.ofHours(24);

  private static final int CALLERS_KEPT = 1024;
  private static final String CONTEXT = "lineside web session 1";
  private static final String BEARER = "Bearer ";
  private static final Pattern TICKET = Pattern.compile("([0-9]{1,12})\\.([0-9a-f]{64})");

  private record Failures(int count, long lastMs) {}

  private final Key key;
  private final String cookieName;
  private final LongSupplier clockMs;
  private final Supplier<Instant> date;
  private final Map<InetAddress, Failures> failures = new HashMap<>();

  Login(Key key, int port, LongSupplier clockMs, Supplier<Instant> date) {
    this.key = key;
    // Browsers share cookies among the ports of a host.
    this.cookieName = "lineside-" + port;
    this.clockMs = clockMs;
    this.date = date;
  }

  /** Whether the request has a valid cookie. A wrong bearer token is refused as a failed try. */
  boolean admits(Headers headers, InetAddress caller) {
    String authorization = headers.getFirst("Authorization");
    if (authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      check(authorization.substring(BEARER.length()), caller);
      return true;
    }
    return headers.getOrDefault("Cookie", List.of()).stream()
        .flatMap(line -> Stream.of(line.split("; *")))
        .filter(cookie -> cookie.startsWith(cookieName + "="))
        .anyMatch(cookie -> isValid(cookie.substring(cookieName.length() + 1)));
  }

  /** The value of Set-Cookie for someone who has typed the key. */
  String enter(String typed, InetAddress caller, boolean secure) {
    check(typed, caller);
    String expiry = Long.toString(date.get().plus(VALIDITY).getEpochSecond());
    String ticket = expiry + "." + HexFormat.of().formatHex(key.sign(CONTEXT, bytes(expiry)));
    return cookieName
        + "="
        + ticket
        + "; Max-Age="
        + VALIDITY.toSeconds()
        + "; Path=/; HttpOnly; SameSite=Strict"
        + (secure ? "; Secure" : "");
  }

  private boolean isValid(String ticket) {
    Matcher parts = TICKET.matcher(ticket);
    return parts.matches()
        && key.verifies(CONTEXT, bytes(parts.group(1)), HexFormat.of().parseHex(parts.group(2)))
        && date.get().getEpochSecond() < Long.parseLong(parts.group(1));
  }

  private synchronized void check(String typed, InetAddress caller) {
    long nowMs = clockMs.getAsLong();
    failures.values().removeIf(it -> nowMs - it.lastMs > BARRED_MS);
    int count = failures.getOrDefault(caller, new Failures(0, nowMs)).count;
    if (count >= TRIES || failures.size() >= CALLERS_KEPT) {
      throw new RefusedException(429, "too many wrong keys; wait a minute");
    }
    if (!key.matches(typed.strip())) {
      failures.put(caller, new Failures(count + 1, nowMs));
      throw new RefusedException(401, "that is not the key");
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
