package lineside.app.campaign;

import static lineside.app.campaign.Draft.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import lineside.app.simulate.scenario.ScenarioFile;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FlashRate;
import lineside.simulator.scene.Fixture;

/**
 * Draws one approach with pictures. The train enters over the balises of a signal S0, just outside
 * the visibility area of S1.
 */
final class RenderedApproach {
  private enum Situation {
    STEADY,
    /** S1 shows stop, and S0 has said so. */
    STOP,
    CLEARS,
    DROPS,
    CHANGES,
    DARK,
    HIDDEN
  }

  private static final List<Situation> SITUATIONS =
      shares(
          Map.of(
              Situation.STEADY,
              28,
              Situation.STOP,
              4,
              Situation.CLEARS,
              2,
              Situation.DROPS,
              6,
              Situation.CHANGES,
              6,
              Situation.DARK,
              2,
              Situation.HIDDEN,
              2));
  private static final List<String> CONDITIONS =
      List.of(
          "day",
          "day",
          "night",
          "night",
          "overcast",
          "fog",
          "rain",
          "low_sun_behind",
          "low_sun_ahead",
          "tunnel");
  private static final List<Fixture.Kind> DISTRACTORS =
      List.of(
          Fixture.Kind.ROAD_LIGHT_GREEN,
          Fixture.Kind.ROAD_LIGHT_GREEN,
          Fixture.Kind.ROAD_LIGHT_YELLOW,
          Fixture.Kind.ROAD_LIGHT_RED,
          Fixture.Kind.STREET_LAMP,
          Fixture.Kind.WORKER_ORANGE,
          Fixture.Kind.WORKER_YELLOW);
  private static final double SIGNAL_M = 450;
  private static final double LINE_M = 1750;
  private static final double TRACK_SPACING_M = 4.5;

  /** A camera is aimed so that a signal on a gantry stays in the picture until about 40 m. */
  private static final double UPPER_EDGE_DEG = 9;

  private final Dice dice;
  private final boolean worstPose;
  private final boolean noRails;
  private final boolean bracket;
  private final boolean obstructed;
  private final Mast mast;
  private final String condition;
  private final Situation situation;
  private final boolean announcedStop;
  private final int speedKmh;
  private final int visibleM;
  private final double entryM;
  private final int neighbourSide;
  private final boolean gantry;
  private final double rightM;
  private final double topM;
  private final List<Object> signals = new ArrayList<>();
  private final List<Object> heads = new ArrayList<>();
  private final List<Object> events = new ArrayList<>();

  RenderedApproach(Dice dice, Profile profile) {
    this.dice = dice;
    noRails = profile == Profile.NO_RAILS;
    worstPose = noRails || profile == Profile.WORST_POSE;
    bracket = profile == Profile.BRACKET;
    obstructed = profile == Profile.OBSTRUCTED;
    mast = Mast.any(dice);
    condition = dice.of(worstPose ? List.of("day", "night") : CONDITIONS);
    Situation drawn =
        dice.of(
            bracket || noRails
                ? List.of(Situation.DARK, Situation.STOP, Situation.STEADY)
                : SITUATIONS);
    situation =
        profile == Profile.WORST_POSE && drawn != Situation.STOP && drawn != Situation.DROPS
            ? Situation.STEADY
            : drawn;
    announcedStop =
        mast.canStop()
            && EnumSet.of(Situation.STOP, Situation.CLEARS, Situation.DARK, Situation.HIDDEN)
                .contains(situation);
    // A train that expects a stop is already on its braking curve.
    speedKmh = announcedStop ? dice.whole(28, 35) : dice.whole(70, 140);
    visibleM = announcedStop ? dice.whole(140, 170) : dice.whole(120, 160) + speedKmh;
    entryM = SIGNAL_M - visibleM - 15;
    neighbourSide = worstPose || bracket || dice.chance(0.6) ? dice.sign() : 0;
    gantry = dice.chance(worstPose ? 0.5 : 0.25) && !condition.equals("tunnel") && !bracket;
    int side = neighbourSide == 0 ? (dice.chance(0.75) ? 1 : -1) : -neighbourSide;
    rightM = gantry ? dice.within(1.2) : (bracket ? -side : side) * dice.between(2.3, 3.1);
    topM =
        mast.topM(
            gantry
                ? dice.between(5.7, 6.2)
                : condition.equals("tunnel") ? dice.between(1.6, 2.2) : dice.between(2.8, 4.2));
  }

  private static List<Situation> shares(Map<Situation, Integer> weights) {
    List<Situation> all = new ArrayList<>();
    new TreeMap<>(weights).forEach((it, count) -> all.addAll(Collections.nCopies(count, it)));
    return all;
  }

