package lineside.etcs.obu;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Flow;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.obu.dmi.BaliseCover;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.cycle.trackside.InfillDevices;
import lineside.etcs.obu.internal.position.Positioning;
import lineside.etcs.obu.internal.procedure.Datum;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.train.Cab;
import org.jspecify.annotations.Nullable;

/**
 * What an on-board keeps through power-off (4.10), and how much of it holds afterwards (4.11). It
 * is a value with a text form: saving it is the caller's job.
 */
public final class Retained {
  /** The memory of a new on-board. */
  public static final Retained NOTHING = new Retained(Map.of());

  private static final String TITLE = "Lineside on-board memory ";
  private static final String VERSION = "1";
  private static final String CHECKSUM = "checksum ";
  private static final String NONE = "-";
  private static final String COVER = "cover_";

  /** Each entry is a line of the text form: a name, then values between blanks. */
  private final Map<String, List<String>> entries;

  private Retained(Map<String, List<String>> entries) {
    this.entries = entries;
  }

  /**
   * Reads the form that {@link #toText} writes, with any line endings.
   *
   * @throws IllegalArgumentException if it is of another version, damaged or cut short
   */
  public static Retained parse(String text) {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty() || !lines.get(0).startsWith(TITLE)) {
      throw new IllegalArgumentException("it is not an on-board's memory");
    }
    if (!lines.get(0).equals(TITLE + VERSION)) {
      throw new IllegalArgumentException(
          "this release reads only version " + VERSION + " of the memory");
    }
    Map<String, List<String>> entries = new LinkedHashMap<>();
    for (String line : lines.subList(1, Math.max(1, lines.size() - 1))) {
      List<String> words = List.of(line.split(" ", -1));
      entries.put(words.get(0), words.subList(1, words.size()));
    }
    Retained read = new Retained(entries);
    if (!read.toText().lines().toList().equals(lines)) {
      throw new IllegalArgumentException("the memory is damaged: its checksum does not match");
    }
    return read;
  }

  /** The versioned form, with a checksum. */
  public String toText() {
    StringBuilder text = new StringBuilder(TITLE + VERSION + "\n");
    entries.forEach((name, values) -> text.append(name + " " + String.join(" ", values) + "\n"));
    CRC32 sum = new CRC32();
    sum.update(text.toString().getBytes(StandardCharsets.UTF_8));
    return text + CHECKSUM + Long.toHexString(sum.getValue()) + "\n";
  }

  /** This memory after a time without power, in which balise covers run out (3.15.9.5 b). */
  public Retained after(double seconds) {
    Map<String, List<String>> later = new LinkedHashMap<>(entries);
    later.replaceAll(
        (name, v) ->
            name.startsWith(COVER) ? words(v.get(0), v.get(1), number(v, 2) - seconds) : v);
    return new Retained(later);
  }

  static Retained of(Unit unit) {
    Map<String, List<String>> kept = new LinkedHashMap<>();
    Positioning positioning = unit.positioning;
    kept.put("version", words(unit.operatedVersion.raw()));
    kept.put("language", words(unit.language));
    kept.put("network", words(unit.radio.sessions.terminals().network()));
    kept.put("ls_marker", words(unit.lowestSpeed.isMarked()));
    kept.put(
        "cab",
        words(
            positioning.orientation(),
            unit.antennasM.getOrDefault(Cab.A, 0.0),
            unit.antennasM.getOrDefault(Cab.B, 0.0)));
    unit.engineLengthM.ifPresent(lengthM -> kept.put("engine_length", words(lengthM)));
    unit.nationalValues
        .packet()
        .ifPresent(p -> kept.put("national_values", words(p.bits().toHex())));
    unit.supportedLevels.table().ifPresent(p -> kept.put("levels", words(p.bits().toHex())));
    Datum<Level> level = unit.mission.level();
    level.stored().ifPresent(l -> kept.put("level", words(level.isValid(), l, unit.nidNtc)));
    Datum<Contact> rbc = unit.radio.contact;
    rbc.stored()
        .ifPresent(
            c -> kept.put("rbc", words(rbc.isValid(), c.peer().nidC(), c.peer().id(), c.number())));
    boolean valid = !positioning.isInvalid() && unit.now().standstill();
    positioning
        .positionAt(unit.now())
        .ifPresent(
            p ->
                kept.put(
                    "position",
                    words(
                        valid,
                        p.lrbg().raw(),
                        p.distanceM(),
                        p.doubtOverM(),
                        p.doubtUnderM(),
                        word(p.orientation()))));
    Optional.ofNullable(unit.loop)
        .ifPresent(
            l -> kept.put("loop", words(l.nidC(), l.nidLoop(), word(l.orientation()), l.cab())));
    for (BaliseCover cover : unit.covers.all(unit.timeS)) {
      kept.put(
          COVER + cover.nidC() + "_" + cover.marker(),
          words(cover.nidC(), cover.marker(), cover.remainingS()));
    }
    return new Retained(kept);
  }

  /**
   * 4.11. What was invalid before stays so, whatever the detector says (4.11.1.3).
   *
   * @param measured whether there is an odometer reading to tie the position to
   */
  void restore(Unit unit, ColdMovement movement, boolean measured) {
    boolean unmoved = movement == ColdMovement.NONE;
    entries.forEach(
        (name, v) -> {
          boolean valid = unmoved && Boolean.parseBoolean(v.get(0));
          switch (name.startsWith(COVER) ? COVER : name) {
            case "version" -> unit.operate(SystemVersion.of(whole(v, 0)));
            case "language" -> unit.language = Language.valueOf(v.get(0));
            case "network" -> unit.radio.sessions.terminals().select(whole(v, 0));
            case "ls_marker" -> unit.lowestSpeed.mark(Boolean.parseBoolean(v.get(0)));
            case "cab" -> {
              unit.antennasM = Map.of(Cab.A, number(v, 1), Cab.B, number(v, 2));
              unit.orient(Cab.valueOf(v.get(0)));
            }
            case "engine_length" -> unit.engineLengthM = OptionalDouble.of(number(v, 0));
            case "national_values" -> unit.nationalValues.apply(packet(v));
            case "level" -> {
              keep(unit.mission.level(), Level.valueOf(v.get(1)), valid);
              unit.nidNtc = whole(v, 2);
            }
            case "rbc" ->
                keep(
                    unit.radio.contact,
                    new Contact(Peer.rbc(whole(v, 1), whole(v, 2)), Long.parseLong(v.get(3))),
                    valid);
            case "position" -> {
              if (measured) {
                unit.positioning.restore(position(v), unit.now(), valid);
              }
            }
            case COVER ->
                unit.covers.restore(
                    new BaliseCover(whole(v, 0), whole(v, 1), number(v, 2)), unit.timeS);
            default -> {
              if (unmoved) {
                restoreSurroundings(unit, name, v);
              }
            }
          }
        });
  }

  /** What becomes unknown unless the engine is known to have stayed where it was. */
  private static void restoreSurroundings(Unit unit, String name, List<String> v) {
    if (name.equals("levels")) {
      unit.supportedLevels.announce(packet(v));
      unit.supportedLevels.enter();
    } else if (name.equals("loop")) {
      unit.loop =
          new InfillDevices.Loop(
              whole(v, 0), whole(v, 1), orientation(v.get(2)), Cab.valueOf(v.get(3)));
    }
  }

  private static <T> void keep(Datum<T> datum, T value, boolean valid) {
    datum.enter(value);
    if (!valid) {
      datum.invalidate();
    }
  }

  private static TrainPosition position(List<String> v) {
    return new TrainPosition(
        GroupId.of(whole(v, 1)), number(v, 2), number(v, 3), number(v, 4), orientation(v.get(5)));
  }

  private static Packet packet(List<String> values) {
    return Packet.decode(Bits.ofHex(values.get(0)), Flow.TO_TRAIN, SystemVersion.V2_1)
        .orElseThrow();
  }

  private static Optional<Orientation> orientation(String word) {
    return word.equals(NONE) ? Optional.empty() : Optional.of(Orientation.valueOf(word));
  }

  private static String word(Optional<Orientation> orientation) {
    return orientation.map(Orientation::name).orElse(NONE);
  }

  private static List<String> words(Object... values) {
    return Stream.of(values).map(String::valueOf).toList();
  }

  private static int whole(List<String> values, int index) {
    return Integer.parseInt(values.get(index));
  }

  private static double number(List<String> values, int index) {
    return Double.parseDouble(values.get(index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Retained that && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return toText();
  }
}
