package lineside.app.simulate.scenario;

import java.util.Optional;
import lineside.files.Node;
import lineside.maps.LightSignal;
import lineside.signalling.aspect.SignalVector;

/** Something that happens once, as soon as both its time and its place are reached. */
public record Happening(double atS, double atM, Action action) {
  /** What happens. */
  public sealed interface Action {}

  /** A signal is held at an aspect, or with none given back to the interlocking. */
  public record Show(String signal, Optional<SignalVector> aspect) implements Action {}

  /** Operational Execution claims this aspect of a signal from now on, whatever it shows. */
  public record Claim(String signal, SignalVector aspect) implements Action {}

  /** The switches are thrown; if the train is not told, it keeps its old journey. */
  public record Reroute(Itinerary route, boolean told) implements Action {}

  /** A fault begins. */
  public record Fail(Fault fault, double forS, double size) implements Action {}

  /** The signaller has the RBC send this (Subset-026 3.10). */
  public enum Command implements Action {
    EMERGENCY_STOP,
    REVOKE
  }

  static Happening read(Node node, Line line, Itinerary first) {
    return new Happening(
        Numbers.in(node.get("at_s"), 0, Numbers.LONGEST_S, 0),
        Numbers.in(node.get("at_m"), 0, first.route().lengthM(), 0),
        action(node, line, first));
  }

  private static Action action(Node node, Line line, Itinerary first) {
    if (node.has("fault")) {
      node.allowOnly("at_s", "at_m", "fault", "for_s", "size");
      Fault fault = node.get("fault").choice(Fault.class);
      return new Fail(
          fault,
          Numbers.in(node.get("for_s"), 0, Numbers.LONGEST_S, Double.POSITIVE_INFINITY),
          fault.isSized()
              ? node.get("size").numberIn(fault == Fault.GNSS_SHIFTED ? -1000 : 0, 1000)
              : 0);
    }
    if (node.has("rbc")) {
      node.allowOnly("at_s", "at_m", "rbc");
      return node.get("rbc").choice(Command.class);
    }
    if (node.has("route")) {
      node.allowOnly("at_s", "at_m", "route", "told");
      Itinerary next = line.itinerary(node.get("route"));
      if (!next.route().tracks().get(0).equals(first.route().tracks().get(0))) {
        throw node.get("route").error("a new route must start where the scenario's route does");
      }
      return new Reroute(next, node.get("told").bool(true));
    }
    node.allowOnly("at_s", "at_m", "signal", node.has("expected") ? "expected" : "shows");
    LightSignal signal = line.signal(node.get("signal"));
    if (node.has("expected")) {
      return new Claim(signal.id(), Aspects.of(signal, node.get("expected")));
    }
    Node shows = node.get("shows");
    boolean automatic = !shows.isList() && shows.text().equalsIgnoreCase("automatic");
    return new Show(
        signal.id(), automatic ? Optional.empty() : Optional.of(Aspects.of(signal, shows)));
  }
}
