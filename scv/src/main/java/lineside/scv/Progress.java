package lineside.scv;

import java.util.Optional;
import java.util.OptionalDouble;
import lineside.maps.Navigation;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.Vip;
import org.jspecify.annotations.Nullable;

/** The function "retrieve localization and database" (TAURO 9.2.2): the place on the journey. */
final class Progress {
  /** Localization counts as operational while it sends (9.3.5.1.3), and not after this silence. */
  private static final double SILENCE_S = 1;

  /** A crossing is reported once it is certain, so the estimate may be this far on by then. */
  private static final double OVERSHOOT_M = 50;

  private @Nullable Route route;
  private @Nullable Navigation navigation;
  private boolean onRoute;
  private double distanceM;

  /** Signals up to here are behind the train, however its position jitters. */
  private double passedM = Double.NaN;

  void follow(@Nullable Route newRoute) {
    Route old = route;
    double aheadM = passedM - distanceM;
    route = newRoute;
    onRoute = false;
    passedM = Double.NaN;
    if (navigation != null) {
      locate(navigation);
    }
    if (old != null && onRoute && !Double.isNaN(aheadM)) {
      passedM = distanceM + Math.max(aheadM, -OVERSHOOT_M) + 1e-6;
    }
  }

  void locate(Navigation latest) {
    navigation = latest;
    OptionalDouble at =
        route == null ? OptionalDouble.empty() : route.distanceOf(latest.position(), distanceM);
    onRoute = at.isPresent();
    if (at.isPresent()) {
      distanceM = at.getAsDouble();
      double overshootM = OVERSHOOT_M + latest.uncertaintyM();
      passedM =
          Double.isNaN(passedM) || passedM > distanceM + overshootM
              ? distanceM
              : Math.max(passedM, distanceM - overshootM);
    }
  }

  /** The journey's own VIP of that id, whose telegrams are those of this route. */
  Optional<OnRoute<Vip>> find(Vip vip) {
    return route().stream()
        .flatMap(it -> it.vips().stream())
        .filter(at -> at.item().id().equals(vip.id()))
        .min((a, b) -> Double.compare(away(a), away(b)));
  }

  void crossed(OnRoute<Vip> vip, boolean reversing) {
    passedM = reversing ? vip.distanceM() - 1e-3 : vip.distanceM();
  }

  /** The target light signal (7.6.1.1.1). */
  Optional<OnRoute<Vip>> target() {
    return route().filter(it -> onRoute).flatMap(it -> it.nextSignal(passedM));
  }

  Optional<Route> route() {
    return Optional.ofNullable(route);
  }

  double distanceM() {
    return distanceM;
  }

  boolean isLocated(double timeS) {
    return navigation != null && timeS - navigation.timeS() <= SILENCE_S;
  }

  boolean isReliable() {
    return navigation != null && navigation.reliable() && onRoute;
  }

  private double away(OnRoute<Vip> vip) {
    return Math.abs(vip.distanceM() - distanceM);
  }
}
