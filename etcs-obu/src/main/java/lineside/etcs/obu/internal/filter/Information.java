package lineside.etcs.obu.internal.filter;

import java.util.List;
import java.util.Map;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.diagnosis.InformationKind;

/** One piece of information, and the packet or the radio message that carries it. */
public record Information(InformationKind kind, Fields content) {
  /**
   * By NID_PACKET. Packets 49 and 80 go with the authority, and are no information of their own.
   */
  private static final Map<Integer, InformationKind> KINDS =
      Map.ofEntries(
          Map.entry(2, InformationKind.VERSION_ORDER),
          Map.entry(3, InformationKind.NATIONAL_VALUES),
          Map.entry(5, InformationKind.LINKING),
          Map.entry(6, InformationKind.VIRTUAL_BALISE_COVER),
          Map.entry(12, InformationKind.MOVEMENT_AUTHORITY),
          Map.entry(13, InformationKind.SR_DISTANCE_FROM_LOOP),
          Map.entry(15, InformationKind.MOVEMENT_AUTHORITY),
          Map.entry(16, InformationKind.REPOSITIONING),
          Map.entry(21, InformationKind.GRADIENT_PROFILE),
          Map.entry(27, InformationKind.STATIC_SPEED_PROFILE),
          Map.entry(39, InformationKind.TRACK_CONDITIONS),
          Map.entry(40, InformationKind.TRACK_CONDITIONS),
          Map.entry(41, InformationKind.LEVEL_TRANSITION_ORDER),
          Map.entry(42, InformationKind.SESSION_MANAGEMENT),
          Map.entry(45, InformationKind.RADIO_NETWORK),
          Map.entry(46, InformationKind.CONDITIONAL_LEVEL_ORDER),
          Map.entry(51, InformationKind.AXLE_LOAD_PROFILE),
          Map.entry(52, InformationKind.PERMITTED_BRAKING_DISTANCE),
          Map.entry(57, InformationKind.MA_REQUEST_PARAMETERS),
          Map.entry(58, InformationKind.POSITION_REPORT_PARAMETERS),
          Map.entry(64, InformationKind.TSR_INHIBITION),
          Map.entry(65, InformationKind.TSR),
          Map.entry(66, InformationKind.TSR_REVOCATION),
          Map.entry(67, InformationKind.BIG_METAL_MASSES),
          Map.entry(68, InformationKind.TRACK_CONDITIONS),
          Map.entry(69, InformationKind.TRACK_CONDITIONS),
          Map.entry(70, InformationKind.ROUTE_SUITABILITY),
          Map.entry(71, InformationKind.ADHESION),
          Map.entry(72, InformationKind.PLAIN_TEXT),
          Map.entry(76, InformationKind.FIXED_TEXT),
          Map.entry(79, InformationKind.GEOGRAPHICAL_POSITION),
          Map.entry(88, InformationKind.LEVEL_CROSSING),
          Map.entry(90, InformationKind.TRACK_AHEAD_FREE_TO_BORDER),
          Map.entry(131, InformationKind.RBC_TRANSITION_ORDER),
          Map.entry(132, InformationKind.DANGER_FOR_SHUNTING),
          Map.entry(133, InformationKind.RADIO_INFILL_AREA),
          Map.entry(134, InformationKind.END_OF_LOOP_MARKER),
          Map.entry(135, InformationKind.STOP_SHUNTING_ON_DESK_OPENING),
          Map.entry(137, InformationKind.STOP_IF_IN_SR),
          Map.entry(138, InformationKind.REVERSING_AREA),
          Map.entry(139, InformationKind.REVERSING_SUPERVISION),
          Map.entry(140, InformationKind.TRAIN_RUNNING_NUMBER),
          Map.entry(141, InformationKind.DEFAULT_GRADIENT),
          Map.entry(180, InformationKind.LSSMA_OFF),
          Map.entry(181, InformationKind.LS_FUNCTION_MARKER),
          Map.entry(254, InformationKind.DEFAULT_INFORMATION));

  /**
   * The information in a packet; none if it only accompanies another, or is not for the on-board.
   */
  public static List<Information> in(Packet packet) {
    InformationKind kind = KINDS.get(packet.number());
    if (packet.flag(Variable.Q_LSSMA)) {
      kind = InformationKind.LSSMA_ON;
    } else if (isForNationalSystem(packet)) {
      kind = InformationKind.OUTSIDE_DATA;
    }
    if (kind == null) {
      return List.of();
    }
    Information information = new Information(kind, packet);
    return packet.has(Variable.V_MAIN)
        ? List.of(information, new Information(InformationKind.SIGNALLING_SPEED, packet))
        : List.of(information);
  }

  /** Whether it is a packet 44 that names a national system (3.15.6.5). */
  public static boolean isForNationalSystem(Packet packet) {
    return packet.has(Variable.NID_XUSER) && packet.has(Variable.NID_NTC);
  }

  /** The content, for the kinds that come in a packet. */
  public Packet packet() {
    return (Packet) content;
  }
}
