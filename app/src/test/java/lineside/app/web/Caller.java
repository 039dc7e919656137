package lineside.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Speaks HTTP to a page on loopback, with whatever headers a test wants. */
final class Caller {

  /** An answer; its head is in lower case. */
  record Answer(int status, String head, String body) {
    JsonNode json() {
      return Form.parse(body.getBytes(StandardCharsets.UTF_8)).fields();
    }
  }

  private final int port;
  private final String page = UUID.randomUUID().toString().replace("-", "");
  private int serial;

  Caller(int port) {
    this.port = port;
  }

  String origin() {
    return "http://127.0.0.1:" + port;
  }

  Answer get(String path, String... headers) {
    return request("GET", path, "", headers);
  }

  /** As the page posts. A header given here replaces its own; one without a value removes it. */
  Answer post(String path, Object body, String... headers) {
    Stream<String> own = Stream.of("Origin: " + origin(), "Content-Type: application/json");
    return request(
        "POST",
        path,
        body.toString(),
        Stream.concat(own, Stream.of(headers)).toArray(String[]::new));
  }

  JsonNode state() {
    return get("/api/state").json();
  }

  /** An input made on the present state. Its fields are JSON with single quotes. */
  ObjectNode input(String action, String fields) {
    JsonNode state = state();
    return ((ObjectNode) new Answer(0, "", "{" + fields.replace('\'', '"') + "}").json())
        .put("action", action)
        .put("run", state.path("run").asText())
        .put("seen", state.path("stamp").asLong())
        .put("page", page)
        .put("serial", ++serial);
  }

  Answer send(String action, String fields) {
    return post("/api/input", input(action, fields));
  }

  Answer request(String method, String path, String body, String... headers) {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("Host", "127.0.0.1:" + port);
    all.put("Connection", "close");
    all.put("Content-Length", Integer.toString(body.getBytes(StandardCharsets.UTF_8).length));
    Stream.of(headers).map(it -> it.split(": ?", 2)).forEach(it -> all.put(it[0], it[1]));
    all.values().removeIf(String::isEmpty);
    var text = new StringBuilder(method + " " + path + " HTTP/1.1\r\n");
    all.forEach((name, value) -> text.append(name + ": " + value + "\r\n"));
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.getOutputStream().write((text + "\r\n" + body).getBytes(StandardCharsets.UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split("\r\n\r\n", 2);
      if (parts.length < 2) {
        throw new IOException("the server hung up");
      }
      return new Answer(
          Integer.parseInt(parts[0].substring(9, 12)), parts[0].toLowerCase(Locale.ROOT), parts[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
