package lineside.app.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.app.pipeline.Cycle;
import lineside.localization.Estimate;
import lineside.maps.Navigation;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.per.Abstention;
import lineside.scv.ScvEvent;
import lineside.scv.ScvState;
import lineside.scv.TargetAspect;
import lineside.scv.Withheld;
import lineside.signalling.VirtualPoint;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;

/** The signal ahead and the route around the train, as the page reads them. */
final class LineJson {

  private static final double BEHIND_M = 600;
  private static final double AHEAD_M = 4000;

  private LineJson() {}

  static void write(ObjectNode json, Snapshot now, Cycle cycle) {
    json.put("converter", cycle.converter().state().name());
    cycle.converter().target().ifPresent(it -> target(json.putObject("target"), it, cycle));
    cycle.estimate().ifPresent(it -> position(json, now, it));
  }

  /** Safe is what the converter holds, also while the signal is out of the picture. */
  private static void target(ObjectNode json, VirtualPoint vip, Cycle cycle) {
    Optional<TargetAspect> known = cycle.converter().aspect();
    Optional<SignalVector> held = known.flatMap(TargetAspect::held);
    Optional<Withheld> doubt =
        cycle.converter().state() == ScvState.OPERATIONAL
            ? known.flatMap(TargetAspect::doubt)
            : Optional.of(Withheld.NOT_OPERATIONAL);
    json.put("id", vip.id())
        .put("safe", held.isPresent())
        .put("held", held.isPresent() && doubt.isPresent())
        .put("doubt", doubt.map(Withheld::explanation).orElse(null))
        .put("abstention", cycle.abstention().map(Abstention::explanation).orElse(null));
    held.or(() -> known.map(TargetAspect::vector))
        .filter(SignalVector::isComplete)
        .ifPresent(it -> aspect(json, it));
  }

  private static void aspect(ObjectNode json, SignalVector vector) {
    AspectMeaning meaning = AspectMeaning.of(vector);
    boolean stop = meaning.authority().compareTo(Authority.ON_SIGHT) < 0;
    boolean free = meaning.blocks() > 1 && meaning.speedKmh().isEmpty();
    json.put("vector", vector.toString())
        .put("aspect", AspectMeaning.describe(vector))
        .put("tone", stop ? "stop" : free ? "clear" : "caution");
  }

  private static void position(ObjectNode json, Snapshot now, Estimate estimate) {
    Navigation navigation = estimate.navigation();
    json.putObject("position")
        .put("status", estimate.status().label())
        .put("reliable", navigation.reliable())
        .put("speed_kmh", Json.kmh(Math.abs(navigation.speedMps())))
        .put("uncertainty_m", Json.rounded(navigation.uncertaintyM()));
    now.route()
        .ifPresent(
            route -> {
              // Without a given route, Localization knows nothing of the journey to the next
              // switch.
              OptionalDouble atM =
                  estimate.routeDistanceM().isPresent()
                      ? estimate.routeDistanceM()
                      : route.distanceOf(navigation.position(), 0);
              atM.ifPresent(it -> route(json.putObject("route"), now, route, it));
            });
  }

  /** Distances count from the train's front end. */
  private static void route(ObjectNode json, Snapshot now, Route route, double atM) {
    json.put("at_m", Json.rounded(atM)).put("length_m", Json.rounded(route.lengthM()));
    ArrayNode signals = json.putArray("signals");
    for (OnRoute<Vip> vip : route.vips()) {
      double aheadM = vip.distanceM() - atM;
      if (isNear(aheadM) && vip.item().signal().isPresent()) {
        String id = vip.item().id();
        ObjectNode signal =
            signals
                .addObject()
                .put("id", id)
                .put("m", Json.rounded(aheadM))
                .put("role", vip.item().signal().get().role().name());
        now.passed().stream()
            .filter(it -> aheadM <= 0 && it.vip().id().equals(id))
            .reduce((earlier, later) -> later)
            .flatMap(ScvEvent.SignalPassed::used)
            .ifPresent(it -> aspect(signal, it));
      }
    }
    ArrayNode balises = json.putArray("balises");
    route.baliseGroups().stream()
        .map(it -> it.distanceM() - atM)
        .filter(LineJson::isNear)
        .forEach(it -> balises.add(Json.rounded(it)));
  }

  private static boolean isNear(double aheadM) {
    return aheadM > -BEHIND_M && aheadM < AHEAD_M;
  }
}
