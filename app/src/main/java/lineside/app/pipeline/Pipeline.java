package lineside.app.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Mode;
import lineside.localization.Estimate;
import lineside.localization.Fix;
import lineside.localization.Localizer;
import lineside.localization.OdometerSample;
import lineside.maps.Route;
import lineside.maps.engineering.Engineering;
import lineside.maps.expected.ExpectedAspectStore;
import lineside.per.Abstention;
import lineside.scv.ScvEvent;
import lineside.scv.ScvInput;
import lineside.scv.ScvOutput;
import lineside.scv.ScvSettings;
import lineside.scv.SignalConverter;
import lineside.scv.internal.MapInput;
import lineside.signalling.VirtualPoint;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c39.DetectionReport;

/**
 * Localization, PER, the signal converter and the on-board, wired together. Give it inputs as they
 * come, and call {@link #cycle} every {@link #CYCLE_S}; pictures go straight to PER.
 */
public final class Pipeline {
  /** The chain runs at PER's rate. */
  public static final double CYCLE_S = DetectionReport.CYCLE_S;

  private final Localizer localizer;
  private final PerceptionPort perception;
  private final ExpectedAspectStore rep = new ExpectedAspectStore();
  private final Rejections rejections = new Rejections();
  private final SignalConverter converter;
  private final TrainProtection protection;
  private final List<ScvInput> toConverter = new ArrayList<>();
  private final List<Input> toOnBoard = new ArrayList<>();

  private Optional<Route> route = Optional.empty();
  private Optional<Status> status = Optional.empty();
  private Optional<String> target = Optional.empty();
  private String located = "";
  private AbstentionTally tally = new AbstentionTally();

  /** A chain that has no journey yet. */
  public Pipeline(
      Localizer localizer,
      PerceptionPort perception,
      ScvSettings settings,
      TrainProtection protection) {
    this.localizer = localizer;
    this.perception = perception;
    this.converter = new SignalConverter(settings);
    this.protection = protection;
  }

  /** A GNSS fix, made at this time on the run's clock. */
  public void fix(double timeS, Fix fix) {
    localizer.add(timeS, fix);
  }

  /** An odometer sample. */
  public void odometer(OdometerSample sample) {
    localizer.add(sample);
  }

  /** A balise, a driver's action or a signal of the vehicle. */
  public void toOnBoard(Input input) {
    toOnBoard.add(input);
  }

  /** An input of the converter that no component of the chain makes, such as the driver's. */
  public void toConverter(ScvInput input) {
    toConverter.add(input);
  }

  /** The journey from now on, with the telegrams that are to be sent along it. */
  public void journey(Route next) {
    route = Optional.of(next);
    toConverter.add(new MapInput.Routed(next));
  }

  /** Another journey in place of one that Localization was given too. */
  public void reroute(Route next) {
    localizer.reroute(next);
    journey(next);
  }

  /** An aspect from Operational Execution, which has to repeat it to keep it fresh. */
  public void expected(ExpectedAspect aspect) {
    rep.provide(aspect);
  }

  /** Locates the train, hears PER, converts, and supervises. */
  public Cycle cycle(double timeS) {
    List<RunEvent> events = new ArrayList<>();
    Optional<Estimate> estimate = localizer.advanceTo(timeS);
    estimate.ifPresent(it -> passOn(it, timeS, events));
    toConverter.add(
        new ScvInput.TrainStatus(protection.activeCab(), provesTrackFree(), authorityM()));
    perception.reports(timeS).forEach(report -> toConverter.add(new ScvInput.Perceived(report)));
    rep.cycle(timeS).ifPresent(aspect -> toConverter.add(new ScvInput.Expected(aspect)));
    estimate.ifPresent(
        it -> it.crossed().forEach(vip -> toConverter.add(new MapInput.Crossed(vip))));

    ScvOutput converted = converter.cycle(timeS, toConverter);
    toConverter.clear();
    Optional<Abstention> abstention = perception.abstention(timeS);
    describe(converted, abstention, events);
    converted.toPer().forEach(message -> perception.send(timeS, message));
    converted.toRep().forEach(rep::receive);
    converted.toOnBoard().forEach(message -> toOnBoard.add(new Input.Virtual(message)));

    TrainProtection.Step step = protection.cycle(timeS, estimate, List.copyOf(toOnBoard));
    toOnBoard.clear();
    status = step.status();
    events.addAll(rejections.withoutRepeats(step.events()));
    return new Cycle(timeS, estimate, abstention, converted, status, List.copyOf(events));
  }

  private void passOn(Estimate estimate, double timeS, List<RunEvent> events) {
    perception.locate(estimate.pose());
    toConverter.add(new MapInput.Located(estimate.navigation()));
    if (!estimate.status().label().equals(located)) {
      located = estimate.status().label();
      events.add(RunEvent.of(timeS, "localization").with("status", located));
      if (estimate.status() == lineside.localization.Status.OFF_ROUTE) {
        // The authority on board was made for the route, and says nothing of this track.
        route.ifPresent(
            it -> toOnBoard.add(new Input.Virtual(Engineering.tripOrder(it.map(), timeS))));
      }
    }
  }

  private void describe(
      ScvOutput converted, Optional<Abstention> abstention, List<RunEvent> events) {
    for (ScvEvent event : converted.events()) {
      events.add(Events.of(event, abstention, tally.ranked().stream().findFirst()));
    }
    Optional<String> now = converted.target().map(VirtualPoint::id);
    if (now.equals(target)) {
      abstention.ifPresent(tally::add);
    } else {
      target = now;
      tally = new AbstentionTally();
    }
  }

  private double authorityM() {
    return status
        .map(it -> it.distanceToEndM().orElse(0))
        .orElseGet(protection::reportedAuthorityM);
  }

  /**
   * Only on sight can another vehicle stand before the signal (TAURO 12.1.2.2). In the other modes
   * the on-board itself decides what a message is good for.
   */
  private boolean provesTrackFree() {
    return status
        .map(Status::mode)
        .or(protection::reportedMode)
        .filter(mode -> mode == Mode.FS || mode == Mode.LS || mode == Mode.TR)
        .isPresent();
  }
}
