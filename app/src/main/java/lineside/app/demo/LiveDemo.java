package lineside.app.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Optional;
import lineside.app.live.LiveRun;
import lineside.app.web.WebOptions;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;

/** The demo in real time. It reaches the live runtime through a CONFIG, as a user would. */
record LiveDemo(Path folder, PrintWriter out, PrintWriter err) {
  static final double SOAK_S = 1800;

  /** Beyond 36 km the flat scene of the benchmark has left the round Earth too far. */
  private static final double MOST_BENCHMARK_S = 3600;

  /** The video goes on for a moment after the run, so that its end is no fault. */
  private static final double SPARE_S = 1;

  private static final String CONFIG =
      """
      # Plays a rendered ride through "lineside live". docs/live.md explains each key.
      version: 1
      out: ..
      map: map.json
      cameras:
        a: {source: cab.mp4, calibration: camera.yaml, loop: %s}
      gnss: {source: positions.nmea}
      recording: {budget_gb: 2}
      web: {listen: %s, title: Demo ride}
      driver:
        stand_in: true
      """;

  private static final String OF_THE_DEMO =
      """
        # The train gathers speed before it reaches the first signal.
        staff_responsible_kmh: 70
      playback: {balises: balises.csv}
      """;

  void play(double seconds) {
    double playedS = Math.min(seconds, DemoDrive.drive().journey().endS() - SPARE_S);
    DemoRide ride = DemoRide.forLive(folder.resolve("ride"), playedS + SPARE_S, err);
    AtomicFile.write(ride.config(), CONFIG.formatted(false, port()) + OF_THE_DEMO);
    err.println("lineside live " + ride.config());
    LiveRun.run(ride.config(), Optional.of(folder), LiveRun.Earlier.REPLACED, playedS, out, err);
  }

  void writeBenchmark(double seconds) {
    if (seconds > MOST_BENCHMARK_S) {
      throw new BadInputException("--seconds: the benchmark's line is long enough for 3600");
    }
    DemoRide ride = BenchmarkRide.write(folder.resolve("ride"), seconds, err);
    AtomicFile.write(ride.config(), CONFIG.formatted(true, port()));
    // Rendering takes far more memory than the run that is to be measured.
    out.println("Measure in a process of its own:");
    out.println("  lineside live " + ride.config() + " --seconds " + Math.round(seconds));
  }

  /** The usual port, or else any. */
  private static int port() {
    try (var socket =
        new ServerSocket(WebOptions.DEFAULT_PORT, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException taken) {
      return 0;
    }
  }
}
