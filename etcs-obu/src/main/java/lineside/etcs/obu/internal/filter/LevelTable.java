package lineside.etcs.obu.internal.filter;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.mode.Level;

/** The first filter: what is accepted by level and transmission medium (4.8.3.1). */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the table's columns
public final class LevelTable {
  /** Levels 0, NTC, 1, 2 and 3: from a balise, loop or infill unit, then from the RBC. */
  private static final Map<InformationKind, List<Cell>> ROWS =
      Cell.table(
          """
      NATIONAL_VALUES               A    A    A    A    A    | R2 R2 R2 A      A
      LINKING                       R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      SIGNALLING_SPEED              R1   R1   A    R1   R1   | -  -  -  -      -
      MOVEMENT_AUTHORITY            R1   R1   A4   R1   R1   | R2 R2 R2 A3,4,5 A3,4,5
      REPOSITIONING                 R    R    A    R    R    | -  -  -  -      -
      GRADIENT_PROFILE              R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      STATIC_SPEED_PROFILE          R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      AXLE_LOAD_PROFILE             R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      LEVEL_TRANSITION_ORDER        A    A    A    A    A    | A  A  A  A      A
      CONDITIONAL_LEVEL_ORDER       A11  A11  A11  A11  A11  | -  -  -  -      -
      SESSION_MANAGEMENT            A    A    A    A14  A14  | A  A  A  A      A
      RADIO_NETWORK                 A    A    A    A    A    | A  A  A  A      A
      MA_REQUEST_PARAMETERS         -    -    -    -    -    | A  A  A  A      A
      POSITION_REPORT_PARAMETERS    -    -    -    -    -    | A  A  A  A      A
      SR_AUTHORISATION              -    -    -    -    -    | R  R  R  A3     A3
      STOP_IF_IN_SR                 R    R    A    A    A    | -  -  -  -      -
      SR_DISTANCE_FROM_LOOP         R    R    A    R    R    | -  -  -  -      -
      TSR                           A    R1,2 A    A8   A8   | R2 R2 R2 A3     A3
      TSR_REVOCATION                A    R1,2 A    A    A    | R2 R2 R2 A3     A3
      TSR_INHIBITION                -    -    -    -    -    | R2 R2 R2 A      A
      DEFAULT_GRADIENT              A    R1,2 A    A    A    | -  -  -  -      -
      ROUTE_SUITABILITY             R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      ADHESION                      R1   R1   A    R    R    | R2 R2 R2 A      A
      PLAIN_TEXT                    A    R1,2 A    A    A    | R2 R2 R2 A12    A12
      FIXED_TEXT                    A    R1,2 A    A    A    | R2 R2 R2 A12    A12
      GEOGRAPHICAL_POSITION         A    R1,2 A    A    A    | R2 R2 R2 A      A
      RBC_TRANSITION_ORDER          R    R    R    A    A    | R  R  R  A3     A3
      DANGER_FOR_SHUNTING           A13  A13  A    A    A    | -  -  -  -      -
      STOP_SHUNTING_ON_DESK_OPENING A    A    A    A    A    | -  -  -  -      -
      RADIO_INFILL_AREA             R    R    A    R1   R1   | -  -  -  -      -
      RIU_SESSION                   R    R    A    R    R    | -  -  -  -      -
      END_OF_LOOP_MARKER            A    A    A    A    A    | -  -  -  -      -
      CO_ORDINATE_ASSIGNMENT        -    -    -    -    -    | A10 A10 A10 A10    A10
      INFILL_REFERENCE              R    R    A    R1   R1   | -  -  -  -      -
      TRACK_CONDITIONS              R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      STOPPING_CONDITIONS           R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      BIG_METAL_MASSES              A    A    A    A    A    | -  -  -  -      -
      LOCATION_IDENTITY             A    A    A    A    A    | -  -  -  -      -
      TRIP_EXIT_RECOGNITION         -    -    -    -    -    | R  R  R  A      A
      TRAIN_DATA_ACKNOWLEDGEMENT    -    -    -    -    -    | A  A  A  A      A
      CO_OPERATIVE_SHORTENING       -    -    -    -    -    | R  R  R  A3,4,5 A3,4,5
      UNCONDITIONAL_STOP            -    -    -    -    -    | R2 R2 R2 A      A
      CONDITIONAL_STOP              -    -    -    -    -    | R2 R2 R2 A      A
      STOP_REVOCATION               -    -    -    -    -    | R  R  R  A      A
      SHUNTING_REFUSED              -    -    -    -    -    | R  R  R  A3     A3
      SHUNTING_AUTHORISED           -    -    -    -    -    | R  R  R  A3     A3
      TRACKSIDE_VERSION             A    A    A    A    A    | A  A  A  A      A
      VERSION_ORDER                 A    A    A    A    A    | -  -  -  -      -
      TRACK_AHEAD_FREE_REQUEST      -    -    -    -    -    | R  R  R  A3     A3
      TRAIN_RUNNING_NUMBER          -    -    -    -    -    | R  R  R  A      A
      SESSION_END_ACKNOWLEDGEMENT   A    A    A    A    A    | A  A  A  A      A
      TRAIN_REJECTED                -    -    -    -    -    | R  R  R  A      A
      TRAIN_ACCEPTED                -    -    -    -    -    | R  R  R  A      A
      POSITION_CONFIRMED            -    -    -    -    -    | R  R  R  A      A
      REVERSING_AREA                R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      REVERSING_SUPERVISION         R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      DEFAULT_INFORMATION           A    A    A    A    A    | -  -  -  -      -
      TRACK_AHEAD_FREE_TO_BORDER    A9   A9   A9   R    R    | -  -  -  -      -
      PERMITTED_BRAKING_DISTANCE    R1   R1   A    R1   R1   | R2 R2 R2 A3     A3
      LEVEL_CROSSING                R1,2 R1,2 A    A    A    | R2 R2 R2 A3     A3
      VIRTUAL_BALISE_COVER          A    A    A    A    A    | -  -  -  -      -
      LS_FUNCTION_MARKER            A    A    A    A    A    | -  -  -  -      -
      LSSMA_ON                      R1   R1   A    R1   R1   | R2 R2 R2 A3,5   A3,5
      LSSMA_OFF                     R    R    A    R    R    | R  R  R  A      A
      OUTSIDE_DATA                  A    A    A    A    A    | A  A  A  A      A
      """);

  private LevelTable() {}

  /** The table's entry. */
  public static Cell cell(InformationKind kind, boolean fromRbc, Level level) {
    int column = (fromRbc ? Level.values().length : 0) + level.ordinal();
    return Objects.requireNonNull(ROWS.get(kind)).get(column);
  }
}
