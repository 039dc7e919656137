package lineside.etcs.obu.internal.dmi;

import static lineside.etcs.language.Variable.NID_TEXTMESSAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.Text;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;

/** The plain and fixed texts from trackside, oldest first (3.12.3). */
public final class Texts {
  /** Bounds the memory where texts without an end keep coming. */
  private static final int KEPT = 64;

  private final List<TextMessage> stored = new ArrayList<>();
  private List<TextMessage> shown = List.of();

  /**
   * What the conditions of a text are checked against.
   *
   * @param frontM the estimated front end
   * @param here the same as a place that can be stored
   */
  public record Moment(
      double timeS, double frontM, Supplier<Location> here, Mode mode, Level level, int nidNtc) {}

  /** Takes packet 72 or 76. When the store is full, a text that needs no answer goes first. */
  public void accept(Packet packet, Location origin) {
    if (stored.size() == KEPT) {
      stored.remove(
          stored.stream()
              .filter(text -> !text.isUnacknowledged())
              .findFirst()
              .orElse(stored.get(0)));
    }
    stored.add(new TextMessage(packet, origin));
  }

  /** Whether a packet asks for a report under an identity that is still in use (3.12.3.5.3). */
  public boolean isIdentityTaken(Packet packet) {
    OptionalInt identity = packet.find(NID_TEXTMESSAGE);
    return identity.isPresent()
        && stored.stream()
            .anyMatch(
                t -> t.isUnacknowledged() && t.packet().find(NID_TEXTMESSAGE).equals(identity));
  }

  /** Whether there is nothing to show, nor to take away. */
  public boolean isIdle() {
    return stored.isEmpty() && shown.isEmpty();
  }

  /** Starts and ends texts, and tells of each that appears (true) or goes (false). */
  public void advance(Moment now, Language language, BiConsumer<Text, Boolean> changed) {
    boolean managed = ModeFunction.TEXTS.isActiveIn(now.mode());
    if (managed) {
      stored.forEach(text -> text.advance(now));
    }
    stored.removeIf(TextMessage::isOver);
    List<TextMessage> before = shown;
    shown = stored.stream().filter(text -> managed && text.isShown()).toList();
    before.stream()
        .filter(t -> !shown.contains(t))
        .forEach(t -> changed.accept(t.in(language), false));
    shown.stream()
        .filter(t -> !before.contains(t))
        .forEach(t -> changed.accept(t.in(language), true));
  }

  public List<Text> shown(Language language) {
    return shown.stream().map(text -> text.in(language)).toList();
  }

  public boolean awaitsAcknowledgement() {
    return shown.stream().anyMatch(TextMessage::isUnacknowledged);
  }

  /** Acknowledges the oldest text that waits for it, and gives its packet. */
  public Optional<Packet> acknowledge() {
    Optional<TextMessage> oldest = shown.stream().filter(TextMessage::isUnacknowledged).findFirst();
    oldest.ifPresent(TextMessage::acknowledge);
    return oldest.map(TextMessage::packet);
  }

  /** Whether a text has ended unacknowledged and asks for this brake (3.12.3.4.7). */
  public boolean demands(BrakeCommand brake) {
    return shown.stream().anyMatch(text -> text.brake() == brake);
  }

  /** 4.10. */
  public void clear() {
    stored.clear();
  }

  /** A.3.4.1.3 [8], [13]. */
  public void deleteBeyond(Location limit) {
    stored.removeIf(text -> text.startsBeyond(limit));
  }
}
