package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.M_AIRTIGHT;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_LOADINGGAUGE;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NC_CDTRAIN;
import static lineside.etcs.language.Variable.NC_TRAIN;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.N_AXLE;
import static lineside.etcs.language.Variable.V_MAXTRAIN;
import static lineside.etcs.obu.Trackside.proceed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.AxleLoad;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.CantDeficiency;
import lineside.etcs.obu.train.LoadingGauge;
import lineside.etcs.obu.train.TractionSystem;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Train data that change on the way: by the driver, by joining, or by the vehicle's word. */
class TrainDataChangeTest {
  private static final TrainData LONGER = TrainData.PASSENGER.toBuilder().lengthM(400).build();
  private static final TrainData HEAVIER =
      TrainData.PASSENGER.toBuilder().axleLoad(AxleLoad.D4).build();

  @ParameterizedTest
  @EnumSource(names = {"FS", "SR"})
  @Subset026({"3.18.3.3", "3.18.3.3.1", "4.4.11.1.5.1", "3.14.1.7.3"})
  void movingDuringAnEntryBrakesTheTrain(Mode mode) {
    DriverAction open =
        mode == Mode.FS
            ? new DriverAction.OpenTrainData()
            : new DriverAction.OpenStaffResponsibleLimits();
    DriverAction enter =
        mode == Mode.FS
            ? new DriverAction.EnterTrainData(LONGER)
            : new DriverAction.EnterStaffResponsibleLimits(10, 500);
    Ride ride = Journeys.in(mode).act(open).ride;

    assertThat(ride.runTo(131, 5).brakeReason()).contains(BrakeReason.MOVED_DURING_DATA_ENTRY);
    assertThat(ride.standFor(5).brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.halt().acknowledge().act(enter).runTo(140, 5).brake())
        .isEqualTo(BrakeCommand.NONE);
    assertThat(ride.halt().act(open, new DriverAction.CancelEntry()).runTo(150, 5).brake())
        .isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026("3.18.3.8")
  @Tauro("3.1.1.1.2")
  void afterJoiningTheTrackUnderTheNewRearIsUnknownAndTheDriverDrives() {
    Ride ride = Ride.from(proceed(3000));
    assertThat(ride.status().permitsAutomaticDriving()).isFalse();
    assertThat(ride.runTo(800, 100).status().permitsAutomaticDriving()).isTrue();

    ride.halt().act(new DriverAction.EnterTrainData(LONGER));
    assertThat(ride.runTo(995, 100).status().indications())
        .contains(Status.Indication.ENTERING_SUPERVISION);
    assertThat(ride.status().permitsAutomaticDriving()).isFalse();
    assertThat(ride.runTo(1005, 100).status().permitsAutomaticDriving()).isTrue();
    assertThat(
            ride.halt()
                .act(new DriverAction.EnterTrainData(TrainData.PASSENGER))
                .status()
                .indications())
        .isEmpty();
    assertThat(ride.runTo(1100, 170).status().permitsAutomaticDriving()).isFalse();
    assertThat(Journeys.in(Mode.SR).ride.status().permitsAutomaticDriving()).isFalse();
  }

  @Test
  @Subset026("3.18.3.4")
  void afterSplittingTheRbcIsToldEverything() {
    TrainData front =
        HEAVIER.toBuilder()
            .lengthM(100)
            .axles(4)
            .airtight(true)
            .loadingGauge(LoadingGauge.GC)
            .tractionSystems(List.of(new TractionSystem(2, 31), new TractionSystem(0, 0)))
            .build();
    Packet data =
        Air.inLevel2()
            .act(new DriverAction.EnterTrainData(front))
            .last(129)
            .packet(11)
            .orElseThrow();

    assertThat(
            Stream.of(
                    NC_CDTRAIN,
                    NC_TRAIN,
                    L_TRAIN,
                    V_MAXTRAIN,
                    M_LOADINGGAUGE,
                    M_AXLELOADCAT,
                    M_AIRTIGHT,
                    N_AXLE)
                .map(data::get))
        .containsExactly(2, 4, 100, 32, 4, 9, 1, 4);
    assertThat(data.iterations(M_VOLTAGE))
        .map(TractionSystem::in)
        .isEqualTo(front.tractionSystems());
    assertThat(data.iterations(NID_NTC)).map(system -> system.get(NID_NTC)).containsExactly(1, 2);
  }

  @Test
  @Subset026({"5.17.2.2", "3.14.1.7.2"})
  void aChangeThatBearsOnTheRouteStopsTheTrainFirst() {
    Ride ride = Ride.from(proceed(3000)).act(new Input.TrainDataChanged(LONGER, false));
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.screen().data().train()).contains(LONGER);
    assertThat(ride.screen().shown()).contains(DriverOutput.TRAIN_DATA_CHANGED);

    assertThat(ride.act(new Input.TrainDataChanged(HEAVIER, false)).brakeReason())
        .contains(BrakeReason.TRAIN_DATA_CHANGED);
    assertThat(ride.runTo(200, 20).halt().endM()).isEqualTo(3100);
    assertThat(ride.acknowledge().halt().endM()).isEqualTo(200);
  }

