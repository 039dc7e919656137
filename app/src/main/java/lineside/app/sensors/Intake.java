package lineside.app.sensors;

import java.util.EnumSet;
import java.util.Set;
import lineside.localization.Fix;
import lineside.per.internal.sensing.StatusBoard;

/** Turns one connection's bytes into timed fixes, and says why if none comes of them. */
final class Intake {
  private final Dialect dialect;
  private final FixTiming timing;
  private final StatusBoard<GnssCount> board;
  private final GnssReceiver.Listener listener;
  private final Lines lines = new Lines(this::line, () -> skip(GnssCount.DAMAGED));
  private final Set<GnssCount> sinceFix = EnumSet.noneOf(GnssCount.class);
  private double arrivedS;
  private double lastFixS;

  Intake(
      Dialect dialect,
      FixTiming timing,
      StatusBoard<GnssCount> board,
      GnssReceiver.Listener listener,
      double nowS) {
    this.dialect = dialect;
    this.timing = timing;
    this.board = board;
    this.listener = listener;
    lastFixS = nowS;
  }

  void accept(byte[] bytes, int length, double nowS) {
    arrivedS = nowS;
    lines.accept(bytes, length);
  }

  /** When the last usable fix came, or else the connection was made. */
  double lastFixS() {
    return lastFixS;
  }

  /** Why the bytes since then gave no fix, with the mend. */
  String problem() {
    if (sinceFix.contains(GnssCount.LATE)) {
      return "its fixes arrive late; raise the baud rate, or switch off sentences or lower its rate";
    }
    if (sinceFix.contains(GnssCount.UNTIMED)) {
      return "its time does not yet keep pace with the clock; a log must be fed in real time";
    }
    if (sinceFix.contains(GnssCount.NO_FIX)) {
      return "the receiver has no fix; check the antenna and its view of the sky";
    }
    if (sinceFix.contains(GnssCount.REPEATED)) {
      return "its time stands still; restart the receiver";
    }
    if (dialect instanceof GpsdReports) {
      return "no position is reported; check that this is gpsd, and that it has a receiver";
    }
    return "what it sends holds no position; check the baud rate, and switch on NMEA RMC and GGA";
  }

  private void line(String line) {
    board.count(GnssCount.LINES, 1);
    for (Fix fix : dialect.accept(line, this::skip)) {
      FixTiming.Verdict verdict = timing.time(fix.time(), arrivedS);
      if (verdict instanceof FixTiming.Timed timed) {
        board.count(GnssCount.TIME_JUMPS, timed.jumped() ? 1 : 0);
        lastFixS = arrivedS;
        sinceFix.clear();
        listener.fix(timed.timeS(), fix);
      } else {
        skip(((FixTiming.Refused) verdict).why());
      }
    }
  }

  private void skip(GnssCount why) {
    board.count(why, 1);
    sinceFix.add(why);
  }
}
