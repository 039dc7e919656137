package lineside.etcs.obu;

import static lineside.etcs.language.Variable.D_CURRENT;
import static lineside.etcs.language.Variable.D_POSOFF;
import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TEXTDISPLAY;
import static lineside.etcs.language.Variable.D_TRACTION;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_CURRENT;
import static lineside.etcs.language.Variable.M_POSITION;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.Q_CONFTEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_LSSMA;
import static lineside.etcs.language.Variable.Q_MPOSITION;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TEXTCONFIRM;
import static lineside.etcs.language.Variable.Q_TEXTREPORT;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_LSSMA;
import static lineside.etcs.language.Variable.T_TEXTDISPLAY;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.condition;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.reversingArea;
import static lineside.etcs.obu.Trackside.reversingLimits;
import static lineside.etcs.obu.Trackside.text;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.juridical.JuridicalRecorder;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.TrainData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** From each of the 17 modes, sound and damaged input of every kind, in any order. */
class AnyModeTest {
  private static final int JOURNEYS = 4;
  private static final int STEPS = 40;

  @ParameterizedTest
  @EnumSource(Mode.class)
  void nothingThrowsTheRulesHoldAndAReplayGivesTheSame(Mode mode) {
    for (int i = 0; i < JOURNEYS; i++) {
      int seed = mode.ordinal() * 1000 + i;
      assertThat(journey(mode, seed).equals(journey(mode, seed))).as("seed %d", seed).isTrue();
    }
  }

  private static List<Object> journey(Mode mode, int seed) {
    Random random = new Random(seed);
    boolean byRadio =
        seed % 2 == 1
            && Set.of(Mode.SB, Mode.SR, Mode.FS, Mode.OS, Mode.LS, Mode.PT).contains(mode);
    Air air = byRadio ? Journeys.byRadioIn(mode) : Journeys.in(mode);
    Ride ride = air.ride.cycleEvery(3);
    JuridicalRecorder recorder = new JuridicalRecorder(Air.FITMENT);
    List<Object> outputs = new ArrayList<>();
    ride.listen(
        inputs -> {
          checkRules(ride);
          outputs.add(ride.screen());
          outputs.add(recorder.record(inputs, ride.screen()));
        });
    double atM = 130;
    for (int step = 0; step < STEPS; step++) {
      switch (random.nextInt(7)) {
        case 0, 1 -> {
          Bits first = damaged(balise(step, 0, 2, packets(random, true)).build().bits(), random);
          ride.lay(atM + 1, passedS -> new Input.Balise(passedS, first))
              .balises(atM + 4, balise(step, 1, 2));
          atM += random.nextInt(-20, 150) + 0.25;
          ride.runTo(atM, 5 + random.nextInt(100));
        }
        case 2 ->
            ride.act(
                new Input.Radio(
                    new Transport.Received(
                        Messages.RBC,
                        damaged(air.compose(24, new Values(), packets(random, false)), random),
                        false)));
        case 3 ->
            ride.waitFor(random.nextInt(20))
                .act(
                    new ScriptedDriver(TrainData.PASSENGER)
                        .recoveringFromTrips()
                        .react(ride.status()));
        case 4 ->
            ride.act(
                ride.mode() == Mode.SB
                    ? new ScriptedDriver(TrainData.PASSENGER).startOfMission()
                    : List.of(signal(random)));
        default -> ride.act(action(random));
      }
    }
    assertThat(Retained.parse(ride.retained().toText())).isEqualTo(ride.retained());
    return outputs;
  }

  private static void checkRules(Ride ride) {
    Unit unit = ride.unit();
    switch (ride.mode()) {
      case FS -> {
        assertThat(unit.authority.current()).isPresent();
        assertThat(unit.track.staticSpeeds().profile().segments()).isNotEmpty();
        assertThat(unit.track.gradients().profile().segments()).isNotEmpty();
      }
      case TR, NP, SF -> assertThat(ride.brake()).isEqualTo(BrakeCommand.EMERGENCY);
      case SL, NL, PS, IS -> assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
      default -> {}
    }
  }

