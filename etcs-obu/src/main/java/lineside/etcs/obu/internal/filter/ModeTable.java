package lineside.etcs.obu.internal.filter;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.mode.Mode;

/** The third filter: what is accepted by mode (4.8.4). */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the table's columns
public final class ModeTable {
  /** The columns are NP SB PS SH FS LS SR OS SL NL UN TR PT SF IS SN RV. */
  private static final Map<InformationKind, List<Cell>> ROWS =
      Cell.table(
          """
      NATIONAL_VALUES               - A2   A  A  A  A  A  A  A  A  A  A  A1   - - A  A
      LINKING                       - A2,4 R  R  A  A  A  A  R  A  A  R  A1   - - A  R
      SIGNALLING_SPEED              - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      MOVEMENT_AUTHORITY            - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      REPOSITIONING                 - R    R  R  A  A  R  A  R  R  R  R  R    - - R  R
      GRADIENT_PROFILE              - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      STATIC_SPEED_PROFILE          - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      AXLE_LOAD_PROFILE             - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      LEVEL_TRANSITION_ORDER        - A2   A7 A7 A  A  A  A  A  A  A  A  A1,5 - - A  R
      CONDITIONAL_LEVEL_ORDER       - A2   A7 A7 A  A  A  A  A  A  A  A  A1,5 - - A  R
      SESSION_MANAGEMENT            - A    A3 A3 A  A  A  A  A  A  A  A  A1   - - A  A
      RADIO_NETWORK                 - A2   A  A  A  A  A  A  A  A  A  A  A1   - - A  A
      MA_REQUEST_PARAMETERS         - A2   R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      POSITION_REPORT_PARAMETERS    - A2   R  R  A  A  A  A  R  A  A  R  A1   - - A  A
      SR_AUTHORISATION              - A2,4 R  R  R  R  A  R  R  R  R  R  A1   - - R  R
      STOP_IF_IN_SR                 - R    R  R  R  R  A  R  R  R  R  R  R    - - R  R
      SR_DISTANCE_FROM_LOOP         - R    R  R  R  R  A6 R  R  R  R  R  R    - - R  R
      TSR                           - A2,4 R  R  A  A  A  A  R  R  A  A  A1   - - A  R
      TSR_REVOCATION                - A2,4 R  R  A  A  A  A  R  R  A  A  A1   - - A  R
      TSR_INHIBITION                - A2   R  R  A  A  A  A  R  R  A  A  A1   - - A  R
      DEFAULT_GRADIENT              - A2,4 R  R  A  A  A  A  R  R  A  A  A1   - - A  R
      ROUTE_SUITABILITY             - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      ADHESION                      - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      PLAIN_TEXT                    - A2   R  R  A  A  A  A  R  R  A  A  A1   - - A  A
      FIXED_TEXT                    - A2   R  R  A  A  A  A  R  R  A  A  A1   - - A  A
      GEOGRAPHICAL_POSITION         - A2   R  R  A  A  A  A  R  A  A  A  A1   - - A  R
      RBC_TRANSITION_ORDER          - A2,4 A8 A8 A  A  A  A  A  A  R  A  A1   - - R  R
      DANGER_FOR_SHUNTING           - R    R  A  R  R  R  R  R  R  R  R  R    - - R  R
      STOP_SHUNTING_ON_DESK_OPENING - R    A  R  R  R  R  R  R  R  R  R  R    - - R  R
      RADIO_INFILL_AREA             - R    R  R  A  A  A  A  R  R  R  R  R    - - R  R
      RIU_SESSION                   - R    R  R  A  A  A  A  R  R  R  R  R    - - R  R
      END_OF_LOOP_MARKER            - R    R  A  A  A  A  A  A  A  A  A  R    - - A  A
      CO_ORDINATE_ASSIGNMENT        - A2   R  R  R  R  A  R  R  A  A  R  A1   - - A  R
      INFILL_REFERENCE              - R    R  R  A  A  R  R  R  R  R  R  R    - - R  R
      TRACK_CONDITIONS              - A2,4 R  R  A  A  A  A  R  A  A  A  A1   - - A  R
      STOPPING_CONDITIONS           - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      BIG_METAL_MASSES              - A2,4 A  A  A  A  A  A  A  A  A  A  A1   - - A  R
      LOCATION_IDENTITY             - A2   A  A  A  A  A  A  A  A  A  A  A    - - A  A
      TRIP_EXIT_RECOGNITION         - R    R  R  R  R  R  R  R  R  R  R  A    - - R  R
      TRAIN_DATA_ACKNOWLEDGEMENT    - A2   R  R  A  A  A  A  R  R  A  A  A    - - A  A
      CO_OPERATIVE_SHORTENING       - R    R  R  A  A  R  A  R  R  R  R  R    - - R  R
      UNCONDITIONAL_STOP            - A2   R  R  A  A  A  A  R  R  A  R  R    - - A  R
      CONDITIONAL_STOP              - R    R  R  A  A  R  A  R  R  A  R  R    - - A  R
      STOP_REVOCATION               - R    R  R  A  A  R  A  R  R  R  R  A1   - - R  R
      SHUNTING_REFUSED              - A2   R  R  A  A  A  A  R  R  R  R  A1   - - R  R
      SHUNTING_AUTHORISED           - A2   R  R  A  A  A  A  R  R  R  R  A1   - - R  R
      TRACKSIDE_VERSION             - A    A  A  A  A  A  A  A  A  A  A  A    - - A  A
      VERSION_ORDER                 - A    A  A  A  A  A  A  A  A  A  A  A    - - A  A
      TRACK_AHEAD_FREE_REQUEST      - A2   R  R  R  A  A  A  R  R  R  R  A1   - - R  R
      TRAIN_RUNNING_NUMBER          - A2   R  R  A  A  A  A  R  A  R  A  A    - - R  A
      SESSION_END_ACKNOWLEDGEMENT   - A    A  A  A  A  A  A  A  A  A  A  A    - - A  A
      TRAIN_REJECTED                - A2   R  R  R  R  R  R  R  R  R  R  R    - - R  R
      TRAIN_ACCEPTED                - A2   R  R  R  R  R  R  R  R  R  R  R    - - R  R
      POSITION_CONFIRMED            - A2   R  R  R  R  R  R  R  R  R  R  R    - - R  R
      REVERSING_AREA                - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  A
      REVERSING_SUPERVISION         - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  A
      DEFAULT_INFORMATION           - A2   A  A  A  A  A  A  A  A  A  A  A    - - A  A
      TRACK_AHEAD_FREE_TO_BORDER    - A2   R  R  A  A  A  A  R  R  A  A  A    - - A  R
      PERMITTED_BRAKING_DISTANCE    - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      LEVEL_CROSSING                - A2,4 R  R  A  A  A  A  R  R  A  R  A1   - - A  R
      VIRTUAL_BALISE_COVER          - A    A  A  A  A  A  A  A  A  A  A  A    - - A  A
      LS_FUNCTION_MARKER            - A    A  A  A  A  A  A  A  A  A  A  A    - - A  A
      LSSMA_ON                      - R    R  R  A9 A  A9 A9 R  R  A9 R  R    - - A9 R
      LSSMA_OFF                     - R    R  R  R  A  R  R  R  R  R  R  R    - - R  R
      OUTSIDE_DATA                  - A    A  A  A  A  A  A  A  A  A  A  A    - - A  A
      """);

  private ModeTable() {}

  /** The table's entry. */
  public static Cell cell(InformationKind kind, Mode mode) {
    return Objects.requireNonNull(ROWS.get(kind)).get(mode.ordinal());
  }
}
