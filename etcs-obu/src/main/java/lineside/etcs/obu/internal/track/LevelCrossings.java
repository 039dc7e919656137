package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.NID_LX;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;

/** The level crossings that are not protected (3.12.5, 5.16). */
public final class LevelCrossings {
  private static final int NONE = -1;

  private final List<LevelCrossing> stored = new ArrayList<>();
  private int shownId = NONE;

  public List<LevelCrossing> all() {
    return List.copyOf(stored);
  }

  /** Takes packet 88 (3.12.5.3). A mere repetition does not ask for a second stop (A.3.5.1). */
  public void accept(Packet packet, Location origin) {
    Optional<LevelCrossing> next = TrackPackets.levelCrossing(packet, origin);
    if (next.isEmpty() || stored.stream().noneMatch(next.get()::isSameAs)) {
      stored.removeIf(old -> old.id() == packet.get(NID_LX));
      next.ifPresent(stored::add);
    }
  }

  /** The nearest crossing whose start is still an end of authority (5.16.1.1). */
  public Optional<LevelCrossing> nextStop() {
    return stored.stream()
        .filter(crossing -> crossing.speedFrom().isEmpty())
        .min(Comparator.comparingDouble(crossing -> crossing.start().estimatedM()));
  }

  /** Lets the train pass a crossing at its speed, from a place on (5.16.2.1, 5.16.3.2). */
  public void release(LevelCrossing crossing, Location from) {
    stored.replaceAll(old -> old.equals(crossing) ? old.releasedAt(from) : old);
  }

  /**
   * Whether the driver is told of a crossing (5.16.1.4, 5.16.1.5).
   *
   * @param stopIsTarget whether the stop at the next crossing is the displayed target now
   */
  public boolean isShown(Front front, boolean stopIsTarget) {
    if (stopIsTarget) {
      nextStop().ifPresent(crossing -> shownId = crossing.id());
    }
    if (stored.stream().noneMatch(crossing -> crossing.id() == shownId)) {
      shownId = NONE;
    }
    return stored.stream()
        .filter(crossing -> crossing.id() == shownId || crossing.speedFrom().isPresent())
        .anyMatch(crossing -> !crossing.end().isPassedBy(front.minSafeM()));
  }

  /** 4.10. */
  public void clear() {
    stored.clear();
  }

  void forgetBefore(double positionM) {
    stored.removeIf(old -> old.end().againstMinM() < positionM);
  }
}
