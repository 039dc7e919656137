package lineside.etcs.obu.dmi;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.monitoring.SupervisionStatus;

/**
 * The sounds of the driver's display (DMI specification 14.3), in the order of Subset-027's bits.
 */
public enum Sound {
  /** Sinfo, played once. */
  INFORMATION,
  /** S1, played once. */
  OVERSPEED,
  /** S2, played for as long as the Warning status lasts. */
  WARNING;

  /** The sounds to play in a cycle, given the display of the cycle before. */
  public static Set<Sound> between(Screen before, Screen now) {
    Set<Sound> sounds = EnumSet.noneOf(Sound.class);
    if (!now.shown().contains(DriverOutput.MODE)) {
      return sounds;
    }
    if (isAsked(before, now)
        || isToldOfTarget(before, now)
        || isReleased(before, now)
        || hasImportantText(now)) {
      sounds.add(INFORMATION);
    }
    // DMI 7.4.3.3: exceeding a ceiling alone makes no sound.
    if (has(now, SupervisionStatus.OVERSPEED)
        && !has(before, SupervisionStatus.OVERSPEED)
        && monitoring(now) == Monitoring.TARGET) {
      sounds.add(OVERSPEED);
    }
    if (has(now, SupervisionStatus.WARNING)) {
      sounds.add(WARNING);
    }
    return sounds;
  }

  /** DMI 5.4.1.5. */
  private static boolean isAsked(Screen before, Screen now) {
    Optional<Acknowledgement> asked = now.status().acknowledgement();
    return asked.isPresent() && !asked.equals(before.status().acknowledgement());
  }

  /** DMI 7.4.1.1, 7.5.1.1, 8.2.2.5.7. */
  private static boolean isToldOfTarget(Screen before, Screen now) {
    boolean begins =
        monitoring(now) != Monitoring.CEILING && monitoring(before) == Monitoring.CEILING;
    boolean changes =
        monitoring(now) == Monitoring.TARGET
            && now.status().supervision().orElseThrow().display().targetChanged();
    return ((begins || changes) && now.status().mode() != Mode.LS)
        || (now.shown().contains(DriverOutput.TIME_TO_INDICATION)
            && !before.shown().contains(DriverOutput.TIME_TO_INDICATION));
  }

  /** DMI 8.2.2.3.6. */
  private static boolean isReleased(Screen before, Screen now) {
    return before.shown().contains(DriverOutput.BRAKE)
        && !now.shown().contains(DriverOutput.BRAKE)
        && before.status().acknowledgement().isEmpty();
  }

  private static boolean hasImportantText(Screen now) {
    return now.status().events().stream()
        .anyMatch(
            e ->
                e instanceof Event.TextChanged change
                    && change.shown()
                    && change.text().important());
  }

  private static boolean has(Screen screen, SupervisionStatus status) {
    return screen.status().supervision().filter(found -> found.status() == status).isPresent();
  }

  private static Monitoring monitoring(Screen screen) {
    return screen.status().supervision().map(Supervision::monitoring).orElse(Monitoring.CEILING);
  }
}
