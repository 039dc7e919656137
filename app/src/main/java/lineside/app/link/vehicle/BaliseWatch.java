package lineside.app.link.vehicle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.app.logs.BaliseCsv;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.eurobalise.BaliseLog;
import lineside.etcs.obu.Input;
import lineside.files.Node;

/**
 * Hands on each balise once and in the order of the reader's count. One that the count shows to be
 * missing goes to the on-board as detected but not decoded (Subset-026 3.16.2.4.1).
 */
final class BaliseWatch {
  /** How long a gap in the count may still be filled by a datagram that was overtaken or resent. */
  private static final double WAIT_S = 0.2;

  /** A reader that has given signs of life has failed after this long without one. */
  private static final double SILENCE_S = 2;

  /** A group has at most this many balises, so more in one gap tell the on-board nothing new. */
  private static final int MAX_MISSED = 8;

  /** With its age and its delay both limited, no copy of a balise can come later than this. */
  private static final double RESEND_S = 2;

  private static final int MAX_READERS = 16;
  private static final int MAX_HEX_CHARACTERS = 3072;

  /** A count that has been reached; without a balise if only a sign of life told of it. */
  private record Counted(double measuredS, double heardS, Optional<Input> balise) {}

  private static final class Reader {
    final NavigableMap<Long, Counted> waiting = new TreeMap<>();
    long given;
    double givenS;

    /** Whether a count is news. One that falls long after the last balise has been reset. */
    boolean takes(long count, boolean fell, double nowS) {
      if (fell && nowS - givenS > RESEND_S) {
        given = 0;
      }
      return count > given;
    }
  }

  private final Endpoint endpoint;
  private final Map<Long, Reader> readers = new LinkedHashMap<>(MAX_READERS, 1, true);
  private double aliveS = Double.POSITIVE_INFINITY;
  private boolean reportsAlarm;
  private boolean alarmed;

  BaliseWatch(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  void passed(Node message, long session, double measuredS, double nowS) {
    message.allowOnly("type", "age_s", "count", "hex");
    long count = message.get("count").integerIn(1, Integer.MAX_VALUE);
    Reader reader = reader(session, count - 1, nowS);
    if (reader.takes(count, count <= reader.given, nowS)) {
      Input balise = new BaliseCsv.Row(measuredS, userBits(message.get("hex"))).input();
      reader.waiting.put(count, new Counted(measuredS, nowS, Optional.of(balise)));
    }
  }

  void alive(Node message, long session, double measuredS, double nowS) {
    message.allowOnly("type", "age_s", "count", "alarm");
    long count = message.get("count").integerIn(0, Integer.MAX_VALUE);
    boolean alarm = message.get("alarm").bool(false);
    if (measuredS >= aliveS || aliveS == Double.POSITIVE_INFINITY) {
      reportsAlarm = alarm;
      aliveS = measuredS;
    }
    Reader reader = reader(session, count, nowS);
    if (reader.takes(count, count < reader.given, nowS)) {
      reader.waiting.putIfAbsent(count, new Counted(measuredS, nowS, Optional.empty()));
    }
  }

  /** What the on-board is to be told now. */
  List<Input> due(double nowS) {
    List<Input> inputs = new ArrayList<>();
    readers.values().forEach(reader -> release(reader, nowS, inputs));
    if (alarmed != (reportsAlarm || nowS - aliveS > SILENCE_S)) {
      alarmed = !alarmed;
      inputs.add(new Input.BaliseReaderAlarm(alarmed));
    }
    return inputs;
  }

  private void release(Reader reader, double nowS, List<Input> inputs) {
    while (!reader.waiting.isEmpty()) {
      long count = reader.waiting.firstKey();
      Counted next = reader.waiting.firstEntry().getValue();
      long missed = count - reader.given - (next.balise().isPresent() ? 1 : 0);
      if (missed > 0) {
        if (reader.waiting.values().stream().allMatch(it -> nowS - it.heardS() < WAIT_S)) {
          return;
        }
        endpoint.count(
            Count.BALISES_MISSED, missed, "balises that the reader counted did not come");
        for (int i = 0; i < Math.min(missed, MAX_MISSED); i++) {
          inputs.add(new Input.UndecodedBalise(next.measuredS()));
        }
      }
      next.balise().ifPresent(inputs::add);
      reader.given = count;
      reader.givenS = nowS;
      reader.waiting.remove(count);
    }
  }

  /** The first reader may have run before this program did; any later one starts from 0. */
  private Reader reader(long session, long countBefore, double nowS) {
    Reader reader = readers.get(session);
    if (reader == null) {
      reader = new Reader();
      reader.given = readers.isEmpty() ? countBefore : 0;
      reader.givenS = nowS;
      if (readers.size() == MAX_READERS) {
        readers.remove(readers.keySet().iterator().next());
      }
      readers.put(session, reader);
    }
    return reader;
  }

  /** A balise was passed even if its telegram is of no use, so the message is not refused. */
  private Optional<Bits> userBits(Node hex) {
    if (!hex.isPresent()) {
      return Optional.empty();
    }
    String text = hex.isList() || hex.isObject() ? "" : hex.text();
    Optional<Bits> bits =
        text.length() > MAX_HEX_CHARACTERS
            ? Optional.empty()
            : Bits.parseHex(text).toOptional().filter(it -> it.length() > 0);
    if (bits.isEmpty()) {
      endpoint.count(Count.INVALID, 1, "message: hex: must be the hex digits of one telegram");
    }
    return bits.map(BaliseLog::userBits).flatMap(Decoded::toOptional);
  }
}
