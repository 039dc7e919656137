package lineside.app.sensors;

import java.io.IOException;
import lineside.app.journal.Entry;
import lineside.app.link.Endpoint;
import lineside.app.link.Purpose;
import lineside.localization.Fix;
import lineside.localization.logs.PositionLog;
import lineside.per.internal.sensing.SourceStatus;
import lineside.per.internal.sensing.SourceThread;
import lineside.per.internal.sensing.StatusBoard;

/** A GNSS source that is running. It ties the clock to UTC, and reconnects until it is closed. */
public final class GnssReceiver implements AutoCloseable {
  /** Takes each fix on the receiver's thread, and must not block. */
  @FunctionalInterface
  public interface Listener {
    /** A fix that was made at this time on the run's clock. Times strictly rise. */
    void fix(double timeS, Fix fix);
  }

  /** Holds the largest datagram and a line end. */
  private static final int BUFFER_BYTES = 65_536;

  private final GnssSource source;
  private final GnssOptions options;
  private final RunClock clock;
  private final Listener listener;
  private final SourceThread thread = new SourceThread();
  private final StatusBoard<GnssCount> board;
  private final FixTiming timing;
  private volatile int port;

  private GnssReceiver(GnssSource source, GnssOptions options, RunClock clock, Listener listener) {
    this.source = source;
    this.options = options;
    this.clock = clock;
    this.listener = listener;
    board = new StatusBoard<>(source.toString(), GnssCount.class, options.timeoutS());
    timing = new FixTiming(options.latencyS());
  }

  /**
   * Starts without waiting for the receiver. Only a log that cannot be read and an address that
   * lacks its key are refused here; any other fault shows in the status.
   */
  public static GnssReceiver start(
      GnssSource source, GnssOptions options, RunClock clock, Listener listener) {
    var receiver = new GnssReceiver(source, options, clock, listener);
    if (source instanceof GnssSource.Link link) {
      link.address().requireAllowed(options.key());
    }
    if (source instanceof GnssSource.Log file) {
      PositionLog log = PositionLog.read(file.path());
      LogPlayer player =
          LogPlayer.positions(log, file.origin().orElse(log.start()), options.playback());
      receiver.thread.start("gnss", () -> receiver.play(player));
    } else {
      receiver.thread.start("gnss", receiver::run);
    }
    return receiver;
  }

  /** How it is doing now. */
  public SourceStatus<GnssCount> status() {
    return board.status(clock.nowS());
  }

  /** The UDP port that it listens on; 0 if it does not, or not yet. */
  public int port() {
    return port;
  }

  private void play(LogPlayer player) {
    while (player.nextS() < Double.POSITIVE_INFINITY) {
      if (!thread.waitUntil(player.nextS(), clock)) {
        return;
      }
      for (Entry entry : player.poll(clock.nowS())) {
        var position = (Entry.Position) entry;
        deliver(position.timeS(), position.fix());
      }
    }
    board.ended();
  }

  private void run() {
    while (thread.isOpen()) {
      try (Wire wire = open()) {
        port = wire.port();
        receive(wire);
      } catch (IOException | RuntimeException e) {
        board.failing(e.getMessage() == null ? e.toString() : e.getMessage());
        thread.backOff();
        board.count(GnssCount.RECONNECTIONS, 1);
      }
    }
  }

  private Wire open() throws IOException {
    if (source instanceof GnssSource.Serial serial) {
      return new SerialWire(serial);
    }
    if (source instanceof GnssSource.Tcp tcp) {
      return new TcpWire(tcp.address(), "");
    }
    if (source instanceof GnssSource.Gpsd gpsd) {
      return new TcpWire(gpsd.address(), GpsdReports.WATCH);
    }
    if (source instanceof GnssSource.Link link) {
      return new LinkWire(Endpoint.listen(Purpose.POSITIONS, link.address(), options.key(), clock));
    }
    return new UdpWire((GnssSource.Udp) source);
  }

  private void receive(Wire wire) throws IOException {
    double heardS = clock.nowS();
    Dialect dialect =
        source instanceof GnssSource.Gpsd ? new GpsdReports() : new Nmea(clock.utc(heardS));
    var intake = new Intake(dialect, timing, board, this::deliver, heardS);
    byte[] buffer = new byte[BUFFER_BYTES];
    while (thread.isOpen()) {
      int length = wire.read(buffer);
      double nowS = clock.nowS();
      if (length > 0) {
        heardS = nowS;
        intake.accept(buffer, length, nowS);
      }
      if (nowS - heardS > options.timeoutS()) {
        String silence = "nothing arrives; " + wire.silenceMend();
        if (wire.reopensOnSilence()) {
          throw new IOException(silence);
        }
        board.failing(silence);
      } else if (nowS - intake.lastFixS() > options.timeoutS() && heardS > intake.lastFixS()) {
        board.failing(intake.problem());
      }
    }
  }

  private void deliver(double timeS, Fix fix) {
    clock.tie(timeS, fix.time());
    thread.succeeded();
    listener.fix(timeS, fix);
    board.count(GnssCount.FIXES, 1);
    board.delivered(timeS, clock.nowS());
  }

  @Override
  public void close() {
    thread.close();
  }
}
