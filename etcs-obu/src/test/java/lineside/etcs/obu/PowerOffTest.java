package lineside.etcs.obu;

import static lineside.etcs.language.Variable.D_LOOP;
import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.L_LOOP;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_LOOP;
import static lineside.etcs.language.Variable.NID_MN;
import static lineside.etcs.language.Variable.Q_LOOPDIR;
import static lineside.etcs.language.Variable.Q_SSCODE;
import static lineside.etcs.language.Variable.Q_STATUS;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An engine is stabled, switched off and switched on again. */
class PowerOffTest {
  private static Air restarted(Air air, ColdMovement movement) {
    return air.act(new Input.PowerOff()).forget().act(new Input.PowerOn(movement));
  }

  private static Air stabledInLevel2() {
    return Air.inLevel2().act(new Input.DeskClosed());
  }

  @Test
  @Subset026({"3.18.2.7", "3.17.2.9", "3.5.6.2", "4.10.1.3"})
  void whatBelongsToTheCountryIsKeptAndWhatBelongsToTheMissionIsNot() {
    Air air =
        Journeys.pass(
            Journeys.in(Mode.FS),
            national(Map.of(V_NVSTFF, 5)),
            tsr(1, 0, 500, 10),
            packet(45, new Values().set(NID_MN, 0x12FFFF)),
            packet(2, new Values().set(M_VERSION, SystemVersion.V1_1.raw())));
    restarted(air.act(new DriverAction.SelectLanguage(Language.GERMAN)), ColdMovement.UNKNOWN);

    assertThat(air.ride.status().operatedVersion()).isEqualTo(SystemVersion.V1_1);
    assertThat(air.requests(Transport.Register.class))
        .containsExactly(new Transport.Register(0x12FFFF));
    assertThat(air.ride.screen().language()).isEqualTo(Language.GERMAN);
    assertThat(air.ride.screen().data().train()).isEmpty();
    assertThat(air.ride.act(new ScriptedDriver(TrainData.PASSENGER).startOfMission()).mode())
        .isEqualTo(Mode.SR);
    assertThat(air.ride.ceilingKmh()).isEqualTo(25);
  }

  @Test
  @Subset026({"4.11.1.1", "3.15.8.2"})
  void anEngineThatHasNotMovedCallsItsRbcAndReportsAValidPosition() {
    Air air =
        restarted(stabledInLevel2(), ColdMovement.NONE)
            .act(new Input.DeskOpened(Cab.A), new DriverAction.EnterDriverId("1"));

    assertThat(air.last(157).get(Q_STATUS)).isEqualTo(1);
    assertThat(air.last(157).packets().get(0).get(D_LRBG)).isEqualTo(30);
    assertThat(air.ride.status().startOfMission()).contains(StartStep.TRAIN_DATA);
  }

  @ParameterizedTest
  @EnumSource(names = {"DETECTED", "UNKNOWN"})
  @Subset026({"4.11.1.1", "4.11.1.3", "3.15.8.2", "5.4.3.2"})
  void otherwiseOnlyTheRbcCanConfirmThePosition(ColdMovement movement) {
    Air air = restarted(restarted(stabledInLevel2(), movement), ColdMovement.NONE);
    air.act(new Input.DeskOpened(Cab.A), new DriverAction.EnterDriverId("1"));
    assertThat(air.ride.status().startOfMission()).contains(StartStep.LEVEL);

    air.startIn(Level.L2).act(new DriverAction.ContactLastRbc());
    assertThat(air.last(157).get(Q_STATUS)).isZero();
    assertThat(air.sayFrom(1, 3, new Values(), route(2000)).ride.mode()).isEqualTo(Mode.SB);
    assertThat(
            air.sayFrom(1, 43, new Values()).sayFrom(1, 3, new Values(), route(2000)).ride.endM())
        .isEqualTo(2100);
  }

  @Test
  @Subset026({"5.4.3.2", "5.4.5.3"})
  void anInvalidPositionDoesNotOutlastTheStartOfMission() {
    Ride ride = restarted(Journeys.in(Mode.SR), ColdMovement.DETECTED).ride;

    assertThat(
            ride.act(new ScriptedDriver(TrainData.PASSENGER).startOfMission()).retained().toText())
        .doesNotContain("position");
  }

