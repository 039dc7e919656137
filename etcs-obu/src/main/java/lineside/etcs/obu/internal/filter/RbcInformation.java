package lineside.etcs.obu.internal.filter;

import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.D_TEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_DIR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.diagnosis.InformationKind;

/** The information in a message from an RBC (8.7). */
public final class RbcInformation {
  private static final int SHORTENING_REQUEST = 9;

  /** The messages that are information in themselves, by NID_MESSAGE. */
  private static final Map<Integer, InformationKind> KINDS =
      Map.ofEntries(
          Map.entry(2, InformationKind.SR_AUTHORISATION),
          Map.entry(6, InformationKind.TRIP_EXIT_RECOGNITION),
          Map.entry(SHORTENING_REQUEST, InformationKind.CO_OPERATIVE_SHORTENING),
          Map.entry(15, InformationKind.CONDITIONAL_STOP),
          Map.entry(16, InformationKind.UNCONDITIONAL_STOP),
          Map.entry(18, InformationKind.STOP_REVOCATION),
          Map.entry(27, InformationKind.SHUNTING_REFUSED),
          Map.entry(28, InformationKind.SHUNTING_AUTHORISED),
          Map.entry(34, InformationKind.TRACK_AHEAD_FREE_REQUEST),
          Map.entry(40, InformationKind.TRAIN_REJECTED),
          Map.entry(41, InformationKind.TRAIN_ACCEPTED),
          Map.entry(43, InformationKind.POSITION_CONFIRMED),
          Map.entry(45, InformationKind.CO_ORDINATE_ASSIGNMENT));

  /** The packets that mean something to a train that does not know where it is. */
  private static final Set<Integer> PLACELESS = Set.of(3, 42, 45, 49, 57, 58, 63, 64, 66, 140);

  private RbcInformation() {}

  /**
   * What holds for a train with this orientation in the message's LRBG (3.6.2.2.1).
   *
   * @param located whether the message names an LRBG
   */
  public static InformationSet in(
      RadioMessage message, Origin origin, Optional<Orientation> orientation, boolean located) {
    List<Packet> packets =
        message.packets().stream()
            .filter(p -> p.isKnown() && Orientation.isValid(p, orientation))
            .filter(
                p ->
                    located
                        || PLACELESS.contains(p.number())
                        || (p.has(D_TEXTDISPLAY) && p.isSpecial(D_TEXTDISPLAY))
                        || (p.has(D_LEVELTR) && p.isSpecial(D_LEVELTR)))
            .toList();
    InformationSet set = InformationSet.of(origin, packets);
    // A request to shorten carries an authority that is only proposed.
    List<Information> items =
        new ArrayList<>(message.number() == SHORTENING_REQUEST ? List.of() : set.items());
    InformationKind kind = KINDS.get(message.number());
    boolean applies =
        message.has(Q_DIR)
            ? located && isValid(message.get(Q_DIR), orientation)
            : message.number() != SHORTENING_REQUEST || !set.items().isEmpty();
    if (kind != null && applies) {
      items.add(new Information(kind, message));
    }
    return set.with(items);
  }

  private static boolean isValid(int direction, Optional<Orientation> orientation) {
    return direction == Direction.BOTH.raw()
        || orientation.equals(
            Optional.of(
                direction == Direction.NOMINAL.raw() ? Orientation.NOMINAL : Orientation.REVERSE));
  }
}