  @Test
  @Subset026("5.17.2.2")
  void aChangeThatNeedsValidationWaitsForTheDriverAndForTheEndOfATrip() {
    Ride ride = Ride.from(proceed(3000)).act(new Input.TrainDataChanged(LONGER, true));
    assertThat(ride.brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.halt().acknowledge().halt().status().indications())
        .contains(Status.Indication.TRAIN_DATA_TO_VALIDATE);
    assertThat(ride.screen().data().train()).contains(TrainData.PASSENGER);
    assertThat(ride.act(new DriverAction.EnterTrainData(LONGER)).runTo(200, 20).brake())
        .isEqualTo(BrakeCommand.NONE);

    Ride tripped =
        Journeys.in(Mode.PT)
            .act(new Input.TrainDataChanged(LONGER, true), new DriverAction.Start())
            .ride;
    assertThat(tripped.status().indications()).isEmpty();
    assertThat(
            Journeys.in(Mode.TR)
                .act(new Input.TrainDataChanged(LONGER, true))
                .ride
                .status()
                .indications())
        .isEmpty();
    assertThat(tripped.acknowledge().status().indications())
        .contains(Status.Indication.TRAIN_DATA_TO_VALIDATE);
  }

  @Test
  @Subset026("3.18.3.7")
  void anotherCategoryGaugeOrSupplyEndsTheAuthorityAtTheTrain() {
    List<TrainData.Builder> others =
        List.of(
            TrainData.PASSENGER.toBuilder().cantDeficiency(CantDeficiency.values()[0]),
            TrainData.PASSENGER.toBuilder().brakePosition(BrakePosition.FREIGHT_P),
            TrainData.PASSENGER.toBuilder().loadingGauge(LoadingGauge.GC),
            TrainData.PASSENGER.toBuilder().tractionSystems(List.of(new TractionSystem(2, 31))));

    assertThat(others)
        .map(train -> new DriverAction.EnterTrainData(train.build()))
        .map(entry -> Ride.from(proceed(3000)).halt().act(entry).endM())
        .containsOnly(130.0);
  }

  @Test
  @Subset026({"3.18.3.3", "3.18.4.2.4"})
  void trainDataAndLevelAreChangedOnlyAtStandstill() {
    Input[] changes = {
      new DriverAction.EnterTrainData(LONGER), new DriverAction.EnterLevel(Level.L0)
    };
    Ride ride = Ride.from(proceed(3000)).act(changes);

    assertThat(ride.screen().data().train()).contains(TrainData.PASSENGER);
    assertThat(ride.status().level()).isEqualTo(Level.L1);
    assertThat(ride.halt().act(changes).screen().data().train()).contains(LONGER);
    assertThat(ride.status().level()).isEqualTo(Level.L0);
  }
}