  @Test
  @Subset026("3.15.9.5")
  void theTextFormCarriesEverythingToAnotherUnit() {
    Air air = Journeys.pass(Journeys.in(Mode.SR), national(Map.of()), levelNow(Level.L1));
    Retained kept =
        air.act(new Input.DeskOpened(Cab.B), new DriverAction.SetCover(1, 3, 2)).ride.retained();
    OnBoard next =
        OnBoard.switchedOff(
            Settings.DEFAULT, Retained.parse(kept.toText().replace("\n", "\r\n")).after(86_400));

    assertThat(next.cycle(0, List.of()).mode()).isEqualTo(Mode.NP);
    TrainPosition position =
        next.cycle(1, List.of(Input.Odometry.exact(5000, 0), new Input.PowerOn(ColdMovement.NONE)))
            .position()
            .orElseThrow();
    assertThat(position.orientation()).contains(Orientation.REVERSE);
    assertThat(position.distanceM()).isCloseTo(-10, within(0.01));
    assertThat(next.screen().data().covers())
        .map(cover -> Math.round(cover.remainingS()))
        .containsExactly(86_400L);
    assertThat(next.retained().toText()).contains("national_values ", "levels ");
  }

  @Test
  @Subset026("3.17.2.9.1")
  void aDamagedMemoryIsRefusedAndAnEmptyOneOperatesTheHighestVersion() {
    String text = Journeys.in(Mode.SR).ride.retained().toText();

    assertThatThrownBy(() -> Retained.parse(text.replace("L1", "L2")))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> Retained.parse(text.substring(0, 60))).hasMessageContaining("damaged");
    assertThatThrownBy(() -> Retained.parse(text.replace("memory 1", "memory 2")))
        .hasMessageContaining("version 1");
    assertThat(
            OnBoard.switchedOff(Settings.DEFAULT, Retained.NOTHING)
                .cycle(0, List.of(new Input.PowerOn(ColdMovement.NONE)))
                .operatedVersion())
        .isEqualTo(SystemVersion.V2_1);
  }

  @Test
  void isolatingAnUnpoweredUnitLeavesItsMemoryAlone() {
    Retained kept = Journeys.in(Mode.SR).ride.retained();
    OnBoard onBoard = OnBoard.switchedOff(Settings.DEFAULT, kept);

    assertThat(onBoard.cycle(0, List.of(new DriverAction.Isolate())).mode()).isEqualTo(Mode.IS);
    assertThat(onBoard.retained()).isEqualTo(kept);
  }

  @Test
  void theEnginesLengthOutlastsItsTrainData() {
    Input entry =
        new DriverAction.EnterTrainData(TrainData.PASSENGER.toBuilder().engineLengthM(20).build());
    Air air = restarted(Journeys.in(Mode.SR).act(entry), ColdMovement.UNKNOWN);

    assertThat(air.act(new Input.DeskClosed(), new Input.Sleeping(true)).ride.unit().trainLengthM())
        .isEqualTo(20);
  }

  @ParameterizedTest
  @EnumSource(ColdMovement.class)
  @Subset026({"4.11.1.1", "3.15.8.2", "3.18.6.2"})
  void theLoopTheTableOfLevelsAndTheRbcHoldOnlyWhereTheEngineHasStayed(ColdMovement movement) {
    Values loop =
        new Values()
            .set(NID_LOOP, 4)
            .set(D_LOOP, 0)
            .set(L_LOOP, 9)
            .set(Q_LOOPDIR, 1)
            .set(Q_SSCODE, 1);
    Air air =
        restarted(Journeys.pass(Air.inLevel2(), packet(134, loop), levelNow(Level.L2)), movement);
    air.act(new DriverAction.EnterDriverId("1"));

    assertThat(
            List.of(
                air.ride.unit().loop != null,
                air.ride.screen().data().rbc().isPresent(),
                air.ride.screen().shown().contains(DriverOutput.LEVEL),
                air.act(new DriverAction.EnterLevel(Level.L1)).ride.status().level() == Level.L2))
        .containsOnly(movement == ColdMovement.NONE);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 41})
  @Subset026("5.4.3.2")
  void anRbcThatCannotConfirmThePositionHasItDeleted(int answer) {
    Air air = restarted(stabledInLevel2(), ColdMovement.DETECTED).startIn(Level.L2).call();
    assertThat(air.ride.retained().toText()).contains("position");

    assertThat(air.say(answer).ride.retained().toText()).doesNotContain("position");
    assertThat(air.ride.screen().shown().contains(DriverOutput.TRAIN_REJECTED))
        .isEqualTo(answer == 40);
  }
}
