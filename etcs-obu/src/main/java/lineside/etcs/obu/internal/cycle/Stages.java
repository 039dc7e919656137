package lineside.etcs.obu.internal.cycle;

import java.util.List;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.internal.condition.ConditionSequences;
import lineside.etcs.obu.internal.cycle.cab.Desk;
import lineside.etcs.obu.internal.cycle.cab.TrainDataChange;
import lineside.etcs.obu.internal.cycle.cab.Vehicle;
import lineside.etcs.obu.internal.cycle.output.BrakeControl;
import lineside.etcs.obu.internal.cycle.output.RadioReports;
import lineside.etcs.obu.internal.cycle.output.Reporter;
import lineside.etcs.obu.internal.cycle.output.Screens;
import lineside.etcs.obu.internal.cycle.state.ModeControl;
import lineside.etcs.obu.internal.cycle.state.Retention;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.cycle.trackside.Acceptance;
import lineside.etcs.obu.internal.cycle.trackside.InfillDevices;
import lineside.etcs.obu.internal.cycle.trackside.Passage;
import lineside.etcs.obu.internal.cycle.trackside.RadioReception;
import lineside.etcs.obu.internal.cycle.trackside.RadioWatch;
import lineside.etcs.obu.internal.cycle.trackside.Reception;
import lineside.etcs.obu.internal.cycle.trackside.Storage;
import lineside.etcs.obu.internal.cycle.trackside.Watch;
import lineside.etcs.obu.internal.dmi.Texts;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.mode.Mode;
import org.jspecify.annotations.Nullable;

/** The on-board from one power-up to the next: its state, and the stages of its cycle. */
public final class Stages {
  public final Unit unit;
  private final ModeControl modes;
  private final Watch watch;
  private final Reception reception;
  private final TrainDataChange trainData;
  private final Desk desk;
  private final Vehicle vehicle;
  private final BrakeControl brakes;
  private final InfillDevices infill;
  private final RadioReception radioReception;
  private final RadioWatch radioWatch;
  private final RadioReports radioReports;
  private final Reporter reporter;

  public Stages(Settings settings, @Nullable Status last) {
    unit = new Unit(settings);
    Retention retention = new Retention(unit);
    modes = new ModeControl(unit, retention);
    brakes = new BrakeControl(unit, retention);
    Acceptance acceptance = new Acceptance(unit, new Storage(unit, retention, brakes), modes);
    watch = new Watch(unit, retention, acceptance, modes);
    reception = new Reception(unit, new Passage(unit, acceptance, watch, modes));
    trainData = new TrainDataChange(unit, retention);
    desk = new Desk(unit, trainData, modes);
    vehicle = new Vehicle(unit, retention, modes, trainData);
    infill = new InfillDevices(unit, acceptance);
    radioReception = new RadioReception(unit, acceptance, modes, infill);
    radioWatch = new RadioWatch(unit, retention, acceptance, modes);
    radioReports = new RadioReports(unit, brakes);
    reporter = new Reporter(unit, last);
  }

  public void take(Input input) {
    if (input instanceof Input.Odometry odometry) {
      unit.measure(odometry);
    } else if (input instanceof Input.Trackside trackside) {
      if (unit.isWorking()) {
        reception.receive(trackside);
      }
    } else {
      if (unit.isWorking()) {
        reception.evaluate();
      }
      if (input instanceof DriverAction action) {
        desk.act(action);
      } else if (input instanceof Input.TrainInterface signal) {
        vehicle.sense(signal);
      } else if (input instanceof Input.Radio radio && unit.isWorking()) {
        radioReception.take(radio.report());
      } else if (input instanceof Input.Loop loop && unit.isWorking()) {
        infill.fromLoop(loop.userBits());
      }
      modes.settle();
    }
  }

  public Status finish() {
    if (unit.isWorking()) {
      reception.endCycle();
      watch.supervise(unit.now(), reception.evaluatedUpTo());
    }
    boolean radio = unit.settings.fitment().hasRadio();
    if (radio && unit.isWorking()) {
      radioWatch.supervise();
      infill.supervise();
    }
    trainData.supervise();
    advise();
    BrakeControl.Result result = brakes.supervise();
    // The change to System Failure is the last thing that the RBC is told (4.5.2).
    if (radio && (unit.isWorking() || (unit.mode == Mode.SF && !unit.transitions.isEmpty()))) {
      radioReports.send();
    } else if (radio) {
      unit.radio.sessions.drop();
    }
    return reporter.report(result);
  }

  public Screen screen(Status status) {
    return new Screens(unit, brakes.monitor()).of(status);
  }

  /** Texts, the geographical position and track conditions. */
  private void advise() {
    ConditionSequences.Train train = unit.train();
    unit.geography.advance(train.front(), unit.positioning.orientation());
    unit.conditions.advance(
        unit.performs(ModeFunction.TRACK_CONDITIONS) ? unit.track.features() : List.of(), train);
    if (!unit.texts.isIdle()) {
      double frontM = train.front().estimatedM();
      unit.texts.advance(
          new Texts.Moment(
              unit.timeS,
              frontM,
              () -> unit.positioning.locate(frontM),
              unit.mode,
              unit.level(),
              unit.nidNtc),
          unit.language,
          (text, shown) -> unit.events.add(new Event.TextChanged(unit.timeS, text, shown)));
    }
  }
}
