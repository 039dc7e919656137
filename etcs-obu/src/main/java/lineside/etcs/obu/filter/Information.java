package lineside.etcs.obu.filter;

import java.util.List;
import java.util.Map;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Variable;

/** One piece of information, and the packet that carries it. */
public record Information(InformationKind kind, Packet packet) {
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
          Map.entry(16, InformationKind.REPOSITIONING),
          Map.entry(21, InformationKind.GRADIENT_PROFILE),
          Map.entry(27, InformationKind.STATIC_SPEED_PROFILE),
          Map.entry(41, InformationKind.LEVEL_TRANSITION_ORDER),
          Map.entry(46, InformationKind.CONDITIONAL_LEVEL_ORDER),
          Map.entry(51, InformationKind.AXLE_LOAD_PROFILE),
          Map.entry(52, InformationKind.PERMITTED_BRAKING_DISTANCE),
          Map.entry(65, InformationKind.TSR),
          Map.entry(66, InformationKind.TSR_REVOCATION),
          Map.entry(67, InformationKind.BIG_METAL_MASSES),
          Map.entry(68, InformationKind.TRACK_CONDITIONS),
          Map.entry(71, InformationKind.ADHESION),
          Map.entry(88, InformationKind.LEVEL_CROSSING),
          Map.entry(132, InformationKind.DANGER_FOR_SHUNTING),
          Map.entry(137, InformationKind.STOP_IF_IN_SR),
          Map.entry(141, InformationKind.DEFAULT_GRADIENT),
          Map.entry(254, InformationKind.DEFAULT_INFORMATION));

  /** The information in a packet; none if the on-board has no function for it. */
  public static List<Information> in(Packet packet) {
    InformationKind kind = KINDS.get(packet.number());
    if (kind == null) {
      return List.of();
    }
    Information information = new Information(kind, packet);
    return packet.has(Variable.V_MAIN)
        ? List.of(information, new Information(InformationKind.SIGNALLING_SPEED, packet))
        : List.of(information);
  }
}
