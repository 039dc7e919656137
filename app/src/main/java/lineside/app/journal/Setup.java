package lineside.app.journal;

import java.util.List;
import java.util.Optional;
import lineside.app.train.Train;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.train.Cab;
import lineside.maps.DigitalMap;
import lineside.maps.Route;
import lineside.scv.ScvSettings;

/**
 * All that a {@link Chain} is built from.
 *
 * @param route as read from its file. Without one, the journey reaches to the next switch
 * @param leadingCab the cab that faces the way of travel at the start
 * @param onBoard empty if the on-board is in another box
 * @param startOfMission entered as soon as there is a position, with the odometer shown at rest;
 *     empty if the driver enters it
 */
public record Setup(
    DigitalMap map,
    Optional<Route> route,
    Train train,
    Cab leadingCab,
    ScvSettings converter,
    Optional<Settings> onBoard,
    List<Input> startOfMission) {
  /** Copies the list. */
  public Setup {
    startOfMission = List.copyOf(startOfMission);
  }
}
