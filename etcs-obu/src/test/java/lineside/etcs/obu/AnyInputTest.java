package lineside.etcs.obu;

import static lineside.etcs.language.Variable.D_ADHESION;
import static lineside.etcs.language.Variable.D_ENDTIMERSTARTLOC;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.D_OL;
import static lineside.etcs.language.Variable.D_PBD;
import static lineside.etcs.language.Variable.D_PBDSR;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_STARTOL;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.G_PBDSR;
import static lineside.etcs.language.Variable.L_ADHESION;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.L_PBDSR;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.M_ADHESION;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_PBDSR;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_ENDTIMER;
import static lineside.etcs.language.Variable.T_OL;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.language.Variable.V_RELEASEOL;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.infillFor;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.onSight;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.slope;
import static lineside.etcs.obu.Trackside.speeds;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.Trackside.virtual;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.TrainData;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Journeys of sound and damaged messages, wild odometry and a driver who presses anything. */
class AnyInputTest {
  private static final int CYCLES = 250;

  @Property(tries = 40, seed = "26", shrinking = ShrinkingMode.OFF)
  void nothingThrowsTheRulesHoldAndAReplayGivesTheSame(@ForAll long seed) {
    Settings settings = Settings.DEFAULT.withRelocation(Relocation.values()[(int) (seed & 1)]);
    OnBoard onBoard = new OnBoard(settings);
    OnBoard replay = new OnBoard(settings);
    Journey journey = new Journey(new Random(seed));
    Status status = onBoard.cycle(0, List.of());
    replay.cycle(0, List.of());

    for (int i = 0; i < CYCLES; i++) {
      List<Input> inputs = journey.next(status);
      status = onBoard.cycle(journey.timeS, inputs);

      assertThat(replay.cycle(journey.timeS, inputs)).isEqualTo(status);
      if (status.mode() == Mode.TR) {
        assertThat(status.brake().command()).isEqualTo(BrakeCommand.EMERGENCY);
        assertThat(status.tripReason()).isPresent();
      }
      if (Set.of(Mode.FS, Mode.OS, Mode.LS).contains(status.mode())) {
        assertThat(status.distanceToEndM()).isPresent();
        assertThat(status.supervision().orElseThrow().display().permittedMps()).isFinite();
      }
    }
  }

  private static final class Journey {
    private final Random random;
    private ScriptedDriver driver = new ScriptedDriver(TrainData.PASSENGER).recoveringFromTrips();
    private double timeS;
    private double distanceM;
    private double speedMps;
    private double driftM;

    Journey(Random random) {
      this.random = random;
    }

    List<Input> next(Status status) {
      double spanS = random.nextInt(30) == 0 ? 40 : random.nextDouble(2);
      if (status.mode() == Mode.TR || status.mode() == Mode.SB || random.nextInt(25) == 0) {
        speedMps = 0;
      } else if (random.nextInt(4) == 0) {
        speedMps = driver.cab() == Cab.A ? random.nextDouble(-1, 20) : random.nextDouble(-20, 1);
      }
      timeS += spanS;
      distanceM += speedMps * spanS;
      driftM += Math.abs(speedMps) * spanS * 0.02;
      List<Input> inputs = new ArrayList<>();
      inputs.add(new Input.Odometry(distanceM, speedMps, driftM, driftM, random.nextDouble(3)));
      inputs.addAll(status.mode() == Mode.SB ? driver.startOfMission() : driver.react(status));
      switch (random.nextInt(8)) {
        case 0, 1 -> inputs.addAll(group());
        case 2 -> inputs.add(virtualMessage());
        case 3 -> inputs.add(action());
        default -> {}
      }
      return inputs;
    }

    private List<Input> group() {
      int nidBg = random.nextInt(4);
      boolean linked = random.nextInt(4) > 0;
      return List.of(
          new Input.Balise(timeS, damaged(balise(nidBg, 0, 2, packets()).linked(linked))),
          new Input.Balise(timeS, balise(nidBg, 1, 2).linked(linked).build().bits()));
    }

    private Input virtualMessage() {
      int nidVip = random.nextInt(4);
      List<Bits> telegrams = List.of(damaged(balise(nidVip, 0, 1, packets())));
      double stampS = timeS - random.nextDouble(-0.2, 2);
      return new Input.Virtual(
          new VirtualMessage(stampS, 1, nidVip, random.nextBoolean(), telegrams));
    }

