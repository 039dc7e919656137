package lineside.app.train;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;

/** A train: its Train Data for the on-board, and where its sensors sit. */
public record Train(String name, TrainData data, Map<Cab, Mounting> mountings) {
  /** The built-in passenger train. */
  public static final Train PASSENGER = new Train("passenger", TrainData.PASSENGER, Map.of());

  /** The built-in freight train. */
  public static final Train FREIGHT = new Train("freight", TrainData.FREIGHT, Map.of());

  public Train {
    mountings = Map.copyOf(mountings);
  }

  /** The built-in train of that name. */
  public static Optional<Train> builtIn(String name) {
    return Stream.of(PASSENGER, FREIGHT)
        .filter(train -> train.name.equalsIgnoreCase(name))
        .findAny();
  }

  /** The sensors of a cab. */
  public Mounting mounting(Cab cab) {
    return mountings.getOrDefault(cab, Mounting.AT_FRONT);
  }

  /** Whether any distance was given, rather than all being taken as 0. */
  public boolean mountingGiven() {
    return !mountings.isEmpty();
  }
}
