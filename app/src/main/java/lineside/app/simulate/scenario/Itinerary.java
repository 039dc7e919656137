package lineside.app.simulate.scenario;

import lineside.maps.Route;
import lineside.simulator.scene.Centreline;

/**
 * A route through the line.
 *
 * @param route with the telegrams for its own switches
 * @param centreline where a train on it really runs
 */
public record Itinerary(Route route, Centreline centreline) {}
