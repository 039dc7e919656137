package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.M_ACK;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.Q_ORIENTATION;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.onSight;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.internal.radio.Messages.conditionalStop;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.radioHole;
import static lineside.etcs.obu.internal.radio.Messages.radioMa;
import static lineside.etcs.obu.internal.radio.Messages.reporting;
import static lineside.etcs.obu.internal.radio.Messages.requesting;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.Cab;
import org.junit.jupiter.api.Test;

/** An RBC that says anything, damaged or not, over a connection that comes and goes. */
class AnyRadioInputTest {
  private static final int JOURNEYS = 40;
  private static final int STEPS = 120;

  @Test
  void nothingThrowsTheRulesHoldAndAReplayGivesTheSame() {
    Set<Mode> visited = EnumSet.noneOf(Mode.class);
    for (int seed = 0; seed < JOURNEYS; seed++) {
      List<Status> statuses = journey(seed);
      assertThat(journey(seed).equals(statuses)).isTrue();
      for (Status status : statuses) {
        visited.add(status.mode());
        assertThat(status.mode() != Mode.TR || status.brake().command() == BrakeCommand.EMERGENCY)
            .isTrue();
        assertThat(status.mode() != Mode.FS || status.distanceToEndM().isPresent()).isTrue();
      }
    }
    assertThat(visited)
        .contains(Mode.SB, Mode.SR, Mode.FS, Mode.OS, Mode.TR, Mode.PT, Mode.SN, Mode.UN);
  }

  private static List<Status> journey(int seed) {
    Random random = new Random(seed);
    Air air = Air.inLevel2(route(2000));
    List<Status> statuses = new ArrayList<>();
    double atM = 130;
    for (int i = 0; i < STEPS; i++) {
      switch (random.nextInt(6)) {
        case 0 -> {
          air.ride
              .cycleEvery(1)
              .balises(atM + 5, balise(random.nextInt(5), 0, 1, order(random)))
              .group(atM + 25, random.nextInt(5), order(random));
          atM += 10 + random.nextInt(60);
          air.ride.runTo(atM, 40).waitFor(random.nextInt(20));
        }
        case 1 -> act(air, random);
        default ->
            air.deliver(
                random.nextInt(5) == 0 ? Messages.NEXT_RBC : Messages.RBC,
                damaged(message(air, random), random),
                random.nextInt(20) == 0);
      }
      statuses.add(air.ride.status());
      air.ride.status().acknowledgement().ifPresent(asked -> air.ride.acknowledge());
    }
    return statuses;
  }

  private static Packet order(Random random) {
    Peer rbc = random.nextInt(4) == 0 ? Messages.NEXT_RBC : Messages.RBC;
    Level level = Level.values()[random.nextInt(5)];
    Values border = levelOrder(level, random.nextInt(200), 20);
    return switch (random.nextInt(8)) {
      case 0 -> handover(rbc, random.nextInt(200));
      case 1 -> packet(41, level == Level.NTC ? border.set(NID_NTC, random.nextInt(3)) : border);
      case 2 -> radioHole(random.nextInt(99), random.nextInt(99));
      case 3 -> national(Map.of(T_NVCONTACT, 30, M_NVCONTACT, random.nextInt(3)));
      default -> session(rbc, random.nextInt(8) > 0);
    };
  }

  private static Bits message(Air air, Random random) {
    int metres = random.nextInt(1500);
    return switch (random.nextInt(12)) {
      case 0 -> air.compose(2, new Values().set(D_SR, metres));
      case 1 -> air.compose(List.of(6, 6, 40, 41, 43, 39).get(random.nextInt(6)), new Values());
      case 2 -> air.compose(9, new Values(), packet(15, radioMa(metres)));
      case 3 -> air.compose(15, conditionalStop(0, metres));
      case 4 -> air.compose(random.nextInt(4) == 0 ? 16 : 18, new Values().set(NID_EM, 0));
      case 5 -> air.compose(45, new Values().set(Q_ORIENTATION, random.nextBoolean()));
      case 6 ->
          air.compose(
              24,
              new Values(),
              order(random),
              requesting(9, 9, 9),
              packet(58, reporting(5, 50, 1)));
      case 7 ->
          air.compose(
              33,
              new Values().set(D_REF, random.nextInt(-99, 99) & 0xFFFF),
              route(metres, packet(80, onSight(0, 99, 50))));
      default ->
          air.compose(
              3,
              new Values().set(M_ACK, 1),
              route(metres, linking(link(random.nextInt(5), metres, Reaction.NONE))));
    };
  }

  private static Bits damaged(Bits message, Random random) {
    char[] bits = message.toBinary().toCharArray();
    if (random.nextInt(3)
        == 0) { // not the time stamp, or all later messages would be out of sequence
      bits[random.nextInt(9) == 0 ? random.nextInt(18) : random.nextInt(50, bits.length)] ^= 1;
    }
    return Bits.ofBinary(new String(bits));
  }

  private static void act(Air air, Random random) {
    List<Input> actions =
        List.of(
            new DriverAction.Start(),
            new DriverAction.SelectOverride(),
            new DriverAction.SelectShunting(),
            new DriverAction.ConfirmIntegrity(),
            new DriverAction.UseShortNumber(),
            new DriverAction.EnterLevel(Level.L3),
            new Input.Integrity(random.nextBoolean()),
            new Input.Radio(new Transport.Disconnected(Messages.RBC)),
            new Input.DeskOpened(Cab.B));
    air.act(actions.get(random.nextInt(actions.size())));
    if (air.ride.mode() == Mode.SB) {
      air.startIn(Level.L2).call();
    }
  }
}
