package lineside.app.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import lineside.testkit.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium that can reach nothing but loopback. */
final class Browser implements AutoCloseable {

  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--no-sandbox",
          "--disable-gpu",
          "--disable-quic",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--disable-component-update",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
          "--window-size=1280,900");

  final RemoteWebDriver driver;
  private final Process server;

  Browser() throws IOException {
    Path chromium = Programs.path("chromium", "chromium");
    int port = Programs.freePort();
    server =
        new ProcessBuilder(
                Programs.path("chromedriver", "chromium-driver").toString(), "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Programs.await("chromedriver", () -> listens(port));
      driver =
          new RemoteWebDriver(
              URI.create("http://127.0.0.1:" + port).toURL(),
              new ImmutableCapabilities(
                  "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", FLAGS),
                  "goog:loggingPrefs", Map.of("browser", "SEVERE", "performance", "ALL")),
              false);
    } catch (RuntimeException | AssertionError e) {
      stop();
      throw e;
    }
  }

  private static boolean listens(int port) {
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  /** Leaves the last page, forgets its logs, and opens this one. */
  void open(String origin) {
    driver.get("about:blank");
    requests();
    errors();
    driver.get(origin + "/");
  }

  /** Clicks each button. On an overloaded machine the page may go stale under a click. */
  void press(String... names) {
    for (String name : names) {
      driver.executeScript(
          "window.pressed = false; onclick = (e) => { pressed ||= e.composedPath().some((it) => it === window.aim); };");
      By button =
          By.xpath(
              "//*[@role='button' and @aria-disabled='false' and @aria-label='"
                  + name
                  + "'] | //button[not(@disabled) and .='"
                  + name
                  + "']");
      until(
          "the button " + name,
          () -> {
            WebElement found = driver.findElement(button);
            driver.executeScript("window.aim = arguments[0]", found);
            found.click();
            return (Boolean) driver.executeScript("return pressed");
          });
    }
  }

  /** Waits for an element whose name starts so. */
  void see(String name) {
    until(name, () -> has("[aria-label^='" + name + "']"));
  }

  /** Waits for words in an element. */
  void read(String selector, String words) {
    until(words + " in " + selector, () -> text(selector).contains(words));
  }

  boolean has(String selector) {
    return !driver.findElements(By.cssSelector(selector)).isEmpty();
  }

  String text(String selector) {
    return String.valueOf(
        driver.executeScript("return document.querySelector(arguments[0])?.textContent", selector));
  }

  /** The value of an expression, in which {@code it} is a module of the page. */
  Object evaluate(String module, String expression, Object... args) {
    return driver.executeScript(
        "return import('" + module + "').then((it) => " + expression + ")", args);
  }

  void until(String what, BooleanSupplier holds) {
    Programs.await(
        what,
        () -> {
          try {
            return holds.getAsBoolean();
          } catch (WebDriverException e) {
            return false;
          }
        });
  }

  /** Every URL that the page has asked for since the last call. */
  List<String> requests() {
    return driver.manage().logs().get("performance").getAll().stream()
        .map(
            it ->
                Form.parse(it.getMessage().getBytes(StandardCharsets.UTF_8))
                    .fields()
                    .path("message"))
        .filter(it -> it.path("method").asText().equals("Network.requestWillBeSent"))
        .map(it -> it.at("/params/request/url").asText())
        .toList();
  }

  /** Exceptions and breaches of the content policy since the last call. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        // A test may stop its server while the page is still fetching, say, its icon.
        .filter(
            it ->
                !it.matches(
                    ".*127\\.0\\.0\\.1.*net::ERR_(CONNECTION|EMPTY|INCOMPLETE|CONTENT_LENGTH|SOCKET).*"))
        .filter(it -> !it.contains("/api/") || !it.contains("Failed to load resource"))
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      stop();
    }
  }

  private void stop() {
    server.descendants().forEach(ProcessHandle::destroy);
    server.destroy();
  }
}