    /** A few turned bits mostly give other valid values, which is what reaches furthest. */
    private Bits damaged(Telegram.Builder telegram) {
      char[] bits = telegram.build().bits().toBinary().toCharArray();
      for (int turns = random.nextInt(3); turns > 0; turns--) {
        bits[random.nextInt(bits.length)] ^= 1;
      }
      return Bits.ofBinary(new String(bits));
    }

    private Packet[] packets() {
      Values authority = ma(metres(), random.nextInt(12) == 0 ? 0 : 100);
      if (random.nextBoolean()) {
        authority.iteration(
            new Values()
                .set(L_SECTION, metres())
                .set(T_SECTIONTIMER, 40)
                .set(D_SECTIONTIMERSTOPLOC, 9));
        authority.set(T_ENDTIMER, 30).set(D_ENDTIMERSTARTLOC, metres());
        authority.set(D_STARTOL, metres()).set(T_OL, 20).set(D_OL, 100).set(V_RELEASEOL, 126);
      }
      List<Packet> extras = new ArrayList<>(extras());
      Collections.shuffle(extras, random);
      return proceed(authority, extras.subList(0, random.nextInt(5)).toArray(Packet[]::new));
    }

    private List<Packet> extras() {
      Values crossing = new Values().set(NID_LX, 1).set(D_LX, metres()).set(L_LX, 9);
      Values distance = new Values().set(Q_TRACKINIT, 0).set(D_PBD, metres()).set(Q_GDIR, 0);
      distance.set(G_PBDSR, 9).set(Q_PBDSR, 1).set(D_PBDSR, metres()).set(L_PBDSR, metres());
      Values stretch = new Values().set(Q_TRACKINIT, 0).set(D_TRACKCOND, metres());
      int next = random.nextInt(8) == 0 ? GroupId.UNKNOWN_BG : random.nextInt(4);
      return List.of(
          linking(
              link(next, metres() / 9.0, Reaction.values()[random.nextInt(3)]),
              link(3, metres(), Reaction.NONE)),
          virtual(random.nextInt(4), 3),
          infillFor(3),
          speeds(step(0, 120), step(metres(), 40), step(metres(), 160)),
          packet(
              21,
              new Values()
                  .sequence(List.of(slope(0, -9), slope(metres(), random.nextInt(-254, 254))))),
          tsr(random.nextInt(3), metres(), metres(), 5 * random.nextInt(9)),
          packet(80, onSight(metres() / 9.0, metres(), metres())),
          packet(88, crossing.set(Q_LXSTATUS, 1).set(V_LX, 4).set(Q_STOPLX, 0)),
          packet(52, distance),
          packet(68, stretch.set(L_TRACKCOND, metres()).set(M_TRACKCOND, random.nextInt(11))),
          packet(71, new Values().set(D_ADHESION, 0).set(L_ADHESION, metres()).set(M_ADHESION, 0)),
          packet(16, new Values().set(L_SECTION, metres())),
          packet(41, levelOrder(random.nextBoolean() ? Level.L0 : Level.L1, metres() / 9.0, 50)),
          national(Map.of(D_VALIDNV, metres() / 9, D_NVSTFF, metres())));
    }

    private Input action() {
      if (random.nextInt(20) == 0) {
        driver = driver.inCab(Cab.values()[random.nextInt(2)]);
        return new Input.DeskOpened(driver.cab());
      }
      List<Input> actions =
          List.of(
              new DriverAction.SelectOverride(),
              new DriverAction.Start(),
              new DriverAction.EnterLevel(Level.L1),
              new DriverAction.EnterLevel(Level.values()[random.nextInt(5)]),
              new DriverAction.EnterTrainData(TrainData.FREIGHT),
              new DriverAction.Acknowledge(Acknowledgement.values()[random.nextInt(8)]),
              new DriverAction.EnterStaffResponsibleLimits(10, metres()),
              new DriverAction.SelectShunting(),
              new DriverAction.ExitShunting(),
              new Input.UndecodedBalise(timeS),
              new Input.ControllerMoved(Controller.values()[random.nextInt(3)]));
      return actions.get(random.nextInt(actions.size()));
    }

    private int metres() {
      return random.nextInt(8) == 0 ? 0 : random.nextInt(2000);
    }
  }
}
