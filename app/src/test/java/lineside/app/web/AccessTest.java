package lineside.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lineside.app.link.Address;
import lineside.app.link.Key;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.TrainData;
import lineside.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {

  private static final String BEARER = "Authorization: Bearer " + Bench.KEY;

  @TempDir Path folder;

  private static Caller.Answer logIn(Bench bench, String key, String... headers) {
    return bench.caller.post("/api/login", Json.object().put("key", key), headers);
  }

  private static String cookieOf(Caller.Answer answer) {
    return "Cookie: " + answer.head().replaceAll("(?s).*set-cookie: ([^;]*);.*", "$1");
  }

  @Test
  void withoutAKeyOnlyThisComputerIsServed() {
    assertThatThrownBy(
            () ->
                new WebOptions(
                    Address.parse("0.0.0.0:4700"),
                    Optional.empty(),
                    List.of(),
                    "",
                    TrainData.PASSENGER))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("key");
    assertThatThrownBy(
            () ->
                new WebOptions(
                    Address.loopback(0),
                    Optional.empty(),
                    List.of("cab.test"),
                    "",
                    TrainData.PASSENGER))
        .hasMessageContaining("key");
  }

  @Test
  void aPortInUseIsNamed() {
    try (var first = new Bench()) {
      assertThatThrownBy(
              () -> new Bench(WebOptions.local(first.page.port(), "", TrainData.PASSENGER)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(":" + first.page.port());
    }
  }

  @Test
  void aForeignNameForThisServerReadsNothing() {
    try (var bench = new Bench()) {
      for (String host :
          List.of("other.test", "127.0.0.1.other.test:80", "localhost.other.test", "")) {
        assertThat(bench.caller.get("/api/state", "Host: " + host).status())
            .as(host)
            .isEqualTo(421);
      }
      for (String host : List.of("LOCALHOST:80", "[::1]:4700")) {
        assertThat(bench.caller.get("/api/state", "Host: " + host).status())
            .as(host)
            .isEqualTo(200);
      }
    }
  }

  @Test
  void anotherSiteCannotDriveEvenOnLoopback() {
    try (var bench = new Bench()) {
      ObjectNode input = bench.caller.input("isolate", "");
      for (String origin : List.of("http://other.test", "http://127.0.0.1:1", "null", "")) {
        assertThat(bench.caller.post("/api/input", input, "Origin: " + origin).status())
            .as(origin)
            .isEqualTo(403);
      }
      assertThat(bench.caller.post("/api/input", input, "Content-Type: text/plain").status())
          .isEqualTo(415);
      assertThat(bench.caller.request("PUT", "/api/input", input.toString()).status())
          .isEqualTo(405);
      assertThat(bench.page.inputs()).isEmpty();

      assertThat(bench.caller.post("/api/input", input).status()).isEqualTo(204);
      assertThat(bench.step().status().mode()).isEqualTo(Mode.IS);
    }
  }

  @Test
  void onlyThePagesFilesAreServedUnderItsPolicy() {
    try (var bench = new Bench()) {
      assertThat(bench.caller.get("/").head())
          .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
          .doesNotContain("unsafe");
      assertThat(bench.caller.get("/dmi/speed.js").head()).contains("200 ok", "text/javascript");
      for (String path :
          List.of(
              "/../../report/report.css", "/%2e%2e/%2e%2e/report/report.css", "/dmi", "/none.js")) {
        assertThat(bench.caller.get(path).status()).as(path).isEqualTo(404);
      }
    }
  }

  @Test
  void withAKeyAllButTheLoginIsClosed() throws IOException {
    try (var bench = Bench.locked(folder)) {
      for (String path :
          List.of(
              "/api/state",
              "/api/picture",
              "/health",
              "/metrics",
              "/main.js",
              "/index.html",
              "/metrics?key=" + Bench.KEY)) {
        assertThat(bench.caller.get(path).status()).as(path).isEqualTo(401);
      }
      assertThat(bench.caller.post("/api/input", "{}").status()).isEqualTo(401);
      assertThat(bench.caller.get("/").body()).contains("Log in").doesNotContain("Test line");
      assertThat(bench.caller.get("/metrics", BEARER).body()).isEqualTo("lineside_up 1\n");
    }
  }

  @Test
  void theCookieHoldsNoKeyAndCannotBeAltered() throws IOException {
    try (var bench = Bench.locked(folder)) {
      Caller.Answer login = logIn(bench, Bench.KEY);
      assertThat(login.head())
          .contains("httponly", "samesite=strict")
          .doesNotContain(Bench.KEY, "; secure");
      String cookie = cookieOf(login);
      assertThat(bench.caller.get("/api/state", cookie).status()).isEqualTo(200);
      assertThat(bench.caller.get("/api/state", cookie.replace("=", "=9")).status()).isEqualTo(401);
      assertThat(
              bench.caller.post("/api/input", "{}", cookie, "Origin: http://other.test").status())
          .isEqualTo(403);
      assertThat(logIn(bench, Bench.KEY, "Host: cab.test", "Origin: https://cab.test").head())
          .contains("; secure");
    }
  }

  @Test
  void aLoginOutlastsARestartButNotADay() throws IOException {
    Key key = Key.read(Files.writeString(folder.resolve("key"), Bench.KEY));
    InetAddress tablet = InetAddress.getLoopbackAddress();
    Instant morning = Instant.parse("2025-06-01T06:00:00Z");
    Function<Integer, Login> after =
        hours -> new Login(key, 4700, () -> 0, () -> morning.plus(Duration.ofHours(hours)));
    var headers = new Headers();
    headers.add("Cookie", "other=1; " + after.apply(0).enter(Bench.KEY, tablet, false));

    assertThat(after.apply(23).admits(headers, tablet)).isTrue();
    assertThat(after.apply(25).admits(headers, tablet)).isFalse();
  }

  @Test
  void wrongKeysBarTheCallerButNotTheDriverWhoIsLoggedIn() throws IOException {
    try (var bench = Bench.locked(folder)) {
      String cookie = cookieOf(logIn(bench, Bench.KEY));
      assertThat(bench.caller.get("/metrics", "Authorization: Bearer wrong").status())
          .isEqualTo(401);
      for (int i = 1; i < Login.TRIES; i++) {
        assertThat(logIn(bench, "wrong").status()).isEqualTo(401);
      }
      assertThat(logIn(bench, Bench.KEY).status()).isEqualTo(429);
      assertThat(bench.caller.get("/metrics", BEARER).status()).isEqualTo(429);
      assertThat(bench.caller.get("/api/state", cookie).status()).isEqualTo(200);

      bench.clockMs.addAndGet(Login.BARRED_MS + 1);
      assertThat(logIn(bench, Bench.KEY).status()).isEqualTo(204);
    }
  }

  @Test
  void bodiesAreBounded() {
    try (var bench = new Bench()) {
      assertThat(bench.caller.post("/api/input", " ".repeat(Routes.MAX_BODY_BYTES + 1)).status())
          .isEqualTo(413);
      for (String body : List.of("", "{", "[]", "null", "[".repeat(4000))) {
        assertThat(bench.caller.post("/api/input", body).status()).isEqualTo(400);
      }
    }
  }

  @Test
  void connectionsAreBoundedAndTheCycleGoesOn() throws IOException {
    List<Socket> idle = new ArrayList<>();
    try (var bench = new Bench()) {
      for (int i = 0; i < Server.MAX_CONNECTIONS; i++) {
        idle.add(new Socket(InetAddress.getLoopbackAddress(), bench.page.port()));
      }
      assertThatThrownBy(bench.caller::state).isInstanceOf(UncheckedIOException.class);
      assertThat(bench.start().status().acknowledgement()).isPresent();
    } finally {
      for (Socket socket : idle) {
        socket.close();
      }
    }
  }
}
