package lineside.etcs.obu.internal.cycle.trackside;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.diagnosis.FilterVerdict;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.internal.cycle.state.ModeControl;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.Filter;
import lineside.etcs.obu.internal.filter.Information;
import lineside.etcs.obu.internal.filter.InformationSet;
import lineside.etcs.obu.internal.filter.Origin;
import lineside.etcs.obu.internal.filter.TransitionBuffer;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.procedure.LevelOrder;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.radio.Peer;

/** The third stage: filters information by level and mode, and stores what passes (4.8). */
public final class Acceptance {
  /**
   * Level orders decide how the rest is filtered (4.8.1.3). An authority comes before the track
   * description, so that a shortening deletes only what earlier messages gave (A.3.4).
   */
  private static final List<InformationKind> FIRST =
      List.of(
          InformationKind.LEVEL_TRANSITION_ORDER,
          InformationKind.CONDITIONAL_LEVEL_ORDER,
          InformationKind.MOVEMENT_AUTHORITY);

  private final Unit unit;
  private final Storage storage;
  private final ModeControl modes;

  public Acceptance(Unit unit, Storage storage, ModeControl modes) {
    this.unit = unit;
    this.storage = storage;
    this.modes = modes;
  }

  void evaluate(InformationSet set) {
    List<Information> buffered = new ArrayList<>();
    Origin origin = set.origin();
    for (Information item : set.items().stream().sorted(Acceptance::inOrder).toList()) {
      Footnotes footnotes = new Footnotes(unit, set, item);
      FilterVerdict verdict = Filter.judge(item.kind(), origin, unit.level(), unit.mode, footnotes);
      switch (verdict) {
        case ACCEPTED -> storage.store(item, set);
        case BUFFERED -> buffered.add(item);
        default ->
            unit.events.add(
                new Event.InformationRejected(unit.timeS, origin.group(), item.kind(), verdict));
      }
    }
    if (!buffered.isEmpty()) {
      unit.buffer.keep(set.with(buffered));
    }
  }

  /** Carries out a level transition that is due, and evaluates what was kept for it (4.8.5.5). */
  void switchLevel(Reading reading) {
    Level former = unit.level();
    Front front = unit.positioning.frontAt(reading);
    LevelOrder next =
        unit.levelTransition
            .supervise(unit.timeS, front, former, unit.nidNtc, unit.mode)
            .orElse(null);
    if (next == null) {
      return;
    }
    unit.supportedLevels.enter();
    modes.enterLevel(next.level(), next.nidNtc());
    if (former.usesRbc() && !next.level().usesRbc()) {
      unit.radio.exitBorder =
          next.border().orElseGet(() -> unit.positioning.locate(front.estimatedM()));
      unit.radio.sessions.with(Peer.Kind.RBC).forEach(Session::abortOpening); // 3.5.3.8 d)
    }
    release(unit.buffer);
  }

  /** 4.8.5.5, 4.8.5.6. */
  void release(TransitionBuffer buffer) {
    for (InformationSet set : buffer.release()) {
      storage.relocate(set);
      evaluate(set);
    }
  }

  private static int inOrder(Information one, Information other) {
    return Integer.compare(rank(one), rank(other));
  }

  private static int rank(Information item) {
    int rank = FIRST.indexOf(item.kind());
    return rank < 0 ? FIRST.size() : rank;
  }
}
