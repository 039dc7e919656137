package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_LINEGAUGE;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.dmi.Unsuitability;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.train.TractionSystem;
import lineside.etcs.obu.train.TrainData;

/** Where the route ahead does not suit the train (3.12.2). What suits it needs no supervision. */
@SuppressWarnings("EnumOrdinal") // the enums are in the order of the variables' values
public final class RouteSuitability {
  private final List<Obstacle> obstacles = new ArrayList<>();

  private record Obstacle(Unsuitability kind, Location at) {}

  /** Takes packet 70 (3.7.3.1 h to j, 3.7.3.2 d). Infill says nothing in rear of its signal. */
  public void accept(Packet packet, Location origin, boolean infill, TrainData train) {
    if (packet.flag(Q_TRACKINIT)) {
      Location from = origin.plus(packet.metres(D_TRACKINIT));
      obstacles.removeIf(old -> !from.isBeyond(old.at()));
      return;
    }
    List<Fields> elements = packet.sequence(D_SUITABILITY);
    obstacles.removeIf(
        old ->
            !(infill && origin.isBeyond(old.at()))
                && elements.stream().anyMatch(element -> kind(element) == old.kind()));
    Location at = origin;
    for (Fields element : elements) {
      at = at.plus(element.metres(D_SUITABILITY));
      if (!suits(element, train)) {
        obstacles.add(new Obstacle(kind(element), at));
      }
    }
  }

  /** The nearest unsuitability, which is the end of authority for the time being (3.12.2.4). */
  public Optional<Location> nextStop() {
    return obstacles.stream().map(Obstacle::at).reduce(Location::orNearer);
  }

  /** Every kind of unsuitability that is stored. */
  public List<Unsuitability> kinds() {
    return obstacles.stream().map(Obstacle::kind).distinct().sorted().toList();
  }

  /** 4.10. */
  public void clear() {
    obstacles.clear();
  }

  /** A.3.4. */
  public void deleteBeyond(Location limit) {
    obstacles.removeIf(old -> old.at().isBeyond(limit));
  }

  private static Unsuitability kind(Fields element) {
    return Unsuitability.values()[element.get(Q_SUITABILITY)];
  }

  /** 3.12.2.3. Bit 0 of M_LINEGAUGE is G1, and no bit stands for a gauge of another profile. */
  private static boolean suits(Fields element, TrainData train) {
    return switch (kind(element)) {
      case LOADING_GAUGE ->
          ((element.get(M_LINEGAUGE) << 1) & (1 << train.loadingGauge().ordinal())) != 0;
      case AXLE_LOAD -> train.axleLoad().ordinal() <= element.get(M_AXLELOADCAT);
      case TRACTION_SYSTEM ->
          train.tractionSystems().isEmpty()
              || train.tractionSystems().contains(TractionSystem.in(element));
    };
  }
}
