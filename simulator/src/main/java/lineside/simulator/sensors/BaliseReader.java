package lineside.simulator.sensors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import lineside.etcs.language.Bits;
import lineside.maps.BaliseGroup;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.train.Motion;

/** The antenna that reads the balises of a route as the train passes over them. */
public final class BaliseReader {
  /** A telegram's user bits, and when the antenna was over its balise. */
  public record Passage(double timeS, Bits telegram) {}

  private final List<OnRoute<BaliseGroup>> groups;
  private final Route route;
  private final double behindFrontM;

  public BaliseReader(Route route, double behindFrontM) {
    this.route = route;
    this.behindFrontM = behindFrontM;
    groups = route.baliseGroups();
  }

  /**
   * What is read in one short step, in order.
   *
   * @param aspects what the signal of that id shows, for groups that a signal switches
   */
  public List<Passage> between(Motion from, Motion to, Function<String, SignalVector> aspects) {
    List<Passage> passages = new ArrayList<>();
    for (OnRoute<BaliseGroup> placed : groups) {
      BaliseGroup group = placed.item();
      List<Bits> telegrams =
          group
              .signal()
              .map(signal -> group.telegrams().main(aspects.apply(signal.id())))
              .orElseGet(group.telegrams()::fixed);
      boolean nominal =
          route.positionAt(placed.distanceM()).direction() == group.position().direction();
      for (int position = 0; position < telegrams.size(); position++) {
        double frontM =
            placed.distanceM()
                + behindFrontM
                + (nominal ? 1 : -1) * position * BaliseGroup.SPACING_M;
        if (frontM > from.distanceM() && frontM <= to.distanceM()) {
          double share = (frontM - from.distanceM()) / (to.distanceM() - from.distanceM());
          passages.add(
              new Passage(
                  from.timeS() + share * (to.timeS() - from.timeS()), telegrams.get(position)));
        }
      }
    }
    passages.sort(Comparator.comparingDouble(Passage::timeS));
    return passages;
  }
}
