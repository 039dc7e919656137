package lineside.etcs.obu.internal.authority;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.mode.Mode;

/** The areas in which trackside asks for On Sight, Limited Supervision or Shunting (3.12.4). */
public final class ModeProfile {
  private final List<ModeArea> ahead = new ArrayList<>();

  /** Areas that were reached or acknowledged; no relocation takes that back (A.3.5.1). */
  private final List<ModeArea> entered = new ArrayList<>();

  /** 3.12.4.3. */
  public void clear() {
    ahead.clear();
    entered.clear();
  }

  /** Adds areas beyond the stored ones. */
  public void add(List<ModeArea> areas) {
    ahead.addAll(areas);
  }

  /** 3.12.4.3.1, A.3.4. */
  public void deleteBeyond(Location limit) {
    for (List<ModeArea> areas : List.of(ahead, entered)) {
      areas.removeIf(area -> !limit.isBeyond(area.start()));
      areas.replaceAll(area -> area.endingAt(limit));
    }
  }

  /** Enters and leaves areas. A train that is already in the next area's mode stays in it. */
  public void advance(Front front, Mode mode) {
    while (!ahead.isEmpty()
        && (ahead.get(0).isReached(front)
            || (ahead.get(0).mode() == mode && entered.isEmpty() && ahead.get(0).isNear(front)))) {
      entered.add(ahead.remove(0));
    }
    entered.removeIf(area -> area.isLeft(front));
  }

  /** The driver has acknowledged the next area before reaching it (5.9.3.6). */
  public void enterNext(Mode acknowledged) {
    boolean inside = required().filter(area -> area.mode() == acknowledged).isPresent();
    if (!inside && !ahead.isEmpty() && ahead.get(0).mode() == acknowledged) {
      entered.add(ahead.remove(0));
    }
  }

  /** The area whose mode is required now. */
  public Optional<ModeArea> required() {
    return entered.isEmpty() ? Optional.empty() : Optional.of(entered.get(entered.size() - 1));
  }

  /** The areas that the train is in. */
  public List<ModeArea> entered() {
    return List.copyOf(entered);
  }

  /** The areas still to come, nearest first. */
  public List<ModeArea> ahead() {
    return List.copyOf(ahead);
  }

  /** The next area that needs a change from this mode; its start is a temporary EOA (5.9.3.5). */
  public Optional<ModeArea> nextChange(Mode mode) {
    return ahead.stream().filter(area -> area.mode() != mode).findFirst();
  }
}