  private static Bits damaged(Bits sound, Random random) {
    char[] bits = sound.toBinary().toCharArray();
    for (int turns = random.nextInt(4) - 1; turns > 0; turns--) {
      bits[random.nextInt(bits.length)] ^= 1;
    }
    return Bits.ofBinary(new String(bits));
  }

  private static Packet[] packets(Random random, boolean fromBalise) {
    int afterM = random.nextInt(3) * random.nextInt(150);
    int lengthM = random.nextInt(300);
    List<Packet> packets =
        new ArrayList<>(
            List.of(
                reversingArea(afterM, lengthM),
                reversingLimits(lengthM, 30),
                condition(pick(random, TrackCondition.values()), afterM, lengthM),
                packet(39, new Values().set(D_TRACTION, afterM).set(M_VOLTAGE, 0)),
                packet(40, new Values().set(D_CURRENT, afterM).set(M_CURRENT, 1023)),
                packet(
                    70,
                    new Values()
                        .set(Q_TRACKINIT, 0)
                        .set(D_SUITABILITY, afterM)
                        .set(Q_SUITABILITY, 1)
                        .set(M_AXLELOADCAT, random.nextInt(6))),
                packet(
                    72,
                    text(
                            Map.of(D_TEXTDISPLAY, afterM),
                            Map.of(
                                T_TEXTDISPLAY,
                                9,
                                Q_TEXTCONFIRM,
                                1 + random.nextInt(3),
                                Q_CONFTEXTDISPLAY,
                                1,
                                Q_TEXTREPORT,
                                0))
                        .text("A")),
                packet(
                    79,
                    new Values()
                        .set(NID_BG, random.nextInt(STEPS))
                        .set(D_POSOFF, afterM)
                        .set(Q_MPOSITION, 0)
                        .set(M_POSITION, lengthM)),
                packet(180, new Values().set(Q_LSSMA, 1).set(T_LSSMA, 2)),
                levelNow(pick(random, Level.values())),
                packet(41, levelOrder(Level.NTC, afterM, lengthM).set(NID_NTC, 1)),
                session(Messages.RBC, random.nextBoolean())));
    Collections.shuffle(packets, random);
    List<Packet> some = new ArrayList<>(packets.subList(0, random.nextInt(4)));
    if (!fromBalise || random.nextBoolean()) {
      return some.toArray(Packet[]::new);
    }
    if (random.nextInt(3) == 0) {
      some.add(modeArea(pick(random, Mode.OS, Mode.LS, Mode.SH), afterM, lengthM, 50));
    }
    return proceed(random.nextInt(2000), some.toArray(Packet[]::new));
  }

  private static Input signal(Random random) {
    return pick(
        random,
        new Input.DeskOpened(pick(random, Cab.values())),
        new Input.DeskClosed(),
        new Input.Sleeping(random.nextBoolean()),
        new Input.PassiveShunting(random.nextBoolean()),
        new Input.NonLeading(random.nextBoolean()),
        new Input.ControllerMoved(pick(random, Controller.values())),
        new Input.TrainDataChanged(TrainData.FREIGHT, random.nextBoolean()),
        new Input.PowerOn(pick(random, ColdMovement.values())),
        pick(
            random,
            new Input.NationalSpeedLimits(
                1, random.nextInt(30), random.nextInt(30), random.nextInt(500)),
            new Input.NationalOverride(1),
            new Input.NationalIsolation(Set.of(random.nextInt(3)))),
        pick(random, new Input.PowerOff(), new Input.SafetyFault(), new Input.Integrity(false)));
  }

  private static Input action(Random random) {
    return pick(
        random,
        new DriverAction.Acknowledge(pick(random, Acknowledgement.values())),
        new DriverAction.EnterLevel(pick(random, Level.values())),
        new DriverAction.EnterTrainData(TrainData.FREIGHT),
        new DriverAction.Show(pick(random, Toggle.values()), true),
        new DriverAction.SetCover(random.nextInt(2000), random.nextInt(99), random.nextInt(300)),
        new DriverAction.Start(),
        new DriverAction.SelectOverride(),
        new DriverAction.SelectShunting(),
        new DriverAction.ContinueShunting(),
        new DriverAction.ExitShunting(),
        new DriverAction.SelectNonLeading(),
        new DriverAction.OpenTrainData(),
        new DriverAction.CancelEntry(),
        signal(random));
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
