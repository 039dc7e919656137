package lineside.app.web;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import lineside.files.BadInputException;

/** The JDK's HTTP server, with a bound on everything that a caller can make it hold. */
final class Server implements AutoCloseable {

  static final int MAX_CONNECTIONS = 48;

  /** The JDK reads these once, when its first server starts. Times are in seconds. */
  private static final Map<String, String> LIMITS =
      Map.of(
          "jdk.httpserver.maxConnections", Integer.toString(MAX_CONNECTIONS),
          "sun.net.httpserver.maxReqTime", "10",
          "sun.net.httpserver.maxRspTime", "20",
          "sun.net.httpserver.maxReqHeaders", "64",
          "sun.net.httpserver.maxReqHeaderSize", "32768",
          "sun.net.httpserver.nodelay", "true");

  private final HttpServer http;
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          2 * MAX_CONNECTIONS,
          30,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> {
            var thread = new Thread(task, "lineside-web");
            thread.setDaemon(true);
            return thread;
          });

  Server(WebOptions options) {
    LIMITS.forEach(System.getProperties()::putIfAbsent);
    try {
      http = HttpServer.create(options.address().resolve(options.key()), MAX_CONNECTIONS);
    } catch (IOException e) {
      throw new BadInputException(
          "the web page cannot listen on "
              + options.address()
              + " ("
              + e.getMessage()
              + "); choose another port or address");
    }
  }

  int port() {
    return http.getAddress().getPort();
  }

  void serve(Routes routes) {
    http.createContext("/", routes::handle);
    http.setExecutor(threads);
    http.start();
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
