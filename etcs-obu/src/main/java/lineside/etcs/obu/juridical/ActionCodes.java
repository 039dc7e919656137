package lineside.etcs.obu.juridical;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.DriverInput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.mode.Level;

/** M_DRIVER_ACTION (Subset-027 4.2.4.11). */
final class ActionCodes {
  private static final int ACKNOWLEDGED_LEVEL_0 = 6;
  private static final int SELECTED_LEVEL_0 = 34;
  private static final List<Level> LEVELS =
      List.of(Level.L0, Level.L1, Level.L2, Level.L3, Level.NTC);

  private static final Map<Class<? extends DriverAction>, Integer> PLAIN =
      Map.ofEntries(
          Map.entry(DriverAction.SelectShunting.class, 11),
          Map.entry(DriverAction.SelectNonLeading.class, 12),
          Map.entry(DriverAction.SelectOverride.class, 14),
          Map.entry(DriverAction.ContinueShunting.class, 15),
          Map.entry(DriverAction.ExitShunting.class, 17),
          Map.entry(DriverAction.Isolate.class, 18),
          Map.entry(DriverAction.Start.class, 19),
          Map.entry(DriverAction.OpenTrainData.class, 20),
          Map.entry(DriverAction.EnterTrainData.class, 21),
          Map.entry(DriverAction.ConfirmTrackAheadFree.class, 22),
          Map.entry(DriverAction.ConfirmIntegrity.class, 26),
          Map.entry(DriverAction.SelectLanguage.class, 29),
          Map.entry(DriverAction.EnterNationalSystem.class, 38));

  private ActionCodes() {}

  /**
   * Empty for an action that has no code.
   *
   * @param seen the display that the driver acted on
   */
  static Optional<Integer> of(DriverAction action, Screen seen) {
    if (action instanceof DriverAction.Acknowledge acknowledge) {
      return Optional.of(of(acknowledge.request(), seen));
    } else if (action instanceof DriverAction.EnterLevel entry) {
      return Optional.of(SELECTED_LEVEL_0 + LEVELS.indexOf(entry.level()));
    } else if (action instanceof DriverAction.Show show) {
      return Optional.of(
          switch (show.what()) {
            case SUPERVISION_LIMITS -> show.shown() ? 27 : 25;
            case GEOGRAPHICAL_POSITION -> show.shown() ? 30 : 33;
            case TUNNEL_STOPPING_AREAS -> show.shown() ? 39 : 40;
          });
    }
    return Optional.ofNullable(PLAIN.get(action.getClass()));
  }

  private static int of(Acknowledgement request, Screen seen) {
    Status status = seen.status();
    return switch (request) {
      case ON_SIGHT -> 0;
      case SHUNTING -> 1;
      case TRIP -> 2;
      case STAFF_RESPONSIBLE -> 3;
      case UNFITTED -> 4;
      case REVERSING -> 5;
      case LEVEL ->
          ACKNOWLEDGED_LEVEL_0 + LEVELS.indexOf(status.announcedLevel().orElse(status.level()));
      case LIMITED_SUPERVISION -> 13;
      case BRAKE -> 16;
      case TEXT -> seen.offered().contains(DriverInput.ACK_FIXED_TEXT) ? 24 : 23;
      case NATIONAL_SYSTEM -> 28;
    };
  }
}
