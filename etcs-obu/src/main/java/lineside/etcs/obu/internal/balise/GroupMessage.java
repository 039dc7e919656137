package lineside.etcs.obu.internal.balise;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lineside.etcs.language.Composition;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Problem;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.internal.position.Reading;

/** The telegrams that were read from one group, in the order of passage (3.16.2.1.2). */
public final class GroupMessage {
  private static final int OUTSIDE_DATA = 44;
  private static final int REACTION_INHIBITED = 145;
  private static final int DEFAULT_INFORMATION = 254;
  private static final int FITS_NEVER = 254;
  private static final int FITS_ALWAYS = 255;

  private final List<Detection> read;
  private final boolean virtual;

  /** Takes at least one detection. */
  public GroupMessage(List<Detection> read, boolean virtual) {
    this.read = List.copyOf(read);
    this.virtual = virtual;
  }

  public GroupId id() {
    return first().group();
  }

  /** Whether it came from a virtual information point. */
  public boolean isVirtual() {
    return virtual;
  }

  /** Q_LINK. */
  public boolean isLinked() {
    return first().isLinked();
  }

  /** The highest system version among the telegrams. */
  public SystemVersion version() {
    return read.stream()
        .map(detection -> detection.telegram().version())
        .max(Comparator.comparingInt(SystemVersion::raw))
        .orElseThrow();
  }

  /** The odometer at the first balise met, where timers start (3.8.4.2.1 b). */
  public Reading firstReading() {
    return read.get(0).reading();
  }

  /** The odometer at the location reference, or at the balise nearest to it (3.16.2.3.3). */
  public Reading referenceReading() {
    return read.stream().min(Comparator.comparingInt(Detection::position)).orElseThrow().reading();
  }

  /** The direction in which the group was crossed; one balise alone does not show it (3.4.2). */
  public Optional<Orientation> crossing() {
    if (read.size() < 2) {
      return Optional.empty();
    }
    boolean rising = read.get(1).position() > read.get(0).position();
    return Optional.of(rising ? Orientation.NOMINAL : Orientation.REVERSE);
  }

  /** The telegrams that make up the message, by position; one of each duplicated pair. */
  public List<Telegram> telegrams() {
    return read.stream()
        .filter(detection -> !isSuperseded(detection))
        .sorted(Comparator.comparingInt(Detection::position))
        .map(Detection::telegram)
        .toList();
  }

  /** Whether a message with this fault asks for no brake (3.16.2.4.4.1 b, 3.16.2.5.1.1 b). */
  public boolean inhibitsReactionTo(Fault fault) {
    return fault.kind() == Fault.Kind.BALISE_NOT_READ
        && read.stream().anyMatch(detection -> detection.has(REACTION_INHIBITED));
  }

  /**
   * What makes the message inconsistent, if anything.
   *
   * @param announced whether linking gives the direction, so that any duplicate stands in for its
   *     twin (3.16.2.4.2); otherwise only one that needs no direction does (3.16.2.4.4.1 a)
   */
  public Optional<Fault> fault(boolean announced) {
    return invalidValue()
        .map(detail -> new Fault(Fault.Kind.INVALID_VALUE, detail))
        .or(this::counterMismatch)
        .or(() -> missing(announced));
  }

  private Telegram first() {
    return read.get(0).telegram();
  }

  private Optional<String> invalidValue() {
    int step = crossing().orElse(Orientation.NOMINAL) == Orientation.NOMINAL ? 1 : -1;
    for (int i = 0; i < read.size(); i++) {
      Detection detection = read.get(i);
      Telegram telegram = detection.telegram();
      if (detection.flaw().isPresent()) {
        return detection.flaw();
      }
      if (telegram.groupSize() != first().groupSize()) {
        return Optional.of("the balises disagree on N_TOTAL");
      }
      if (telegram.isLinked() != isLinked() || !telegram.group().equals(id())) {
        return Optional.of("the telegrams disagree on Q_LINK or on their group");
      }
      if (telegram.position() >= telegram.groupSize() || id().nidBg() == GroupId.UNKNOWN_BG) {
        return Optional.of("N_PIG or NID_BG is out of range");
      }
      if (i > 0 && step * (detection.position() - read.get(i - 1).position()) <= 0) {
        return Optional.of("the balises are out of order");
      }
    }
    return Composition.ofGroup(telegrams()).stream().map(Problem::detail).findFirst();
  }

  /** 3.16.2.4.7, 3.16.2.4.7.1. */
  private Optional<Fault> counterMismatch() {
    Set<Integer> counters = new TreeSet<>();
    telegrams().forEach(telegram -> counters.add(telegram.get(Variable.M_MCOUNT)));
    counters.remove(FITS_ALWAYS);
    return counters.size() > 1 || counters.contains(FITS_NEVER)
        ? Optional.of(new Fault(Fault.Kind.COUNTER_MISMATCH, "M_MCOUNT is " + counters))
        : Optional.empty();
  }

  private Optional<Fault> missing(boolean announced) {
    Set<Integer> known = new HashSet<>();
    for (Detection detection : read) {
      known.add(detection.position());
      if (announced || crossing().isPresent() || !isDirectional(detection.telegram())) {
        known.add(detection.twin());
      }
    }
    return IntStream.range(0, first().groupSize())
        .filter(position -> !known.contains(position))
        .mapToObj(p -> new Fault(Fault.Kind.BALISE_NOT_READ, "balise " + (p + 1) + " was not read"))
        .findFirst();
  }

  private static boolean isDirectional(Telegram telegram) {
    return telegram.packets().stream()
        .anyMatch(p -> p.number() != OUTSIDE_DATA && !Orientation.isValid(p, Optional.empty()));
  }

  /** 3.16.2.4.8.1, 3.16.2.4.8.2. */
  private boolean isSuperseded(Detection detection) {
    for (Detection other : read) {
      if (other.position() != detection.position()
          && other.position() == detection.twin()
          && other.twin() == detection.position()) {
        boolean isDefault = detection.has(DEFAULT_INFORMATION);
        return isDefault == other.has(DEFAULT_INFORMATION)
            ? read.indexOf(other) > read.indexOf(detection)
            : isDefault;
      }
    }
    return false;
  }
}
