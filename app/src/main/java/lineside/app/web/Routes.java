package lineside.app.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Checks each request, and answers it. docs/web-page.md lists the routes. */
record Routes(Origins origins, Optional<Login> login, StateJson state, Supplier<String> metrics) {

  static final int MAX_BODY_BYTES = 4096;

  /** What the login page needs. */
  private static final Set<String> OPEN =
      Set.of("/login.js", "/theme.css", "/login.css", "/icon.svg");

  void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        reply = answer(exchange);
      } catch (RefusedException e) {
        reply = Reply.error(e.status, String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        reply = Reply.error(500, "the server failed: " + e.getClass().getSimpleName());
      }
      reply.send(exchange);
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    origins.checkHost(headers);
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    InetAddress caller = exchange.getRemoteAddress().getAddress();
    boolean post = exchange.getRequestMethod().equals("POST");
    if (post) {
      origins.checkChange(headers);
    } else if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      throw new RefusedException(405, "only GET and POST are served");
    }
    if (login.isPresent() && post && path.equals("/api/login")) {
      String cookie =
          login.get().enter(form(exchange).text("key"), caller, Origins.isSecure(headers));
      exchange.getResponseHeaders().set("Set-Cookie", cookie);
      return Reply.NOTHING;
    }
    if (login.isPresent()
        && (post || !OPEN.contains(path))
        && !login.get().admits(headers, caller)) {
      if (!post && path.equals("/")) {
        return Assets.at("/login.html");
      }
      throw new RefusedException(401, "log in, or give the key as a bearer token");
    }
    if (!post) {
      return get(path, after(exchange.getRequestURI()));
    }
    if (!path.equals("/api/input")) {
      throw new RefusedException(404, "there is no such route");
    }
    state.inbox().accept(form(exchange));
    return Reply.NOTHING;
  }

  private Reply get(String path, long after) throws IOException {
    return switch (path) {
      case "/" -> Assets.at("/index.html");
      case "/api/state" -> Reply.json(200, state.state(Math.max(0, after)));
      case "/api/picture" ->
          state.camera().newest(after).map(it -> Reply.json(200, it)).orElse(Reply.NOTHING);
      case "/health" -> {
        ObjectNode health = state.health();
        yield Reply.json(health.path("state").asText().equals("failed") ? 503 : 200, health);
      }
      case "/metrics" ->
          new Reply(
              200,
              "text/plain; version=0.0.4; charset=utf-8",
              metrics.get().getBytes(StandardCharsets.UTF_8));
      default -> Assets.at(path);
    };
  }

  /** What the browser has already; -1 if it does not say. */
  private static long after(URI uri) {
    String query = String.valueOf(uri.getRawQuery());
    return query.matches("after=[0-9]{1,18}")
        ? Long.parseLong(query.substring(query.indexOf('=') + 1))
        : -1;
  }

  private static Form form(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
    if (body.length > MAX_BODY_BYTES) {
      throw new RefusedException(413, "the body may have " + MAX_BODY_BYTES + " bytes");
    }
    return Form.parse(body);
  }
}
