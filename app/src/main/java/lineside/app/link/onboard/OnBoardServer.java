package lineside.app.link.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.app.link.LinkStatus;
import lineside.app.link.Received;
import lineside.app.mcap.form.Forms;
import lineside.app.pipeline.DrivenOnBoard;
import lineside.app.pipeline.Events;
import lineside.app.pipeline.Rejections;
import lineside.app.pipeline.RunEvent;
import lineside.app.pipeline.TrainProtection;
import lineside.app.pipeline.WaitingInputs;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.mode.Mode;
import lineside.signalling.c39.ActiveCab;

/** The on-board's box, fed by a {@link RemoteOnBoard}. It comes up with the first odometry. */
public final class OnBoardServer implements AutoCloseable {

  private final Endpoint endpoint;
  private final OnBoard onBoard;
  private final List<Input> startOfMission;
  private final Intake intake = new Intake();
  private final LinkGuard guard = new LinkGuard();
  private final Rejections rejections = new Rejections();
  private final Backlog untold = new Backlog();
  private final WaitingInputs early = new WaitingInputs();
  private final List<Input> waiting = new ArrayList<>();
  private Optional<Input.Odometry> odometry = Optional.empty();
  private Optional<Screen> screen = Optional.empty();
  private ActiveCab cab = ActiveCab.NONE;
  private long caller;

  /**
   * Listens on an endpoint, which it will close.
   *
   * @param startOfMission entered once, when the on-board comes up, with the odometer shown at
   *     rest; empty if the driver enters it
   */
  public OnBoardServer(Endpoint endpoint, Settings settings, List<Input> startOfMission) {
    this.endpoint = endpoint;
    this.onBoard = new OnBoard(settings);
    this.startOfMission = List.copyOf(startOfMission);
  }

  /**
   * Runs a cycle and answers. Call it every 50 ms from one thread, also while nothing comes.
   *
   * @param local the inputs of a driver or vehicle at this box
   */
  public TrainProtection.Step step(double timeS, List<Input> local) {
    odometry = Optional.empty();
    for (Received received : endpoint.receive()) {
      try {
        if (!received.overtaken()) {
          take(Feed.read(received.payload()), received, timeS);
        }
      } catch (IllegalArgumentException e) {
        endpoint.count(Count.INVALID, 1, String.valueOf(e.getMessage()));
      }
    }
    waiting.addAll(local);
    List<RunEvent> events = new ArrayList<>();
    if (screen.isPresent() || odometry.isPresent()) {
      supervise(timeS, events);
    } else {
      waiting.forEach(early::add);
      waiting.clear();
    }
    answer(timeS, events);
    return new TrainProtection.Step(screen.map(Screen::status), List.copyOf(events));
  }

  /** The driver's display after the last step; empty until the on-board is up. */
  public Optional<Screen> screen() {
    return screen;
  }

  /** How the link is doing. Any thread may ask. */
  public LinkStatus status() {
    return endpoint.status();
  }

  @Override
  public void close() {
    endpoint.close();
  }

  private void take(Feed feed, Received received, double timeS) {
    caller = received.session();
    if (feed.eventsOf().equals(Long.toHexString(endpoint.session()))) {
      untold.confirm(feed.eventsTaken());
    }
    intake
        .take(feed, received, timeS)
        .ifPresent(
            fresh -> {
              if (fresh.broken() && screen.isPresent()) {
                guard.noteGap();
              }
              waiting.addAll(fresh.inputs());
              if (fresh.odometry().isPresent()) {
                odometry = fresh.odometry();
                guard.hear(fresh.measuredS());
              }
            });
  }

  private void supervise(double timeS, List<RunEvent> events) {
    List<Input> inputs = new ArrayList<>();
    if (screen.isEmpty() && !startOfMission.isEmpty()) {
      odometry.map(Input.Odometry::atRest).ifPresent(inputs::add);
      inputs.addAll(startOfMission);
    }
    odometry.ifPresent(inputs::add);
    Mode mode = screen.map(it -> it.status().mode()).orElse(Mode.SB);
    guard.order(timeS, mode, odometry, events).ifPresent(inputs::add);
    inputs.addAll(early.drain());
    inputs.addAll(waiting);
    waiting.clear();
    cab = DrivenOnBoard.cabAfter(cab, inputs);
    Status status = onBoard.cycle(timeS, inputs);
    events.addAll(rejections.withoutRepeats(status.events().stream().map(Events::of).toList()));
    screen = Optional.of(onBoard.screen());
  }

  private Entry.OnBoardAnswer state(Status status) {
    // JSON has no number for an authority without an end.
    return new Entry.OnBoardAnswer(
        status.mode(), cab, Math.min(status.distanceToEndM().orElse(0), Double.MAX_VALUE));
  }

  private void answer(double timeS, List<RunEvent> events) {
    events.forEach(event -> untold.add(timeS, Forms.EVENT.write(event)));
    while (untold.isOverfull()) {
      untold.confirm(untold.first() + 1);
      endpoint.count(
          Count.OVERFLOW, 1, "the on-board's oldest events were dropped before they were heard");
    }
    endpoint.send(
        new Report(
                intake.streamOf(caller),
                intake.taken(),
                untold.first(),
                untold.items(),
                screen.map(Screen::status).map(this::state),
                screen.map(ScreenJson::write))
            .toBytes(),
        session -> session == caller);
  }
}