  Draft draft(String title) {
    signals.add(
        map(
            "id",
            "S0",
            "at_m",
            entryM,
            "balises",
            true,
            "right_m",
            neighbourSide > 0 ? -2.6 : 2.6));
    events.add(map("signal", "S0", "shows", announcedStop ? "caution" : "clear"));
    Aspect shown = addTarget();
    addOthers(shown);
    Map<String, Object> tree =
        map(
            "version", ScenarioFile.VERSION,
            "title", title,
            "seed", dice.seed(),
            "line", map("tracks", tracks(), "signals", signals),
            "scenery", scenery(),
            "train", map("at_m", entryM - 5, "speed_kmh", speedKmh),
            "driver", map("style", "display_only", "speed_kmh", speedKmh, "stops_short_m", 45),
            "sensors", sensors(),
            "camera", camera(),
            "events", events,
            "end", map("at_m", SIGNAL_M + 55, "standing_s", 0, "at_s", 90));
    return new Draft(
        tree,
        condition,
        mast.head().name(),
        Draft.label(situation),
        situation != Situation.DARK && situation != Situation.HIDDEN);
  }

  /** Adds S1, and gives the aspect that it ends with. */
  private Aspect addTarget() {
    Map<String, Object> target = mast.entry(Draft.TARGET, "own", SIGNAL_M, rightM, topM);
    target.put("visible_m", visibleM);
    add(target, mast);
    Aspect first =
        switch (situation) {
          case STEADY, CHANGES -> mast.passable(dice);
          case DROPS -> mast.clear();
          default -> mast.restrictive(dice);
        };
    events.add(
        map(
            "signal",
            Draft.TARGET,
            "shows",
            situation == Situation.DARK ? "dark" : mast.showing(first, dice)));
    Aspect last =
        switch (situation) {
          case CLEARS, CHANGES -> mast.passable(dice);
          case DROPS -> mast.restrictive(dice);
          default -> first;
        };
    if (EnumSet.of(Situation.CLEARS, Situation.CHANGES, Situation.DROPS).contains(situation)) {
      // The new aspect is there for at least the last 5 s and 100 m.
      double beforeM = dice.between(Math.max(100, 5 * speedKmh / 3.6), visibleM - 20);
      events.add(
          map(
              "at_m",
              Dice.rounded(SIGNAL_M - beforeM),
              "signal",
              Draft.TARGET,
              "shows",
              mast.showing(last, dice)));
    }
    return last;
  }

  private void addOthers(Aspect own) {
    boolean tempting = bracket || situation == Situation.DARK || situation == Situation.HIDDEN;
    Mast plain = mast.bare();
    if (neighbourSide != 0) {
      // On a gantry, and at the worst pose, it stands as the target does, one track further over.
      double besideM = gantry || worstPose ? rightM : neighbourSide * dice.between(2.3, 3.1);
      if (bracket) {
        double apartM = mast.head().widthM() + dice.between(0.05, 0.6);
        besideM = Dice.rounded(rightM + neighbourSide * (apartM - TRACK_SPACING_M));
      }
      add(
          plain.entry(
              "N1", "next", SIGNAL_M + dice.within(gantry || bracket ? 0 : 8), besideM, topM),
          plain);
      Aspect aspect =
          tempting ? plain.clear() : worstPose || dice.chance(0.7) ? plain.other(own, dice) : own;
      events.add(map("signal", "N1", "shows", aspect.name()));
    }
    // S0's authority ends at the second main signal, which must leave room to brake.
    Mast next = plain.canStop() ? plain : Mast.main(dice).bare();
    boolean near = announcedStop && dice.chance(0.5);
    double nextM = SIGNAL_M + (near ? dice.whole(150, 400) : dice.whole(500, 700) + 4 * speedKmh);
    add(next.entry("S2", "own", nextM, rightM, next.topM(gantry ? 6 : 3)), next);
    events.add(
        map(
            "signal",
            "S2",
            "shows",
            (tempting || near ? next.clear() : next.passable(dice)).name()));
  }

  private void add(Map<String, Object> entry, Mast kind) {
    signals.add(entry);
    FlashRate rate = kind.head().flashRate();
    heads.add(
        map(
            "id", Objects.requireNonNull(entry.get("id")),
            "flash_hz", dice.between(1.05 * rate.minHz(), 0.95 * rate.maxHz()),
            "phase_s", dice.between(0, 2),
            "off_right_m", dice.within(0.08),
            "off_up_m", dice.within(0.08)));
  }

