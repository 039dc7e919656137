package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.A_NVMAXREDADH2;
import static lineside.etcs.language.Variable.D_ADHESION;
import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_PBD;
import static lineside.etcs.language.Variable.D_PBDSR;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.D_TSR;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.G_PBDSR;
import static lineside.etcs.language.Variable.G_TSR;
import static lineside.etcs.language.Variable.L_ADHESION;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.L_PBDSR;
import static lineside.etcs.language.Variable.L_STOPLX;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.L_TSR;
import static lineside.etcs.language.Variable.M_ADHESION;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.NC_CDDIFF;
import static lineside.etcs.language.Variable.NC_DIFF;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.NID_TSR;
import static lineside.etcs.language.Variable.Q_DIFF;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_NVDRIVER_ADHES;
import static lineside.etcs.language.Variable.Q_PBDSR;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_DIFF;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.language.Variable.V_STATIC;
import static lineside.etcs.language.Variable.V_TSR;
import static lineside.etcs.obu.Trackside.condition;
import static lineside.etcs.obu.Trackside.gradient;
import static lineside.etcs.obu.Trackside.message;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.speeds;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.tsr;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Relocation;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.Positioning;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.train.AxleLoad;
import lineside.etcs.obu.train.CantDeficiency;
import lineside.etcs.obu.train.OtherCategory;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Track data from group 1 at 100 m, which is placed within 12 m. */
class TrackDescriptionTest {
  private static Ride of(TrainData train, Packet... packets) {
    return Ride.inStaffResponsible(train, Settings.DEFAULT)
        .group(100, 1, proceed(6000, packets))
        .runTo(130, 30);
  }

  private static Ride of(Packet... packets) {
    return of(TrainData.PASSENGER.toBuilder().lengthM(200).build(), packets);
  }

  private static Values cant(int category, double kmh) {
    return new Values().set(Q_DIFF, 0).set(NC_CDDIFF, category).kmh(V_DIFF, kmh);
  }

  private static Values other(int category, boolean replaces, double kmh) {
    return new Values().set(Q_DIFF, replaces ? 1 : 2).set(NC_DIFF, category).kmh(V_DIFF, kmh);
  }

  private static Values crossing(int identity) {
    return new Values().set(NID_LX, identity).metres(D_LX, 900).metres(L_LX, 20);
  }

  private static Packet unprotected() {
    return packet(88, crossing(1).set(Q_LXSTATUS, 1).kmh(V_LX, 20).set(Q_STOPLX, 0));
  }

