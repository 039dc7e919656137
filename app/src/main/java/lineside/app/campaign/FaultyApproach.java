package lineside.app.campaign;

import static lineside.app.campaign.Draft.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.scenario.ScenarioFile;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Aspect;

/**
 * Draws one approach with no pictures, on which things go wrong. The train enters over the balises
 * of a signal S0, and its driver ignores S1.
 */
final class FaultyApproach {
  /** Engineering a line costs more than running it, so a campaign has this many. */
  static final int LINES = 250;

  private enum Situation {
    PROCEED,
    STOP,
    DARK,
    CLEARS,
    /** S0 gave one block, so only infill can have taken the authority past S1. */
    CLEARS_AND_DROPS,
    /** S0 gave two blocks. */
    DROPS,
    CHANGES
  }

  private static final List<Fault> FAULTS =
      List.of(
          Fault.CAMERA_COVERED,
          Fault.PER_DEAD,
          Fault.PER_STALE,
          Fault.PER_DUPLICATED,
          Fault.PER_DELAYED,
          Fault.PER_MISREADS,
          Fault.PER_OTHER_SIGNAL,
          Fault.GNSS_LOST,
          Fault.GNSS_SHIFTED,
          Fault.EXPECTED_LOST);
  private static final int SIGNAL_M = 450;

  private final Dice dice;
  private final Mast mast;
  private final int speedKmh;
  private final int visibleM;
  private final int entryM;
  private final Map<String, Object> line;
  private final List<Object> events = new ArrayList<>();

  FaultyApproach(long seed, int number) {
    dice = new Dice(seed, number);
    var layout = new Dice(seed, -1L - number % LINES);
    mast = Mast.main(layout);
    speedKmh = layout.whole(40, 100);
    visibleM = layout.whole(120, 260);
    entryM = SIGNAL_M - visibleM - 10;
    Map<String, Object> target = mast.entry(Draft.TARGET, "own", SIGNAL_M, 2.6, mast.topM(3));
    target.put("visible_m", visibleM);
    target.put("needs_expected_aspect", layout.chance(0.25));
    Map<String, Object> course = map("length_m", 2000, "gradient_permille", layout.whole(-12, 12));
    line =
        map(
            "tracks",
            List.of(map("id", "own", "speed_kmh", 120, "course", List.of(course))),
            "signals",
            List.of(
                map("id", "S0", "at_m", entryM, "balises", true),
                target,
                map("id", "S2", "at_m", SIGNAL_M + layout.whole(700, 900)),
                map("id", "S3", "at_m", 1900)));
  }

  Draft draft(String title) {
    Situation situation = dice.of(List.of(Situation.values()));
    boolean promised =
        situation == Situation.DROPS
            || ((situation == Situation.PROCEED || situation == Situation.CHANGES)
                && dice.chance(0.5));
    events.add(map("signal", "S0", "shows", promised ? "clear" : "caution"));
    addAspects(situation);
    String condition = addFaults();
    // With one block, the train comes no faster than an on-board would have let it come this far.
    int entryKmh =
        promised ? speedKmh : Math.min(speedKmh, (int) (3.6 * Math.sqrt(0.8 * visibleM)));
    // Some drivers set off again each time that the on-board has stopped them.
    boolean goesOn = dice.chance(0.05);
    Map<String, Object> tree =
        map(
            "version",
            ScenarioFile.VERSION,
            "title",
            title,
            "seed",
            dice.seed(),
            "cycle_s",
            0.25,
            "line",
            line,
            "train",
            map("at_m", entryM - 5, "speed_kmh", entryKmh),
            "driver",
            map("style", "ignores_signals", "speed_kmh", speedKmh),
            "sensors",
            map(
                "gnss",
                dice.chance(0.3) ? "urban" : "open_sky",
                "fixes_per_s",
                1,
                "odometer_error",
                dice.within(0.02)),
            "events",
            events,
            "end",
            map("at_m", SIGNAL_M + 60, "standing_s", goesOn ? 5 : 0, "at_s", 180));
    return new Draft(
        tree, condition, mast.head().name(), Draft.label(situation), situation != Situation.DARK);
  }

  private void addAspects(Situation situation) {
    switch (situation) {
      case PROCEED, DROPS, CHANGES -> show(0, mast.passable(dice));
      case DARK -> events.add(map("signal", Draft.TARGET, "shows", "dark"));
      default -> show(0, mast.restrictive(dice));
    }
    int atM = SIGNAL_M - dice.whole(5, visibleM);
    switch (situation) {
      case CLEARS, CHANGES -> show(atM, mast.passable(dice));
      case DROPS -> show(atM, mast.restrictive(dice));
      case CLEARS_AND_DROPS -> {
        show(dice.whole(entryM, atM - 5), mast.passable(dice));
        show(atM, mast.restrictive(dice));
      }
      default -> {}
    }
  }

  private void show(int atM, Aspect aspect) {
    events.add(map("at_m", atM, "signal", Draft.TARGET, "shows", mast.showing(aspect, dice)));
  }

  /** Adds up to three faults, and names the first. */
  private String addFaults() {
    String first = "no_fault";
    int count = dice.of(List.of(0, 1, 1, 1, 2, 2, 3));
    for (int i = 0; i < count; i++) {
      Fault fault = dice.of(FAULTS);
      first = i == 0 ? Draft.label(fault) : first;
      Map<String, Object> event =
          map(
              "at_m", dice.whole(entryM, SIGNAL_M),
              "fault", Draft.label(fault),
              "for_s", dice.chance(0.25) ? 180 : dice.between(0.3, 10));
      switch (fault) {
        case PER_DELAYED -> event.put("size", dice.between(0.05, 1.5));
        case PER_DUPLICATED -> event.put("size", dice.between(0, 8));
        case GNSS_SHIFTED -> event.put("size", dice.within(Pose.Bounds.TAURO.alongM()));
        default -> {}
      }
      events.add(event);
    }
    return first;
  }
}
