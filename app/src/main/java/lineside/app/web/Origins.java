package lineside.app.web;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps other web sites, open in the same browser, from reading the page or driving the train. */
final class Origins {

  private static final Pattern HOST =
      Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:[0-9]{1,5})?");
  private static final Pattern IP_ADDRESS = Pattern.compile("\\[.*]|[0-9]{1,3}(\\.[0-9]{1,3}){3}");

  private final List<String> names;

  Origins(WebOptions options) {
    names =
        Stream.concat(
                Stream.of("localhost", options.address().host()), options.hostNames().stream())
            .map(it -> it.toLowerCase(Locale.ROOT))
            .toList();
  }

  /** A site can point its own name at this server (DNS rebinding), but it cannot be an address. */
  void checkHost(Headers headers) {
    Matcher host = HOST.matcher(single(headers, "Host"));
    if (!host.matches()
        || !(names.contains(host.group(1)) || IP_ADDRESS.matcher(host.group(1)).matches())) {
      throw new RefusedException(
          421, "this server does not go by that name; add it to the page's host names");
    }
  }

  /** A change must come from the page itself, in a type that no plain form can send. */
  void checkChange(Headers headers) {
    String host = single(headers, "Host");
    if (!List.of("http://" + host, "https://" + host).contains(single(headers, "Origin"))) {
      throw new RefusedException(403, "the Origin header must name this server");
    }
    if (!single(headers, "Content-Type").matches("application/json *(;.*)?")) {
      throw new RefusedException(415, "the content type must be application/json");
    }
  }

  /** Whether the browser speaks TLS, to a proxy. */
  static boolean isSecure(Headers headers) {
    return single(headers, "Origin").startsWith("https://");
  }

  private static String single(Headers headers, String name) {
    List<String> values = headers.getOrDefault(name, List.of());
    return values.size() == 1 ? values.get(0).toLowerCase(Locale.ROOT) : "";
  }
}
