package lineside.per.internal.video.live;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import lineside.per.internal.video.Ffmpeg;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOInterruptCB;
import org.bytedeco.ffmpeg.avutil.LogCallback;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;

/**
 * Watches the FFmpeg calls of one thread. It ends those that outlast a deadline, and listens to the
 * log, the only place where FFmpeg tells of lost RTP packets and of redirections. Nothing from the
 * log is kept, since it quotes addresses with their passwords.
 */
final class Watchdog implements AutoCloseable {
  /** Time to tell the camera that the session is over; many serve only a few at once. */
  private static final double FAREWELL_S = 0.3;

  private static final ThreadLocal<Watchdog> OF_THREAD = new ThreadLocal<>();

  // JavaCPP has only a few slots for callbacks, so all cameras share these two.
  private static final AVIOInterruptCB.Callback_Pointer INTERRUPT =
      new AVIOInterruptCB.Callback_Pointer() {
        @Override
        public int call(Pointer opaque) {
          Watchdog watchdog = OF_THREAD.get();
          return watchdog != null && watchdog.barks() ? 1 : 0;
        }
      };

  private static final LogCallback LOG =
      new LogCallback() {
        @Override
        public void call(int level, BytePointer line) {
          Watchdog watchdog = OF_THREAD.get();
          if (watchdog != null) {
            watchdog.hear(line.getString());
          }
        }
      };

  private final AVFormatContext format;
  private final DoubleSupplier clock;
  private BooleanSupplier wanted;
  private double deadlineS;
  private boolean lost;
  private boolean redirected;

  Watchdog(AVFormatContext format, DoubleSupplier clock, BooleanSupplier wanted) {
    this.format = format;
    this.clock = clock;
    this.wanted = wanted;
    Ffmpeg.divertLog(LOG);
    format.interrupt_callback().callback(INTERRUPT);
    OF_THREAD.set(this);
  }

  /** Moves the deadline to this long from now. */
  void allow(double seconds) {
    deadlineS = clock.getAsDouble() + seconds;
  }

  void allowFarewell() {
    wanted = () -> true;
    allow(FAREWELL_S);
  }

  boolean barks() {
    return redirected || !wanted.getAsBoolean() || clock.getAsDouble() > deadlineS;
  }

  /** Whether packets were lost since the last call. */
  boolean takeLoss() {
    boolean was = lost;
    lost = false;
    return was;
  }

  boolean wasRedirected() {
    return redirected;
  }

  private void hear(String line) {
    if (line.contains("RTP: missed") || line.contains("bad cseq")) {
      lost = true;
    } else if (line.contains("Redirecting to")) {
      // FFmpeg has no option against following it, but cannot without a protocol.
      redirected = true;
      avutil.av_opt_set(format, "protocol_whitelist", "none", 0);
    }
  }

  @Override
  public void close() {
    OF_THREAD.remove();
  }
}
