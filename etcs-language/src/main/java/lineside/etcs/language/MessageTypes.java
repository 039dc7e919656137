package lineside.etcs.language;

import static lineside.etcs.language.MessageType.report;
import static lineside.etcs.language.MessageType.toTrack;
import static lineside.etcs.language.MessageType.toTrain;
import static lineside.etcs.language.Variable.D_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.D_TAFDISPLAY;
import static lineside.etcs.language.Variable.L_TAFDISPLAY;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_TEXTMESSAGE;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.Q_INFILL;
import static lineside.etcs.language.Variable.Q_MARQSTREASON;
import static lineside.etcs.language.Variable.Q_ORIENTATION;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_STATUS;
import static lineside.etcs.language.Variable.Q_TRACKDEL;
import static lineside.etcs.language.Variable.T_TRAIN;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The radio messages of Subset-026 8.6 and 8.7, and how version 1 differs (6.5.1.6). */
final class MessageTypes {
  /** 8.4.4.4.1.1. */
  private static final Set<Integer> COMMON =
      Set.of(
          3, 5, 39, 40, 41, 42, 44, 45, 51, 52, 57, 58, 64, 65, 66, 68, 69, 70, 71, 72, 76, 79, 88,
          131, 138, 139, 140, 180);

  /** 6.5.1.6.6, and packet 76, which 6.6.3.2.3 rejects on its own. */
  private static final Set<Integer> COMMON_1 =
      Set.of(
          3, 5, 39, 41, 42, 44, 45, 51, 57, 58, 65, 66, 68, 70, 71, 72, 76, 79, 131, 138, 139, 140,
          203, 206, 207, 239);

  private static final List<MessageType> VERSION_2 =
      List.of(
          toTrain(2, "staff responsible authorisation", Q_SCALE, D_SR).allows(63),
          toTrain(3, "movement authority").needs(15).allows(21, 27, 49, 80).allows(COMMON),
          toTrain(6, "exit from trip recognised"),
          toTrain(8, "train data acknowledged", T_TRAIN),
          toTrain(9, "request to shorten the authority").needs(15).allows(49, 80),
          toTrain(15, "conditional emergency stop", NID_EM, Q_SCALE, D_REF, Q_DIR, D_EMERGENCYSTOP),
          toTrain(16, "unconditional emergency stop", NID_EM),
          toTrain(18, "emergency stop revoked", NID_EM),
          toTrain(24, "general message").allows(21, 27, 143, 254).allows(COMMON),
          toTrain(27, "shunting refused", T_TRAIN),
          toTrain(28, "shunting authorised", T_TRAIN).allows(3, 44, 49),
          toTrain(32, "system version", M_VERSION),
          toTrain(33, "authority from a shifted reference", Q_SCALE, D_REF)
              .needs(15)
              .allows(21, 27, 49, 80)
              .allows(COMMON),
          toTrain(
              34, "track ahead free request", Q_SCALE, D_REF, Q_DIR, D_TAFDISPLAY, L_TAFDISPLAY),
          toTrain(37, "infill authority")
              .needs(136)
              .needs(12)
              .allows(
                  5, 21, 27, 39, 40, 41, 44, 49, 51, 52, 65, 66, 68, 69, 70, 71, 80, 88, 138, 139),
          toTrain(39, "end of session acknowledged"),
          toTrain(40, "train rejected"),
          toTrain(41, "train accepted"),
          toTrain(43, "start position confirmed"),
          toTrain(45, "orientation assigned", Q_ORIENTATION),
          report(129, "train data").needs(11),
          report(130, "shunting request"),
          report(132, "authority request", Q_MARQSTREASON).allows(9),
          report(136, "position report").allows(4, 5, 44),
          report(137, "shortening granted", T_TRAIN),
          report(138, "shortening rejected", T_TRAIN),
          toTrack(146, "acknowledgement", T_TRAIN),
          report(147, "emergency stop acknowledged", NID_EM, Q_EMERGENCYSTOP),
          report(149, "track ahead free granted"),
          report(150, "end of mission"),
          report(153, "radio infill request", NID_C, NID_BG, Q_INFILL),
          toTrack(154, "no compatible version"),
          toTrack(155, "start of session"),
          toTrack(156, "end of session"),
          report(157, "start of mission position report", Q_STATUS).allows(4, 5, 44),
          report(158, "text acknowledged", NID_TEXTMESSAGE),
          toTrack(159, "session established").needs(2, 3));

  private static final int NOT_IN_VERSION_1 = 158;

  private static final List<MessageType> DIFFERENT_IN_VERSION_1 =
      List.of(
          toTrain(3, "movement authority").needs(15).allows(21, 27, 49, 80).allows(COMMON_1),
          toTrain(9, "request to shorten the authority").needs(15).allows(80),
          toTrain(15, "conditional emergency stop", NID_EM, Q_SCALE, Q_DIR, D_EMERGENCYSTOP),
          toTrain(24, "general message").allows(21, 27, 254).allows(COMMON_1),
          toTrain(28, "shunting authorised", T_TRAIN).allows(49).allows(COMMON_1),
          toTrain(33, "authority from a shifted reference", Q_SCALE, D_REF)
              .needs(15)
              .allows(21, 27, 80)
              .allows(COMMON_1),
          toTrain(34, "track ahead free request", Q_SCALE, Q_DIR, D_TAFDISPLAY, L_TAFDISPLAY),
          toTrain(37, "infill authority")
              .needs(136)
              .needs(12)
              .allows(5, 21, 27, 39, 41, 44, 51, 65, 66, 68, 70, 71, 80, 138, 139, 206, 207, 239),
          report(132, "authority request", Q_TRACKDEL).allows(9),
          report(136, "position report").allows(4, 44),
          report(157, "start of mission position report", Q_STATUS).allows(4, 44),
          toTrack(159, "session established").needs(3));

  private MessageTypes() {}

  static Optional<MessageType> find(long number, SystemVersion version) {
    if (version.x() != 1) {
      return find(number, VERSION_2);
    }
    Optional<MessageType> different = find(number, DIFFERENT_IN_VERSION_1);
    return different.isPresent() || number == NOT_IN_VERSION_1
        ? different
        : find(number, VERSION_2);
  }

  private static Optional<MessageType> find(long number, List<MessageType> table) {
    for (MessageType type : table) {
      if (type.number() == number) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }
}
