package lineside.etcs.obu.internal.cycle.state;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.internal.monitoring.SpeedRestriction;
import lineside.etcs.obu.mode.Level;

/** The STM max speed and the STM system speed (3.11.2.2 g and h), with their filters of 4.8. */
public final class NationalSpeeds {
  private static final double EVERYWHERE = Double.POSITIVE_INFINITY;
  private int nidNtc;
  private double maxMps = EVERYWHERE;
  private double systemMps = EVERYWHERE;
  private double systemM;

  /** 4.8.3.2, 4.8.4.2. Under another national system only the max speed is kept. */
  public void accept(Input.NationalSpeedLimits given, Unit unit) {
    boolean byMode =
        switch (unit.mode) {
          case FS, LS, SR, OS, UN, TR, SN -> true;
          case SB -> unit.deskOpen;
          case PT -> unit.level().usesRbc() && unit.radio.tripExitRecognised;
          default -> false;
        };
    if (byMode
        && !unit.isUnder(given.nidNtc())
        && unit.levelTransition.borderOf(given.nidNtc()).isPresent()) {
      nidNtc = given.nidNtc();
      maxMps = given.maxSpeedMps();
      systemMps = unit.level() == Level.NTC ? EVERYWHERE : given.systemSpeedMps();
      systemM = given.systemDistanceM();
    }
  }

  /** The speeds go with the order that they belong to, unless that has been carried out. */
  public void advance(Unit unit) {
    boolean waits =
        unit.isUnder(nidNtc)
            ? unit.nationalCommand == null
            : unit.levelTransition.borderOf(nidNtc).isPresent();
    if (!waits) {
      clear();
    }
  }

  /** 4.10. */
  void clear() {
    maxMps = EVERYWHERE;
    systemMps = EVERYWHERE;
  }

  /** What holds now. Under another national system nothing does before the border. */
  public List<SpeedRestriction> restrictions(Unit unit) {
    List<SpeedRestriction> all = new ArrayList<>();
    if (unit.isUnder(nidNtc)) {
      all.add(SpeedRestriction.everywhere(SpeedRestriction.Kind.NATIONAL_SYSTEM, maxMps));
    } else if (unit.level() != Level.NTC) {
      unit.levelTransition
          .borderOf(nidNtc)
          .ifPresent(
              border -> {
                double fromM = border.againstMaxM();
                all.add(restriction(fromM, EVERYWHERE, maxMps));
                all.add(restriction(fromM - systemM, border.againstMinM(), systemMps));
              });
    }
    all.removeIf(each -> each.speedMps() == EVERYWHERE);
    return all;
  }

  private static SpeedRestriction restriction(double fromM, double toM, double speedMps) {
    return new SpeedRestriction(SpeedRestriction.Kind.NATIONAL_SYSTEM, fromM, toM, speedMps, false);
  }
}