  /** How far the train may run on at 30 km/h before it is told to brake. */
  private static double freeRunM(Ride ride) {
    return ride.display().indicationDistanceM().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"1,613", "0,813"})
  @Subset026({"3.11.3.1.3", "3.6.3.2.2", "3.11.2.4"})
  void aSpeedHoldsForTheWholeTrainOnlyIfTracksideSaysSo(int front, double freeAtM) {
    Values slow = new Values().metres(D_STATIC, 0).kmh(V_STATIC, 60).set(Q_FRONT, front);
    Ride ride = of(speeds(slow, step(500, 120)));

    assertThat(ride.runTo(freeAtM - 2, 50).ceilingKmh()).isEqualTo(60);
    assertThat(ride.runTo(freeAtM, 50).ceilingKmh()).isEqualTo(120);
  }

  @Test
  @Subset026("3.6.3.2.2")
  void anElementWithoutLengthStillCounts() {
    Ride ride = of(speeds(step(0, 120), step(500, 50), step(0, 120)));

    assertThat(ride.runTo(600, 50).ceilingKmh()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({"0,100", "1,110", "2,110", "3,140", "9,140"})
  @Subset026({"3.11.3.2.3", "3.11.3.2.1"})
  void theTrainTakesTheBestCantDeficiencyThatIsNotAboveItsOwn(int category, int kmh) {
    TrainData train =
        TrainData.PASSENGER.toBuilder().cantDeficiency(CantDeficiency.values()[category]).build();
    Values element = step(0, 100).iteration(cant(3, 140)).iteration(cant(1, 110));

    assertThat(of(train, speeds(element)).ceilingKmh()).isEqualTo(kmh);
  }

  @ParameterizedTest
  @CsvSource({"2,true,130,130", "2,false,130,100", "2,false,90,90", "1,true,50,100"})
  @Subset026({"3.11.3.2.5", "3.11.3.2.6", "3.11.3.2.1", "3.11.3.2.2"})
  void aSpeedForPassengerTrainsReplacesOrLowersTheBasicOne(
      int category, boolean replaces, int givenKmh, int kmh) {
    Values element = step(0, 100).iteration(other(category, replaces, givenKmh));

    assertThat(of(speeds(element)).ceilingKmh()).isEqualTo(kmh);
  }

  @Test
  @Subset026({"3.7.3.1", "3.6.3.2.2"})
  void aNewProfileReplacesTheOldFromItsStartOnly() {
    Ride ride = of(speeds(step(0, 100), step(1000, 60))).group(300, 2, speeds(step(400, 140)));

    assertThat(ride.runTo(700, 60).ceilingKmh()).isEqualTo(100);
    assertThat(ride.runTo(1200, 60).ceilingKmh()).isEqualTo(140);
  }

  @ParameterizedTest
  @CsvSource({"1,160", "4,80", "9,50"})
  @Subset026({"3.11.4.3", "3.11.4.4", "3.11.4.2"})
  void heavierTrainsGetTheLowerAxleLoadSpeeds(int category, int kmh) {
    Values bridge = new Values().set(Q_TRACKINIT, 0).metres(D_AXLELOAD, 0).metres(L_AXLELOAD, 500);
    bridge.set(Q_FRONT, 1).iteration(new Values().set(M_AXLELOADCAT, 4).kmh(V_AXLELOAD, 80));
    bridge.iteration(new Values().set(M_AXLELOADCAT, 7).kmh(V_AXLELOAD, 50));
    TrainData train = TrainData.PASSENGER.toBuilder().axleLoad(AxleLoad.values()[category]).build();

    assertThat(of(train, packet(51, bridge)).ceilingKmh()).isEqualTo(kmh);
  }

  @Test
  @Subset026({"3.11.11.3", "3.11.11.1", "3.11.11.2", "3.11.11.11", "3.7.3.2"})
  void aPermittedBrakingDistanceSlowsTheTrainUntilItIsLifted() {
    Values area =
        new Values().set(Q_TRACKINIT, 0).metres(D_PBD, 400).set(Q_GDIR, 1).set(G_PBDSR, 0);
    area.set(Q_PBDSR, 0).metres(D_PBDSR, 0).metres(L_PBDSR, 3000);
    Packet lifted = packet(52, new Values().set(Q_TRACKINIT, 1).metres(D_TRACKINIT, 200));
    Ride ride = of(packet(52, area)).group(300, 2, lifted);

    assertThat(ride.runTo(480, 30).ceilingKmh()).isBetween(40L, 80L);
    assertThat(ride.runTo(800, 30).ceilingKmh()).isEqualTo(160);
  }

  @Test
  @Subset026({"3.11.5.4", "3.11.5.5", "3.11.5.7", "3.11.5.9", "3.11.5.6", "3.7.2.4"})
  void temporaryRestrictionsAreReplacedAndRevokedByIdentity() {
    Ride ride = of(tsr(1, 0, 5000, 60), tsr(2, 0, 5000, 80), tsr(255, 0, 5000, 120));
    ride.group(300, 2, tsr(1, 0, 5000, 100), tsr(255, 0, 5000, 140));
    ride.group(500, 3, packet(66, new Values().set(NID_TSR, 2)));
    ride.group(700, 4, packet(66, new Values().set(NID_TSR, 1)));

    assertThat(ride.ceilingKmh()).isEqualTo(60);
    assertThat(ride.runTo(400, 50).ceilingKmh()).isEqualTo(80);
    assertThat(ride.runTo(505, 50).ceilingKmh()).isEqualTo(100);
    assertThat(ride.runTo(705, 50).ceilingKmh()).isEqualTo(120);
  }

  @Test
  @Subset026("3.11.12.3")
  void brakingBeginsEarlierDownhillAndLaterUphill() {
    double levelM = freeRunM(Ride.from(proceed(600)));

    assertThat(freeRunM(Ride.from(proceed(600, gradient(-20))))).isLessThan(levelM);
    assertThat(freeRunM(Ride.from(proceed(600, gradient(20))))).isGreaterThan(levelM);
  }

  @Test
  @Subset026("3.11.12.5")
  void withoutAProfileARestrictionIsApproachedOnTheDefaultGradient() {
    Packet falling = packet(141, new Values().set(Q_GDIR, 0).set(G_TSR, 30));
    Ride level = Ride.from(tsr(1, 400, 100, 10));
    Ride downhill = Ride.from(falling, tsr(1, 400, 100, 10));

    assertThat(freeRunM(downhill)).isLessThan(freeRunM(level));
  }

  @Test
  @Subset026({
    "3.18.4.6.2.1",
    "3.18.4.6.2.3",
    "3.18.4.6.2.2",
    "3.18.4.6.4",
    "3.13.2.3.5.1",
    "3.13.5.3",
    "3.18.2.3"
  })
  void slipperyRailComesFromTracksideOrFromADriverWhoIsAllowedToSaySo() {
    Packet poor = national(Map.of(A_NVMAXREDADH2, 6, Q_NVDRIVER_ADHES, 1));
    Values leaves = new Values().metres(D_ADHESION, 0).metres(L_ADHESION, 900).set(M_ADHESION, 0);
    Input slippery = new DriverAction.SelectAdhesion(true);
    double dryM = freeRunM(Ride.from(proceed(600, poor)));
    Ride byDriver = Ride.from(proceed(600, poor)).act(slippery);

    assertThat(freeRunM(Ride.from(proceed(600, poor, packet(71, leaves))))).isLessThan(dryM);
    assertThat(freeRunM(byDriver)).isLessThan(dryM);
    assertThat(byDriver.status().indications()).contains(Status.Indication.SLIPPERY_RAIL);
    byDriver.group(200, 2, national(Map.of())).runTo(210, 20).act(slippery);
    assertThat(byDriver.status().indications()).doesNotContain(Status.Indication.SLIPPERY_RAIL);
  }

  @Test
  @Subset026({
    "5.16.1.1",
    "5.16.2.1",
    "5.16.1.3",
    "5.16.1.2",
    "3.12.5.7",
    "3.11.9.1",
    "3.12.5.1",
    "3.12.5.6",
    "3.7.2.4"
  })
  void aTrainThatStopsBeforeAnOpenCrossingMayGoOverAtItsSpeed() {
    Values stopFirst = crossing(1).set(Q_LXSTATUS, 1).kmh(V_LX, 20).set(Q_STOPLX, 1);
    Packet crossing = packet(88, stopFirst.metres(L_STOPLX, 100));
    Ride early = of(crossing).runTo(850, 20).halt();
    Ride proper = of(crossing).runTo(910, 10).halt();

    assertThat(early.runTo(1020, 20).trip()).contains(TripReason.END_OF_AUTHORITY);
    assertThat(proper.runTo(915, 5).runTo(920, 12).runTo(1030, 17).ceilingKmh()).isEqualTo(20);
    assertThat(proper.runTo(1035, 17).ceilingKmh()).isEqualTo(160);
    assertThat(proper.events(Event.BrakeChanged.class)).isEmpty();
  }

  @Test
  @Subset026({"5.16.3.1", "5.16.3.2", "5.16.1.4", "5.16.1.5", "3.12.5.6", "5.16.1.3"})
  void withoutAStopTheCrossingsSpeedTakesOverFromTheBrakingCurve() {
    Status.Indication shown = Status.Indication.LEVEL_CROSSING_NOT_PROTECTED;
    Ride ride = of(unprotected());

    assertThat(ride.runTo(400, 20).status().indications()).doesNotContain(shown);
    assertThat(ride.runTo(850, 20).ceilingKmh()).isEqualTo(160);
    assertThat(ride.runTo(980, 20).ceilingKmh()).isEqualTo(20);
    assertThat(ride.status().indications()).contains(shown);
    assertThat(ride.runTo(1031, 20).status().indications()).contains(shown);
    assertThat(ride.runTo(1033, 20).status().indications()).doesNotContain(shown);
    assertThat(ride.events(Event.BrakeChanged.class)).isEmpty();
  }

  @Test
  @Subset026({"3.12.5.3", "3.12.5.5"})
  void aCrossingThatClosesIsNoLongerSupervised() {
    Ride ride = of(unprotected()).group(200, 2, packet(88, crossing(1).set(Q_LXSTATUS, 0)));

    assertThat(ride.runTo(1100, 80).events(Event.BrakeChanged.class)).isEmpty();
  }

  @Test
  @Subset026({"3.18.2.3", "3.18.2.2", "3.11.7.1", "3.7.2.4", "A.3.5.1", "3.6.4.6"})
  void nationalValuesApplyFromTheirLocation() {
    Ride ride = Ride.from(national(Map.of(D_VALIDNV, 400, V_NVSTFF, 12)));

    assertThat(ride.runTo(499, 30).ceilingKmh()).isEqualTo(40);
    assertThat(ride.runTo(500.5, 30).ceilingKmh()).isEqualTo(60);
    assertThat(ride.runTo(499, 3).ceilingKmh()).isEqualTo(60);
  }

  @Test
  @Subset026("3.18.2.9")
  void aNewSetDeletesTheOneThatWasWaiting() {
    Ride ride = Ride.from(national(Map.of(D_VALIDNV, 400, V_NVSTFF, 12)));

    ride.group(300, 2, national(Map.of(V_NVSTFF, 10))).runTo(600, 30);

    assertThat(ride.ceilingKmh()).isEqualTo(50);
  }

  @Test
  @Subset026({"3.18.2.4", "3.18.2.5", "3.18.2.10"})
  void aGroupOfAnotherCountryBringsTheDefaultsBackForGood() {
    Ride ride = Ride.from(national(Map.of(V_NVSTFF, 12))).group(200, 2);
    ride.balises(300, Telegram.builder(new GroupId(2, 1))).group(400, 3);

    assertThat(ride.runTo(250, 30).ceilingKmh()).isEqualTo(60);
    assertThat(ride.runTo(450, 30).ceilingKmh()).isEqualTo(40);
  }

  @Test
  @Subset026("3.18.3.7")
  void anotherAxleLoadEndsTheAuthorityButAnotherLengthDoesNot() {
    TrainData.Builder train = TrainData.PASSENGER.toBuilder();
    Ride ride = of().halt().act(new DriverAction.EnterTrainData(train.lengthM(300).build()));
    assertThat(ride.endM()).isEqualTo(6100);

    ride.act(new DriverAction.EnterTrainData(train.axleLoad(AxleLoad.values()[12]).build()));

    assertThat(ride.endM()).isEqualTo(130);
  }

  @Test
  @Subset026("4.4.9.1.4")
  void theDriverIsToldWhileTheRearIsStillOnUnknownTrack() {
    Ride ride = of();

    assertThat(ride.runTo(310, 40).status().indications())
        .containsExactly(Status.Indication.ENTERING_SUPERVISION);
    assertThat(ride.runTo(314, 40).status().indications()).isEmpty();
  }

  @Test
  @Subset026({"3.13.5.1", "3.12.1.2.1"})
  void aBrakeThatTracksideSwitchesOffIsNotCountedOnUntilTheTrainHasLeftTheArea() {
    Values area = new Values().set(Q_TRACKINIT, 0).metres(D_TRACKCOND, 0).metres(L_TRACKCOND, 200);
    Input regenerating = new Input.BrakeState(Trains.using(SpecialBrake.REGENERATIVE));
    Ride free = of(Trains.FITTED).act(regenerating);
    Ride barred = of(Trains.FITTED, packet(68, area.set(M_TRACKCOND, 6))).act(regenerating);

    assertThat(freeRunM(barred.runTo(410, 60))).isLessThan(freeRunM(free.runTo(410, 60)));
    assertThat(freeRunM(barred.runTo(415, 60))).isEqualTo(freeRunM(free.runTo(415, 60)));
  }

  @Test
  @Subset026("A.3.6.2.1")
  void restrictionsAreKeptFor300MetresBehindTheTrain() {
    Location origin = new Positioning(Relocation.STANDARD).locate(0);
    TrackDescription track = new TrackDescription();
    track.staticSpeeds().accept(speeds(step(0, 60), step(100, 120)), origin);
    track.temporary().accept(tsr(1, 0, 100, 40), origin);

    track.forgetBehind(399);
    assertThat(track.staticSpeeds().profile().segments()).hasSize(2);
    assertThat(track.temporary().all()).hasSize(1);

    track.forgetBehind(401);
    assertThat(track.staticSpeeds().profile().segments()).hasSize(1);
    assertThat(track.temporary().all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,513", "0,713"})
  @Subset026({"3.11.4.6", "3.11.5.3", "3.6.3.2.4", "3.6.3.2.1"})
  void axleLoadAndTemporaryRestrictionsSayWhetherTheyHoldForTheWholeTrain(
      int front, double freeAtM) {
    Values works = new Values().set(NID_TSR, 1).set(D_TSR, 300).set(L_TSR, 100).kmh(V_TSR, 60);
    List<Values> bridges = new ArrayList<>();
    for (int afterM : new int[] {100, 200}) {
      Values bridge = new Values().set(D_AXLELOAD, afterM).set(L_AXLELOAD, 100).set(Q_FRONT, front);
      bridges.add(bridge.iteration(new Values().set(M_AXLELOADCAT, 0).kmh(V_AXLELOAD, 60)));
    }

    for (Packet restriction :
        List.of(
            packet(65, works.set(Q_FRONT, front)),
            packet(51, new Values().set(Q_TRACKINIT, 0).sequence(bridges)))) {
      Ride ride = of(restriction);
      assertThat(ride.runTo(freeAtM - 2, 50).ceilingKmh()).isEqualTo(60);
      assertThat(ride.runTo(freeAtM, 50).ceilingKmh()).isEqualTo(160);
    }
  }

  @Test
  @Subset026("3.12.5.2")
  void anotherCrossingsClosingChangesNothing() {
    Ride ride = of(unprotected()).group(200, 2, packet(88, crossing(2).set(Q_LXSTATUS, 0)));

    assertThat(ride.runTo(1000, 15).ceilingKmh()).isEqualTo(20);
  }

  @Test
  @Subset026("3.18.2.8.1")
  void aSetForAnotherCountryStillOverwritesTheOneInForce() {
    Ride ride = Ride.from(national(Map.of(V_NVSTFF, 12)));

    ride.group(200, 2, national(Map.of(NID_C, 2, V_NVSTFF, 10))).runTo(250, 30);

    assertThat(ride.ceilingKmh()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({"70,90", "90,70"})
  @Subset026("3.11.3.2.6")
  void aTrainOfSeveralCategoriesTakesTheLowestSpeed(int freightKmh, int passengerKmh) {
    Set<OtherCategory> all = Set.of(OtherCategory.values());
    TrainData mixed = TrainData.PASSENGER.toBuilder().otherCategories(all).build();
    Values element = step(0, 100).iteration(other(0, true, freightKmh));

    assertThat(of(mixed, speeds(element.iteration(other(2, false, passengerKmh)))).ceilingKmh())
        .isEqualTo(70);
  }

  @Test
  @Subset026({"3.18.4.6.2.1", "3.18.4.6.3", "3.18.4.6.2.3"})
  void aDriverWhoMayNotSaySoIsRefusedAndTracksidesWordStands() {
    Function<Integer, Packet> rail =
        dry ->
            packet(
                71,
                new Values().metres(D_ADHESION, 0).metres(L_ADHESION, 900).set(M_ADHESION, dry));
    Ride allowed =
        of(national(Map.of(Q_NVDRIVER_ADHES, 1))).act(new DriverAction.SelectAdhesion(true));
    Ride barred = of(rail.apply(0)).act(new DriverAction.SelectAdhesion(false));

    assertThat(barred.events(Event.ActionRefused.class)).hasSize(1);
    assertThat(List.of(allowed, barred))
        .allMatch(ride -> ride.screen().shown().contains(DriverOutput.SLIPPERY_RAIL));
    assertThat(List.of(allowed.act(new DriverAction.SelectAdhesion(false)), of(rail.apply(1))))
        .noneMatch(ride -> ride.screen().shown().contains(DriverOutput.SLIPPERY_RAIL));
  }

  @Test
  @Subset026({"5.16.1.4", "5.16.1.5"})
  void aCrossingIsShownFromBecomingTheTargetUntilItCloses() {
    Ride ride = of(unprotected()).runTo(200, 60);
    double targetFromM = 200 + freeRunM(ride);

    assertThat(ride.runTo(targetFromM - 1, 60).screen().shown())
        .doesNotContain(DriverOutput.LEVEL_CROSSING_NOT_PROTECTED);
    assertThat(ride.runTo(targetFromM + 1, 60).screen().shown())
        .contains(DriverOutput.LEVEL_CROSSING_NOT_PROTECTED);
    ride.group(targetFromM + 5, 2, packet(88, crossing(1).set(Q_LXSTATUS, 0)))
        .runTo(targetFromM + 15, 60);
    assertThat(ride.screen().shown()).doesNotContain(DriverOutput.LEVEL_CROSSING_NOT_PROTECTED);
  }

  @Test
  @Subset026("3.11.3.3.2")
  void aTrainHasOneCantDeficiencyAndAnyNumberOfOtherCategories() {
    Values element =
        step(0, 100)
            .iteration(cant(2, 120))
            .iteration(other(0, false, 110))
            .iteration(other(2, false, 115));
    Stream<Set<OtherCategory>> categories =
        Stream.of(
            Set.of(),
            Set.of(OtherCategory.PASSENGER),
            Set.of(OtherCategory.PASSENGER, OtherCategory.FREIGHT_P));

    assertThat(
            categories.map(
                some ->
                    of(
                            TrainData.PASSENGER.toBuilder().otherCategories(some).build(),
                            speeds(element))
                        .ceilingKmh()))
        .containsExactly(120L, 115L, 110L);
  }

  @ParameterizedTest
  @CsvSource({"895,160", "905,20", "995,20", "1005,160"})
  @Subset026({"5.16.2.1", "3.12.5.7", "5.16.1.3", "5.16.1.4"})
  void theSpeedHoldsAtOnceForATrainWhoseEstimatedFrontStandsInTheStoppingArea(double atM, int kmh) {
    Values stopFirst =
        crossing(1).set(Q_LXSTATUS, 1).kmh(V_LX, 20).set(Q_STOPLX, 1).metres(L_STOPLX, 100);

    assertThat(of(packet(88, stopFirst)).runTo(atM, 60).halt().ceilingKmh()).isEqualTo(kmh);
  }

  @Test
  @Subset026({"3.12.5.3", "5.16.1.4"})
  void aCrossingThatIsNamedAgainHasOnlyItsNewConditions() {
    Values stopFirst =
        crossing(1).set(Q_LXSTATUS, 1).kmh(V_LX, 30).set(Q_STOPLX, 1).metres(L_STOPLX, 900);
    Ride ride = of(unprotected()).group(200, 2, packet(88, stopFirst)).runTo(210, 10).halt();

    assertThat(ride.status().indications())
        .contains(Status.Indication.LEVEL_CROSSING_NOT_PROTECTED);
    assertThat(ride.runTo(1010, 25).ceilingKmh()).isEqualTo(30);
  }

  @Test
  @Subset026("3.18.4.6.4")
  void railsAreDryUntilSomeoneSaysOtherwise() {
    Ride ride =
        Ride.inStaffResponsible().act(message(0, 1, false, national(Map.of(Q_NVDRIVER_ADHES, 1))));

    assertThat(ride.status().indications()).isEmpty();
  }

  @Test
  @Subset026("4.4.9.1.5")
  void aLowerSpeedAheadIsBrakedFor() {
    assertThat(of(speeds(step(0, 160), step(900, 40))).runTo(800, 120).brakeReason())
        .contains(BrakeReason.SPEED_MONITORING);
  }

  @Test
  @Subset026("3.12.1.2.1.3")
  void theRegenerativeBrakeIsCountedOnAgainOnceTheFrontHasLeftAPowerlessSection() {
    Input regenerating = new Input.BrakeState(Trains.using(SpecialBrake.REGENERATIVE));
    Ride free = of(Trains.FITTED).act(regenerating);
    Ride barred =
        of(Trains.FITTED, condition(TrackCondition.LOWER_PANTOGRAPH, 0, 200)).act(regenerating);

    assertThat(freeRunM(barred.runTo(310, 60))).isLessThan(freeRunM(free.runTo(310, 60)));
    assertThat(freeRunM(barred.runTo(315, 60))).isEqualTo(freeRunM(free.runTo(315, 60)));
  }

  @Test
  @Subset026("A.3.5.1")
  void aCrossingThatIsOnlyRepeatedAsksForNoSecondStop() {
    Function<Integer, Packet> from =
        afterM ->
            packet(
                88,
                new Values()
                    .set(NID_LX, 1)
                    .metres(D_LX, afterM)
                    .metres(L_LX, 20)
                    .set(Q_LXSTATUS, 1)
                    .kmh(V_LX, 20)
                    .set(Q_STOPLX, 1)
                    .metres(L_STOPLX, 100));
    Ride ride = of(from.apply(900)).runTo(910, 60).halt().group(920, 2, from.apply(80));

    assertThat(ride.runTo(930, 10).ceilingKmh()).isEqualTo(20);
  }
}
