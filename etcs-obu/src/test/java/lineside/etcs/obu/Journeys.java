package lineside.etcs.obu;

import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.reversingArea;
import static lineside.etcs.obu.Trackside.reversingLimits;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.Controller;

/** Takes a train with a radio into each mode through real inputs. It then stands at 130 m. */
public final class Journeys {
  private Journeys() {}

  /** In level 1 where the mode allows it, with group 1, at 100 m, as the LRBG. */
  public static Air in(Mode mode) {
    Air air =
        switch (mode) {
          case FS -> after(proceed(2000, reversingArea(0, 50), reversingLimits(100, 30)));
          case OS, LS ->
              after(
                  proceed(
                      2000,
                      modeArea(mode, 0, 1000, 0),
                      reversingArea(0, 50),
                      reversingLimits(100, 30)));
          case TR -> after(stop());
          case PT -> in(Mode.TR).act(new DriverAction.Acknowledge(Acknowledgement.TRIP));
          case SR -> after();
          case SB -> after().act(new Input.DeskClosed()).startIn(Level.L1);
          case NP -> after().act(new Input.PowerOff());
          case SH -> after().act(new DriverAction.SelectShunting());
          case PS ->
              in(Mode.SH)
                  .act(
                      new Input.PassiveShunting(true),
                      new DriverAction.ContinueShunting(),
                      new Input.DeskClosed());
          case SL -> after().act(new Input.DeskClosed(), new Input.Sleeping(true));
          case NL -> after().act(new Input.NonLeading(true), new DriverAction.SelectNonLeading());
          case UN -> after().act(new DriverAction.EnterLevel(Level.L0));
          case SN -> after().act(new DriverAction.EnterLevel(Level.NTC));
          case SF -> after().act(new Input.SafetyFault());
          case IS -> after().act(new DriverAction.Isolate());
          case RV -> reverse(in(Mode.FS));
        };
    return arrived(air, mode);
  }

  /** The same in level 2, or in UN and SN with a session. */
  public static Air byRadioIn(Mode mode) {
    Air air =
        switch (mode) {
          case FS -> Air.inLevel2(route(2000));
          case OS, LS -> Air.inLevel2(route(2000, modeArea(mode, 0, 1000, 0)));
          case SR -> Air.inLevel2();
          case SB -> Air.inLevel2().act(new Input.DeskClosed()).startIn(Level.L2);
          case PT ->
              Air.inLevel2()
                  .say(16, new Values().set(NID_EM, 1))
                  .act(new DriverAction.Acknowledge(Acknowledgement.TRIP))
                  .say(6)
                  .say(18, new Values().set(NID_EM, 1));
          default -> pass(in(mode), session(Messages.RBC, true)).act();
        };
    return arrived(air, mode);
  }

  /** Runs over group 2, at 140 m, and stands at 150 m. */
  public static Air pass(Air air, Packet... packets) {
    air.ride.group(140, 2, packets).runTo(150, 20).halt();
    return air;
  }

  public static Air reverse(Air air) {
    return air.act(new Input.ControllerMoved(Controller.BACKWARD))
        .act(new DriverAction.Acknowledge(Acknowledgement.REVERSING));
  }

  private static Air after(Packet... packets) {
    Air air = Air.inLevel1();
    air.ride.group(100, 1, packets).runTo(130, 30).halt();
    return air;
  }

  private static Air arrived(Air air, Mode mode) {
    if (mode == Mode.OS || mode == Mode.LS) {
      air.ride.acknowledge();
    }
    assertThat(air.ride.mode()).isEqualTo(mode);
    return air;
  }
}
