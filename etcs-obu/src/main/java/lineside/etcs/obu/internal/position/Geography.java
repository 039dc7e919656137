package lineside.etcs.obu.internal.position;

import static lineside.etcs.language.Variable.D_POSOFF;
import static lineside.etcs.language.Variable.M_POSITION;
import static lineside.etcs.language.Variable.Q_MPOSITION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import lineside.etcs.language.Fields;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.train.Cab;
import org.jspecify.annotations.Nullable;

/** The track kilometre of the front end (3.6.6). */
public final class Geography {
  private final Map<GroupId, List<Fields>> announced = new HashMap<>();
  private final List<Mark> ahead = new ArrayList<>();
  private @Nullable Mark applicable;

  /**
   * A track kilometre reference whose group has been passed.
   *
   * @param valueM empty for an order to stop counting
   * @param rising whether it counts up in the orientation under which the group was passed
   */
  private record Mark(Location at, OptionalDouble valueM, boolean rising) {}

  /** Takes packet 79 in place of the stored one; the calculation goes on (3.6.6.3). */
  public void accept(Packet packet, int nidC) {
    deleteAnnounced();
    int country = nidC;
    for (Fields element : packet.sequence(D_POSOFF)) {
      GroupId group = element.group(country);
      country = group.nidC();
      announced.computeIfAbsent(group, unused -> new ArrayList<>()).add(element);
    }
  }

  /** Of the announced groups, the one that was the LRBG last counts as passed (3.6.6.4.1). */
  public void referTo(Positioning positioning) {
    List<PassedGroup> known =
        announced.keySet().stream()
            .flatMap(id -> positioning.passed(id).stream())
            .sorted(Comparator.comparingDouble(PassedGroup::timeS))
            .toList();
    if (!known.isEmpty()) {
      PassedGroup last = known.get(known.size() - 1);
      pass(last.id(), positioning.placeOf(last), positioning.orientationIn(last));
      known.forEach(group -> announced.remove(group.id()));
    }
  }

  /** A group has been passed. Without an orientation its references are of no use (3.6.6.7). */
  public void pass(GroupId group, Location at, Optional<Orientation> orientation) {
    List<Fields> elements = announced.remove(group);
    if (elements == null || orientation.isEmpty()) {
      return;
    }
    for (Fields element : elements) {
      ahead.add(
          new Mark(
              at.plus(element.metres(D_POSOFF)),
              element.isSpecial(M_POSITION)
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(element.get(M_POSITION)),
              element.flag(Q_MPOSITION) == (orientation.get() == Orientation.NOMINAL)));
    }
    ahead.sort(Comparator.comparingDouble(mark -> mark.at().estimatedM()));
  }

  /** 3.6.6.4.2, 3.6.6.9. */
  public void advance(Front front, Cab orientation) {
    while (!ahead.isEmpty() && front.estimatedM() >= ahead.get(0).at().estimatedM()) {
      applicable = ahead.remove(0);
    }
    if (positionM(front, orientation).orElse(-1) < 0) {
      applicable = null;
    }
  }

  /** In whole metres (3.6.6.2); empty while no reference applies. */
  public OptionalLong positionM(Front front, Cab orientation) {
    Mark mark = applicable;
    if (mark == null || mark.valueM().isEmpty()) {
      return OptionalLong.empty();
    }
    int turned = mark.at().orientation() == orientation ? 1 : -1;
    double travelledM = turned * front.estimatedM() - mark.at().estimatedM();
    return OptionalLong.of(
        Math.round(mark.valueM().getAsDouble() + (mark.rising() ? travelledM : -travelledM)));
  }

  /** 3.6.6.4.3. */
  public void deleteAnnounced() {
    announced.clear();
    ahead.clear();
  }

  /** 4.10. */
  public void clear() {
    deleteAnnounced();
    applicable = null;
  }
}
