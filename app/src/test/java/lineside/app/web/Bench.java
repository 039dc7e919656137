package lineside.app.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import lineside.app.journal.Entry;
import lineside.app.link.Address;
import lineside.app.link.Key;
import lineside.app.pipeline.Events;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;

/** A real on-board behind a page, on a clock that only the test moves. */
final class Bench implements AutoCloseable {

  static final String KEY = "0f3a9c51d27e48b6a1c5e9d30b7f6248";

  final AtomicLong clockMs = new AtomicLong();
  final WebPage page;
  final Caller caller;
  volatile List<Component> health = List.of();

  private final OnBoard onBoard = new OnBoard(Settings.DEFAULT.withFitment(Fitment.radio(1)));
  private double timeS;

  Bench() {
    this(WebOptions.local(0, "Test line", TrainData.PASSENGER));
  }

  Bench(WebOptions options) {
    page = new WebPage(options, () -> health, () -> "lineside_up 1\n", clockMs::get);
    caller = new Caller(page.port());
    step(new Input.DeskOpened(Cab.A));
  }

  /** On loopback, with {@link #KEY} and the name "cab.test". */
  static Bench locked(Path folder) throws IOException {
    Key key = Key.read(Files.writeString(folder.resolve("key"), KEY));
    return new Bench(
        new WebOptions(
            Address.loopback(0),
            Optional.of(key),
            List.of("cab.test"),
            "Test line",
            TrainData.PASSENGER));
  }

  /** One cycle at rest, with the page's inputs and these. */
  Screen step(Input... more) {
    List<Input> inputs = new ArrayList<>(List.of(Input.Odometry.exact(0, 0)));
    page.inputs().forEach(it -> inputs.add(((Entry.ToOnBoard) it).input()));
    inputs.addAll(List.of(more));
    timeS += 0.05;
    Status status = onBoard.cycle(timeS, inputs);
    page.cycle(
        timeS, Optional.of(onBoard.screen()), status.events().stream().map(Events::of).toList());
    return onBoard.screen();
  }

  /** A start of mission in level 1, up to the request to acknowledge Staff Responsible. */
  Screen start() {
    return step(
        new DriverAction.EnterDriverId("1"),
        new DriverAction.EnterLevel(Level.L1),
        new DriverAction.EnterTrainData(TrainData.PASSENGER),
        new DriverAction.EnterRunningNumber("1"),
        new DriverAction.Start());
  }

  @Override
  public void close() {
    page.close();
  }
}