  private List<Object> tracks() {
    int straightM = dice.whole(50, 400);
    Map<String, Object> bend =
        map("length_m", 700 - straightM, "gradient_permille", dice.whole(-8, 8));
    if (dice.chance(0.5)) {
      // No tighter than the speed allows with 1 m/s² unbalanced, nor than lets the signal be seen.
      bend.put(
          "radius_m",
          dice.sign() * (Math.max(700, speedKmh * speedKmh / 13) + dice.whole(0, 2000)));
    }
    List<Object> course = List.of(map("length_m", straightM), bend, map("length_m", LINE_M - 700));
    int lineKmh = 10 * (speedKmh / 10 + 2);
    List<Object> tracks = new ArrayList<>();
    tracks.add(
        map(
            "id",
            "own",
            "speed_kmh",
            lineKmh,
            "heading_deg",
            dice.whole(0, 359),
            "course",
            course));
    if (neighbourSide != 0) {
      tracks.add(
          map(
              "id",
              "next",
              "speed_kmh",
              lineKmh,
              "beside",
              "own",
              "right_m",
              neighbourSide * TRACK_SPACING_M));
    }
    return tracks;
  }

  private Map<String, Object> scenery() {
    Map<String, Object> scenery = map("electrified", dice.chance(0.7), "signals", heads);
    List<Object> fixtures = new ArrayList<>();
    if (condition.equals("tunnel")) {
      scenery.put(
          "tunnels",
          List.of(
              map("from_m", entryM + dice.whole(10, 120), "to_m", SIGNAL_M + dice.whole(40, 400))));
    } else {
      for (int left = dice.chance(0.5) ? dice.whole(1, 3) : 0; left > 0; left--) {
        int side = dice.sign();
        double clearM = side == neighbourSide ? TRACK_SPACING_M : 0;
        fixtures.add(
            map(
                "kind", Draft.label(dice.of(DISTRACTORS)),
                "at_m", SIGNAL_M + dice.whole(-60, 120),
                "right_m", Dice.rounded(side * (clearM + dice.between(4, 10)))));
      }
    }
    if (situation == Situation.HIDDEN) {
      fixtures.add(map("kind", "hoarding", "at_m", SIGNAL_M - 4, "right_m", rightM));
    }
    if (obstructed) {
      double besideM = Dice.rounded(rightM + dice.within(0.6));
      fixtures.add(map("kind", "mast", "at_m", SIGNAL_M - dice.whole(2, 20), "right_m", besideM));
    }
    if (!fixtures.isEmpty()) {
      scenery.put("fixtures", fixtures);
    }
    return scenery;
  }

  private Map<String, Object> sensors() {
    Map<String, Object> sensors = map("odometer_error", dice.within(0.01));
    if (worstPose) {
      // Half lie wholly towards the neighbour, and the others in any direction.
      boolean towards = dice.chance(0.5);
      double up = towards ? 0 : dice.within(1);
      double angle = towards ? neighbourSide * Math.PI / 2 : dice.within(Math.PI);
      Pose.Bounds worst = Pose.Bounds.TAURO;
      double levelM = worst.acrossM() * Math.sqrt(1 - up * up);
      sensors.put(
          "pose_error",
          map(
              "ahead_m",
              Dice.rounded(levelM * Math.cos(angle)),
              "right_m",
              Dice.rounded(levelM * Math.sin(angle)),
              "up_m",
              Dice.rounded(worst.heightM() * up),
              "heading_deg",
              dice.sign() * worst.headingDeg(),
              "pitch_deg",
              dice.sign() * worst.pitchDeg(),
              "roll_deg",
              dice.sign() * worst.rollDeg()));
    }
    return sensors;
  }

  private Map<String, Object> camera() {
    // Most sensors are cut to the middle of the picture: the fields beside it only cost time.
    int widthPx = dice.of(List.of(544, 544, 544, 544, 544, 544, 640, 640, 640, 960));
    int heightPx = widthPx == 960 ? 540 : 464;
    int focalPx = dice.whole(1350, 1600);
    double halfDeg = Math.toDegrees(Math.atan2(heightPx / 2.0, focalPx));
    double pitchUpDeg = noRails ? halfDeg - 0.5 : UPPER_EDGE_DEG - halfDeg;
    Map<String, Object> camera =
        map(
            "weather", condition.equals("tunnel") ? "day" : condition,
            "width_px", widthPx,
            "height_px", heightPx,
            "focal_px", focalPx,
            "pictures_per_s", dice.of(List.of(6, 6, 6, 6, 6, 7, 8, 10)),
            "height_m", dice.between(2.3, 3.2),
            "right_m", dice.within(0.6),
            "pitch_up_deg", Dice.rounded(pitchUpDeg),
            "mount_error",
                map(
                    "yaw_deg",
                    dice.within(0.5),
                    "pitch_deg",
                    dice.within(0.5),
                    "roll_deg",
                    dice.within(0.5)),
            "lamp_gain", dice.between(0.8, 1.4));
    if (condition.equals("fog")) {
      camera.put("visibility_m", dice.whole(200, 500));
    }
    return camera;
  }
}
