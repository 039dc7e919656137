package lineside.app.link.onboard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.app.link.LinkStatus;
import lineside.app.link.Received;
import lineside.app.mcap.form.Forms;
import lineside.app.pipeline.Odometries;
import lineside.app.pipeline.RunEvent;
import lineside.app.pipeline.TrainProtection;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.mode.Mode;
import lineside.localization.Estimate;
import lineside.signalling.c39.ActiveCab;

/**
 * An on-board in another box, served by an {@link OnBoardServer}. Either give it to a pipeline, or
 * call {@link #poll} before and {@link #send} after each step of a chain. It is for one thread.
 */
public final class RemoteOnBoard implements TrainProtection, AutoCloseable {
  /** An input that has waited this long is given up, and the stream with it. */
  private static final double MAX_WAIT_S = 2;

  private final Endpoint endpoint;

  /** The vehicle's signals as they stand, with which every stream begins. */
  private final Map<Class<?>, Input> standing = new LinkedHashMap<>();

  private double clockSetS;
  private long stream = 1;
  private Backlog backlog = new Backlog();
  private boolean followed;
  private long box;
  private long eventsTaken;
  private double heardS = Double.NEGATIVE_INFINITY;
  private Optional<Entry.OnBoardAnswer> state = Optional.empty();
  private Optional<Screen> screen = Optional.empty();

  /** Speaks through an endpoint, which it will close. */
  public RemoteOnBoard(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  /** The on-board's events since the last call, each once, and its state if it has told it. */
  public List<Entry> poll(double timeS) {
    List<Entry> entries = new ArrayList<>();
    boolean heard = false;
    for (Received received : endpoint.receive()) {
      try {
        if (!received.overtaken()) {
          take(Report.read(received.payload()), received, timeS, entries);
          heard = true;
        }
      } catch (IllegalArgumentException e) {
        endpoint.count(Count.INVALID, 1, String.valueOf(e.getMessage()));
      }
    }
    if (timeS - heardS > Endpoint.SILENCE_S) {
      state = Optional.empty();
      screen = Optional.empty();
      if (followed) {
        startStream(timeS);
      }
    }
    if (heard) {
      state.ifPresent(entries::add);
    }
    return entries;
  }

  /** Sends a cycle's odometry, if there is any, and its other inputs. Call it in every cycle. */
  public void send(double timeS, List<Input> inputs) {
    Optional<Input.Odometry> odometry = Optional.empty();
    for (Input input : inputs) {
      if (input instanceof Input.Odometry reading) {
        odometry = Optional.of(reading);
      } else {
        hold(input, timeS);
        backlog.add(timeS, Json.of(input));
      }
    }
    if (backlog.isOverfull()) {
      endpoint.count(
          Count.OVERFLOW, 1, "more inputs waited for the on-board than a datagram holds");
    }
    if (backlog.isOverfull() || backlog.waitedS(timeS) > MAX_WAIT_S) {
      startStream(timeS);
    }
    endpoint.send(
        new Feed(
                timeS,
                odometry,
                stream,
                backlog.first(),
                backlog.items(),
                Long.toHexString(box),
                eventsTaken)
            .toBytes());
  }

  @Override
  public Step cycle(double timeS, Optional<Estimate> estimate, List<Input> inputs) {
    List<RunEvent> events = new ArrayList<>();
    for (Entry entry : poll(timeS)) {
      if (entry instanceof Entry.Noted noted) {
        events.add(noted.event());
      }
    }
    List<Input> all = new ArrayList<>(inputs);
    estimate.ifPresent(it -> all.add(Odometries.of(it.odometry(), 1)));
    send(timeS, all);
    return new Step(screen.map(Screen::status), events);
  }

  @Override
  public ActiveCab activeCab() {
    return state.map(Entry.OnBoardAnswer::cab).orElse(ActiveCab.NONE);
  }

  @Override
  public Optional<Mode> reportedMode() {
    return state.map(Entry.OnBoardAnswer::mode);
  }

  @Override
  public double reportedAuthorityM() {
    return state.map(Entry.OnBoardAnswer::authorityM).orElse(0.0);
  }

  /** The driver's display; empty while the on-board is silent. Its status lists no events. */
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

  private void take(Report report, Received received, double timeS, List<Entry> entries) {
    List<RunEvent> events = report.events().stream().map(Forms.EVENT::read).toList();
    if (received.session() != box) {
      box = received.session();
      eventsTaken = 0;
    }
    for (int i = 0; i < events.size(); i++) {
      if (report.firstEvent() + i >= eventsTaken) {
        RunEvent event = events.get(i);
        entries.add(
            new Entry.Noted(
                new RunEvent(received.localS(event.timeS()), event.type(), event.fields())));
        eventsTaken = report.firstEvent() + i + 1;
      }
    }
    if (report.stream() == stream) {
      followed = true;
      backlog.confirm(report.taken());
    } else if (followed) {
      startStream(timeS);
    }
    heardS = received.sentS();
    state = report.state();
    try {
      screen = report.screen().map(it -> ScreenJson.read(it, received.sentS()));
    } catch (IllegalArgumentException e) {
      screen = Optional.empty();
      endpoint.count(Count.INVALID, 1, String.valueOf(e.getMessage()));
    }
  }

  private void hold(Input input, double timeS) {
    if (input instanceof Input.Signal || input instanceof Input.Clock) {
      standing.put(
          input instanceof Input.DeskClosed ? Input.DeskOpened.class : input.getClass(), input);
      clockSetS = input instanceof Input.Clock ? timeS : clockSetS;
    }
  }

  /** Gives up what was not confirmed. The on-board learns of that from the new number. */
  private void startStream(double timeS) {
    stream++;
    followed = false;
    backlog = new Backlog();
    for (Input input : standing.values()) {
      Input now =
          input instanceof Input.Clock clock
              ? new Input.Clock(clock.localTime().plusNanos(Math.round(1e9 * (timeS - clockSetS))))
              : input;
      backlog.add(timeS, Json.of(now));
    }
  }
}
