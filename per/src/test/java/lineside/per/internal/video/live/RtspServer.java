package lineside.per.internal.video.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import lineside.testkit.Programs;
import lineside.testkit.SharedData;

/** GStreamer's RTSP server on loopback; rtsp-camera.py says what it films. */
final class RtspServer implements AutoCloseable {
  private final int port = Programs.freePort();
  private Process process;

  RtspServer() throws IOException {
    start();
  }

  void start() throws IOException {
    // Debian's bindings serve only Debian's Python.
    String python = Programs.path("/usr/bin/python3", "python3-gi").toString();
    try (InputStream script = RtspServer.class.getResourceAsStream("rtsp-camera.py")) {
      String text = new String(script.readAllBytes(), StandardCharsets.UTF_8);
      process =
          new ProcessBuilder(python, "-c", text, Integer.toString(port))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    }
    SharedData.require(
        "ready".equals(process.inputReader(StandardCharsets.UTF_8).readLine()),
        "needs GStreamer's RTSP server (Debian: the packages in .ci/packages)");
  }

  String url(String scheme, String password, String path) {
    return scheme + "://driver:" + password + "@127.0.0.1:" + port + path;
  }

  void signal(String name) throws IOException, InterruptedException {
    String command = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
