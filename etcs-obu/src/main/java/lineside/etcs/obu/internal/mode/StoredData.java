package lineside.etcs.obu.internal.mode;

import lineside.etcs.obu.mode.Mode;

/**
 * Everything that the on-board stores, and what happens to it on entering a mode (4.10) and in the
 * situations of A.3.4.
 *
 * <p>A row has a letter per mode, grouped as {@code NP SB PS SH | FS LS SR OS | SL NL UN | TR PT |
 * SF IS | SN RV}: D deleted, R reset, V to be revalidated, a dot unchanged, a dash not relevant.
 * Then come whether it is cut back with a shortened authority, and the letter for a desk that is
 * closed during start of mission.
 */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the table's columns
public enum StoredData {
  NATIONAL_VALUES(".... .... ... .. -- ..", false, '.'),
  ANNOUNCED_NATIONAL_VALUES("D... .... ... .. -- ..", true, 'D'),
  LINKING("DDDD ..D. DDD D. -- DD", true, 'D'),
  MOVEMENT_AUTHORITY("DDDD ..D. DDD D. -- DD", true, 'D'),
  GRADIENT_PROFILE("DDDD ..D. DDD D. -- DD", true, 'D'),
  STATIC_SPEED_PROFILE("DDDD ..D. DDD D. -- DD", true, 'D'),
  AXLE_LOAD_PROFILE("DDDD ..D. DDD D. -- DD", true, 'D'),
  STM_MAX_SPEED("DDDD ..D. DD. .. -- .D", false, 'D'),
  STM_SYSTEM_SPEED("DDDD ..D. DD. .. -- .D", false, 'D'),
  LEVEL_TRANSITION_ORDER("DD.D ..D. DDD .. -- DD", false, 'D'),
  STOP_SHUNTING_ON_DESK_OPENING("DD.. .... D.. .. -- ..", false, '.'),
  SHUNTING_GROUPS("DD.. ..D. DDD D. -- DD", true, 'D'),
  MA_REQUEST_PARAMETERS("D... .... ... .. -- ..", false, '.'),
  POSITION_REPORT_PARAMETERS("D... .... ... .. -- ..", false, '.'),
  STAFF_RESPONSIBLE_LIMITS("DDDD DD.D DDD D. -- DD", false, 'D'),
  TEMPORARY_RESTRICTIONS("DDDD .... DD. .. -- DD", false, 'D'),
  TSR_INHIBITION("DDDD ..D. DDD .. -- DD", false, 'D'),
  DEFAULT_GRADIENT("DDDD .... DD. .. -- DD", false, 'D'),
  SIGNALLING_SPEED("DDDD ..D. DDD D. -- DD", true, 'D'),
  ROUTE_SUITABILITY("DDDD ..D. DDD D. -- DD", true, 'D'),
  TRACKSIDE_ADHESION("RRRR .... RR. .. -- R.", false, 'D'),
  DRIVER_ADHESION("RRRR .... RR. .. -- ..", false, 'D'),
  PLAIN_TEXT("DDDD .... DD. .. -- D.", true, 'D'),
  FIXED_TEXT("DDDD .... DD. .. -- D.", true, 'D'),
  GEOGRAPHICAL_POSITION("D.DD .... D.. .. -- DD", false, '.'),
  MODE_PROFILE("DDDD ..D. DDD D. -- DD", true, 'D'),
  RBC_TRANSITION_ORDER("DDDD ..D. DDD D. -- DD", true, 'D'),
  RADIO_INFILL_AREA("DDDD ..DD DDD D. -- DD", true, 'D'),
  END_OF_LOOP_MARKER("V... .... ... .. -- ..", false, '.'),
  TRACK_CONDITIONS("RRRR ..R. R.R .. -- RR", true, 'R'),
  STOPPING_CONDITIONS("RRRR ..R. RRR RR -- RR", true, 'R'),
  BIG_METAL_MASSES("RRRR ..R. R.. .. -- .R", true, 'R'),
  UNCONDITIONAL_STOPS("DDDD ..D. DDD .. -- DD", false, 'D'),
  CONDITIONAL_STOPS("DDDD ..D. DDD .. -- DD", false, 'D'),
  TRAIN_POSITION("V... .... ... .. -- ..", false, '.'),
  TRAIN_DATA("DV.V .... ... .. -- ..", false, 'V'),
  LEVEL("V... .... ... .. -- ..", false, '.'),
  LEVEL_PRIORITIES("V... .... ... .. -- ..", false, '.'),
  DRIVER_ID("DV.. .... D.. .. -- ..", false, 'V'),
  RADIO_NETWORK(".... .... ... .. -- ..", false, '.'),
  RBC_CONTACT("V... .... ... .. -- ..", false, '.'),
  TRAIN_RUNNING_NUMBER("DV.. .... D.. .. -- ..", false, 'V'),
  REVERSING_AREA("DDDD ..D. DDD D. -- D.", true, 'D'),
  REVERSING_SUPERVISION("DDDD ..D. DDD D. -- D.", false, 'D'),
  TRACK_AHEAD_FREE_REQUEST("DDDD DD.. DDD D. -- DD", false, 'D'),
  PERMITTED_BRAKING_DISTANCE("DDDD ..D. DDD D. -- DD", true, 'D'),
  LEVEL_CROSSINGS("DDDD ..D. DDD D. -- DD", false, 'D'),
  RADIO_SYSTEM_VERSION("D... .... ... .. -- ..", false, '.'),
  OPERATED_SYSTEM_VERSION(".... .... ... .. -- ..", false, '.'),
  VIRTUAL_BALISE_COVERS(".... .... ... .. -- ..", false, '.'),
  LANGUAGE(".... .... ... .. -- ..", false, '.'),
  LS_FUNCTION_MARKER(".... .... ... .. -- ..", false, '.'),
  LSSMA_TOGGLE("DDDD D.DD DDD D. -- DD", false, 'D');

  private final String onEntry;
  private final boolean shortened;
  private final char onDeskClosure;

  StoredData(String onEntry, boolean shortened, char onDeskClosure) {
    this.onEntry = onEntry.replace(" ", "");
    this.shortened = shortened;
    this.onDeskClosure = onDeskClosure;
  }

  /** What a table does to stored data. Resetting is deleting, since absent data has a default. */
  public enum Fate {
    UNCHANGED,
    DELETED,
    TO_BE_REVALIDATED
  }

  /** 4.10.1.3. */
  public Fate onEntering(Mode entered, Mode left) {
    boolean keptFromShunting =
        (left == Mode.SH && (entered == Mode.SB || entered == Mode.NL))
            || (left == Mode.PS
                && (entered == Mode.SB || entered == Mode.SH || entered == Mode.SL));
    if (this == LEVEL_TRANSITION_ORDER && keptFromShunting) {
      return Fate.UNCHANGED; // exceptions [1] and [2]
    }
    return fate(onEntry.charAt(entered.ordinal()));
  }

  /** Whether it is deleted beyond the new end in every situation of A.3.4.1.2 but k). */
  public boolean isShortened() {
    return shortened;
  }

  /** A.3.4.1.2 k). */
  public Fate onDeskClosedInStartOfMission() {
    return fate(onDeskClosure);
  }

  private static Fate fate(char letter) {
    return switch (letter) {
      case 'D', 'R' -> Fate.DELETED;
      case 'V' -> Fate.TO_BE_REVALIDATED;
      default -> Fate.UNCHANGED;
    };
  }
}
