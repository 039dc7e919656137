package lineside.etcs.language.internal.versions;

import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.D_TRACTION;
import static lineside.etcs.language.Variable.M_TRACTION;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NID_CTRACTION;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;

/** Packets 39 and 70 of version 1, which name traction systems by M_TRACTION (6.6.3.2.3). */
final class Traction {
  /** Note 13: M_TRACTION, M_VOLTAGE, NID_CTRACTION. */
  private static final int[][] SYSTEMS = {
    {0, 0, 0},
    {1, 3, 10},
    {2, 1, 12},
    {3, 1, 13},
    {5, 4, 14},
    {6, 4, 1},
    {7, 1, 2},
    {8, 1, 3},
    {11, 2, 19},
    {12, 2, 20},
    {13, 2, 21},
    {15, 2, 22},
    {26, 1, 11},
    {31, 1, 18},
    {32, 3, 15},
    {33, 3, 16},
    {34, 1, 17},
    {41, 2, 4},
    {42, 2, 5},
    {43, 2, 6},
    {44, 2, 7},
    {45, 2, 8},
    {46, 2, 9}
  };

  private static final int TRACTION_SYSTEM = 2;
  private static final int MAX_STEPS = 32767;

  private Traction() {}

  /** Note 13. */
  static Optional<Packet> change(Packet packet) {
    return withSupply(start(packet).set(D_TRACTION, packet.raw(D_TRACTION)), packet)
        .map(values -> Packet.toTrain(39, values));
  }

  /** Notes 11 and 12: only a return to the initial state and known traction systems survive. */
  static Optional<Packet> suitability(Packet packet) {
    if (packet.flag(Q_TRACKINIT)) {
      return Optional.of(
          Packet.toTrain(70, start(packet).set(D_TRACKINIT, packet.raw(D_TRACKINIT))));
    }
    List<Values> kept = new ArrayList<>();
    long steps = 0;
    for (Fields element : packet.sequence(D_SUITABILITY)) {
      // Distances are incremental, so an element that is left out hands its own to the next. One
      // that then outgrows its variable starts early, which is the safe side.
      steps += element.raw(D_SUITABILITY);
      long step = Math.min(steps, MAX_STEPS);
      Optional<Values> translated =
          withSupply(
              new Values().set(D_SUITABILITY, step).set(Q_SUITABILITY, TRACTION_SYSTEM), element);
      if (translated.isPresent()) {
        kept.add(translated.get());
        steps -= step;
      }
    }
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(Packet.toTrain(70, start(packet).sequence(kept)));
  }

  private static Values start(Packet packet) {
    return new Values().set(Q_DIR, packet.raw(Q_DIR)).set(Q_SCALE, packet.raw(Q_SCALE));
  }

  private static Optional<Values> withSupply(Values values, Fields old) {
    for (int[] system : SYSTEMS) {
      if (system[0] == old.find(M_TRACTION).orElse(-1)) {
        values.set(M_VOLTAGE, system[1]);
        return Optional.of(system[1] == 0 ? values : values.set(NID_CTRACTION, system[2]));
      }
    }
    return Optional.empty();
  }
}
