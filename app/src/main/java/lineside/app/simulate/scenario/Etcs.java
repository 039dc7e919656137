package lineside.app.simulate.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.radio.Peer;
import lineside.maps.EtcsLevel;
import lineside.maps.InformationPoint;
import lineside.maps.OnRoute;

/**
 * What ETCS has along a route beside the level 1 of its signals.
 *
 * @param areas in the order met; the first begins at 0 m, and the last has no end
 */
public record Etcs(List<Area> areas, List<Infill> infills, Optional<Yard> yard) {
  /** NID_ENGINE of the simulated train. */
  public static final int ENGINE = 1;

  /** NID_C of the radio stations. */
  static final int COUNTRY = 1;

  /** The one unit that serves every signal with radio infill. */
  public static final Peer INFILL_UNIT = Peer.infillUnit(COUNTRY, 1);

  /**
   * A stretch in one level, and under one RBC if the level has any.
   *
   * @param number its place among the areas, from 1
   * @param nationalMps the speed above which the national system trips, in level NTC
   */
  public record Area(int number, EtcsLevel named, double fromM, double toM, double nationalMps) {
    @SuppressWarnings("EnumOrdinal") // the levels are in the order of M_LEVELTR
    public Level level() {
      return Level.values()[named.code()];
    }

    public Peer rbc() {
      return Peer.rbc(COUNTRY, number);
    }
  }

  /** A main signal that is repeated by radio to a train beyond {@code fromM}. */
  public record Infill(OnRoute<InformationPoint> signal, double fromM) {}

  /**
   * A shunting yard, which lasts to the route's end.
   *
   * @param ordered whether authorities order Shunting; if not, the driver stops and selects it
   */
  public record Yard(double fromM, boolean ordered) {}

  /** The area of a place. A border belongs to the area that it ends. */
  public Area areaAt(double placeM) {
    for (Area area : areas) {
      if (placeM <= area.toM) {
        return area;
      }
    }
    return areas.get(areas.size() - 1);
  }

  /** Whether anything here talks by radio. */
  public boolean hasRadio() {
    return !infills.isEmpty() || areas.stream().anyMatch(it -> it.level().usesRbc());
  }

  /** What a train needs to run here, and no more. */
  public Fitment fitment() {
    return new Fitment(
        hasRadio() ? ENGINE : 0,
        hasRadio() ? 2 : 0,
        areas.stream()
            .filter(it -> it.named.isNational())
            .map(it -> it.named.nidNtc())
            .collect(Collectors.toSet()));
  }

  /** Whether the radio tells a train at {@code trainM} what the signal at a place shows. */
  public boolean radios(double signalM, double trainM) {
    return areaAt(signalM).level().usesRbc()
        || infills.stream().anyMatch(it -> it.signal.distanceM() == signalM && trainM >= it.fromM);
  }
}
