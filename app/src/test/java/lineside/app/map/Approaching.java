package lineside.app.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.train.TrainData;
import lineside.maps.BaliseGroup;
import lineside.maps.InformationPoint;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.maps.engineering.Engineering;
import lineside.signalling.aspect.SignalVector;

/** A train with a real on-board, which is handed a route's telegrams as SCV would hand them. */
final class Approaching {
  private static final double STEP_S = 0.2;

  /** What the train's position is known to. */
  private static final double ERROR_M = 5;

  /** How far short of its end of authority the driver stops. */
  private static final double DRAW_UP_M = 15;

  private static final double ACCELERATION_MPS2 = 0.5;
  private static final double BRAKING_MPS2 = 1.2;

  private final Route route;
  private final OnBoard onBoard = new OnBoard(Settings.DEFAULT);
  private final ScriptedDriver driver = new ScriptedDriver(TrainData.PASSENGER);
  private final Map<String, SignalVector> aspects = new HashMap<>();
  private final List<Input> pending = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private double timeS;
  private double atM;
  private double speedMps;
  private double lateM;
  private Status status;

  /** A train at rest in Full Supervision. */
  Approaching(Route route, double startM) {
    this.route = route;
    atM = startM;
    List<Input> inputs =
        new ArrayList<>(driver.startOnTheMove(Input.Odometry.within(atM, 0, ERROR_M)));
    inputs.add(new Input.Virtual(Engineering.assumedStart(route, startM).message(0)));
    status = onBoard.cycle(0, inputs);
    events.addAll(status.events());
  }

  /** Sets what is read of signals; one that is never set stays unread. */
  Approaching reading(SignalVector aspect, String... signals) {
    Arrays.stream(signals).forEach(signal -> aspects.put(signal, aspect));
    return this;
  }

  /** Makes each VIP be detected that far from its place. */
  Approaching findingVipsLateBy(double metres) {
    lateM = metres;
    return this;
  }

  Approaching receiving(DoubleFunction<VirtualMessage> atTime) {
    pending.add(new Input.Virtual(atTime.apply(timeS)));
    return this;
  }

  /** Keeps just under the permitted speed, until the place is reached or the train must stand. */
  Approaching drivingTo(double untilM) {
    for (int standing = 0;
        atM < untilM && standing < 10;
        standing = speedMps < 0.05 ? standing + 1 : 0) {
      double permittedMps = status.supervision().map(it -> it.display().permittedMps()).orElse(0.0);
      boolean drawnUp = status.distanceToEndM().orElse(0) < DRAW_UP_M;
      double wantedMps =
          Math.min(speedMps + ACCELERATION_MPS2 * STEP_S, drawnUp ? 0 : 0.9 * permittedMps);
      step(Math.max(wantedMps, speedMps - BRAKING_MPS2 * STEP_S));
    }
    return this;
  }

  /** Runs on whatever the on-board says, until the place is reached or the train is tripped. */
  Approaching rollingTo(double untilM, double kmh) {
    while (atM < untilM && status.tripReason().isEmpty()) {
      step(kmh / 3.6);
    }
    return this;
  }

  private void step(double newSpeedMps) {
    double beforeM = atM;
    speedMps = newSpeedMps;
    timeS += STEP_S;
    atM += speedMps * STEP_S;
    List<Input> inputs = new ArrayList<>(List.of(Input.Odometry.within(atM, speedMps, ERROR_M)));
    inputs.addAll(driver.react(status));
    inputs.addAll(pending);
    pending.clear();
    for (OnRoute<BaliseGroup> group : route.baliseGroups()) {
      if (group.distanceM() > beforeM - 10 && group.distanceM() < atM + 10) {
        pass(group, beforeM, inputs);
      }
    }
    for (OnRoute<Vip> vip : route.vips()) {
      double crossingM = vip.distanceM() + lateM;
      if (crossingM > beforeM && crossingM <= atM) {
        send(
            vip.item(),
            timeS - (atM - crossingM) / speedMps,
            false,
            onCrossing(vip.item()),
            inputs);
      }
    }
    route
        .nextSignal(atM - lateM)
        .filter(
            vip ->
                vip.item()
                    .signal()
                    .orElseThrow()
                    .infill()
                    .contains(Math.max(0, vip.distanceM() - atM)))
        .map(OnRoute::item)
        .ifPresent(
            vip ->
                read(vip)
                    .ifPresent(
                        aspect -> send(vip, timeS, true, vip.telegrams().infill(aspect), inputs)));
    status = onBoard.cycle(timeS, inputs);
    events.addAll(status.events());
  }

  private void pass(OnRoute<BaliseGroup> group, double beforeM, List<Input> inputs) {
    List<Bits> telegrams = onCrossing(group.item());
    int sign = route.distanceOf(group.item().position(), atM).isPresent() ? 1 : -1;
    for (int i = 0; i < telegrams.size(); i++) {
      int nPig = sign > 0 ? i : telegrams.size() - 1 - i;
      double baliseM = group.distanceM() + sign * nPig * BaliseGroup.SPACING_M;
      if (baliseM > beforeM && baliseM <= atM) {
        Bits userBits = Telegram.decode(telegrams.get(nPig)).orElseThrow().userBits();
        inputs.add(new Input.Balise(timeS - (atM - baliseM) / speedMps, userBits));
      }
    }
  }

  private Optional<SignalVector> read(InformationPoint point) {
    return Optional.ofNullable(aspects.get(point.id()));
  }

  private List<Bits> onCrossing(InformationPoint point) {
    return point.signal().isEmpty()
        ? point.telegrams().fixed()
        : read(point).map(point.telegrams()::main).orElse(List.of());
  }

  private static void send(
      Vip vip, double dataS, boolean infill, List<Bits> telegrams, List<Input> inputs) {
    if (!telegrams.isEmpty()) {
      inputs.add(
          new Input.Virtual(
              new VirtualMessage(dataS, vip.nidC(), vip.nidVip(), infill, telegrams)));
    }
  }

  double atM() {
    return atM;
  }

  double speedKmh() {
    return speedMps * 3.6;
  }

  /** Where on the route the on-board has its end of authority. */
  double endOfAuthorityM() {
    return atM + status.distanceToEndM().orElseThrow();
  }

  /** Each mode and level that the train has been in, and each rejection and brake command. */
  List<String> story() {
    List<String> story = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Event.ModeChanged it) {
        story.add(
            it.mode()
                + " "
                + it.level().label()
                + it.tripReason().map(why -> " " + why).orElse(""));
      } else if (event instanceof Event.MessageRejected it) {
        story.add("rejected " + it.reason());
      } else if (event instanceof Event.BrakeChanged it) {
        story.add("brake " + it.command() + " " + it.reason());
      }
    }
    return story.stream().distinct().toList();
  }
}
