package lineside.etcs.obu;

import static lineside.etcs.language.Variable.D_ADHESION;
import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_INFILL;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_PBD;
import static lineside.etcs.language.Variable.D_PBDSR;
import static lineside.etcs.language.Variable.D_POSOFF;
import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TAFDISPLAY;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.G_PBDSR;
import static lineside.etcs.language.Variable.G_TSR;
import static lineside.etcs.language.Variable.L_ADHESION;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.L_PBDSR;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.L_TAFDISPLAY;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.M_ADHESION;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_POSITION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RIU;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_MPOSITION;
import static lineside.etcs.language.Variable.Q_NVDRIVER_ADHES;
import static lineside.etcs.language.Variable.Q_PBDSR;
import static lineside.etcs.language.Variable.Q_RIU;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.obu.Trackside.condition;
import static lineside.etcs.obu.Trackside.id;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.reversingArea;
import static lineside.etcs.obu.Trackside.slope;
import static lineside.etcs.obu.Trackside.speeds;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.Trackside.text;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.internal.radio.Messages.both;
import static lineside.etcs.obu.internal.radio.Messages.conditionalStop;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Values;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.StoredData;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.internal.track.ProfileStore;
import lineside.etcs.obu.internal.track.TrackDescription;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.track.TrackCondition;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tables of 4.10 and A.3.4 must reach the stores themselves. */
class RetentionTest {
  /** Stands at 130 m, with an item of each kind at 1000 m, in a section that times out in 60 s. */
  private static Air wellInformed() {
    Values bridge = new Values().set(Q_TRACKINIT, 0).set(D_AXLELOAD, 960).set(L_AXLELOAD, 50);
    bridge.set(Q_FRONT, 1).iteration(new Values().set(M_AXLELOADCAT, 0).kmh(V_AXLELOAD, 60));
    Values sight = new Values().set(Q_TRACKINIT, 0).set(D_PBD, 400).set(Q_GDIR, 0).set(G_PBDSR, 0);
    Values crossing = new Values().set(NID_LX, 1).set(D_LX, 940).set(L_LX, 20).set(Q_LXSTATUS, 1);
    Values weak = new Values().set(Q_TRACKINIT, 0).set(D_SUITABILITY, 940).set(Q_SUITABILITY, 1);
    Values sections = ma(2000).set(T_SECTIONTIMER, 60).set(D_SECTIONTIMERSTOPLOC, 10);
    Air air = Air.inLevel1();
    air.ride
        .group(
            40,
            7,
            packet(51, bridge),
            packet(52, sight.set(Q_PBDSR, 0).set(D_PBDSR, 960).set(L_PBDSR, 50)),
            packet(67, new Values().set(D_TRACKCOND, 960).set(L_TRACKCOND, 50)),
            condition(TrackCondition.AIR_TIGHTNESS, 960, 50))
        .group(
            60,
            8,
            packet(88, crossing.kmh(V_LX, 20).set(Q_STOPLX, 0)),
            packet(70, weak.set(M_AXLELOADCAT, 0)),
            packet(71, new Values().set(D_ADHESION, 940).set(L_ADHESION, 50).set(M_ADHESION, 0)),
            packet(141, new Values().set(Q_GDIR, 0).set(G_TSR, 5)),
            tsr(1, 940, 50, 60))
        .group(
            100,
            1,
            proceed(
                sections.iteration(new Values().set(L_SECTION, 400)),
                linking(link(2, 900, Reaction.NONE)),
                modeArea(Mode.OS, 900, 50, 0)))
        .runTo(130, 30)
        .halt();
    return air;
  }

  private static Set<StoredData> held(Unit unit) {
    TrackDescription track = unit.track;
    Map<StoredData, Boolean> held = new EnumMap<>(StoredData.class);
    held.put(StoredData.LINKING, unit.linking.expected().isPresent());
    held.put(StoredData.MOVEMENT_AUTHORITY, unit.authority.current().isPresent());
    held.put(StoredData.SIGNALLING_SPEED, !unit.signallingSpeed.steps().isEmpty());
    held.put(StoredData.MODE_PROFILE, !unit.modeProfile.ahead().isEmpty());
    held.put(StoredData.TEMPORARY_RESTRICTIONS, !track.temporary().all().isEmpty());
    held.put(StoredData.DEFAULT_GRADIENT, track.temporary().defaultGradientPermille().isPresent());
    held.put(StoredData.ROUTE_SUITABILITY, track.suitability().nextStop().isPresent());
    held.put(StoredData.LEVEL_CROSSINGS, track.levelCrossings().nextStop().isPresent());
    Map.of(
            StoredData.STATIC_SPEED_PROFILE, track.staticSpeeds(),
            StoredData.GRADIENT_PROFILE, track.gradients(),
            StoredData.AXLE_LOAD_PROFILE, track.axleLoads(),
            StoredData.PERMITTED_BRAKING_DISTANCE, track.brakingDistances(),
            StoredData.TRACKSIDE_ADHESION, track.slipperyRail(),
            StoredData.TRACK_CONDITIONS, track.conditions(),
            StoredData.BIG_METAL_MASSES, track.bigMetalMasses())
        .forEach((data, store) -> held.put(data, reachesBeyond(store, 900)));
    held.values().removeIf(isHeld -> !isHeld);
    return held.keySet();
  }

  private static boolean reachesBeyond(ProfileStore<?> store, double placeM) {
    return store.profile().segments().stream().anyMatch(s -> s.to().estimatedM() > placeM);
  }

  @ParameterizedTest
  @EnumSource(names = {"NP", "SB", "SH", "SR", "NL", "UN", "TR", "SN"})
  @Subset026({"4.10.1.3", "3.7.1.1", "3.11.5.8"})
  void enteringAModeDeletesWhatItsColumnSaysAndNoMore(Mode mode) {
    Air air = wellInformed();
    Set<StoredData> expected = held(air.ride.unit());
    assertThat(expected).hasSize(15);
    expected.removeIf(data -> data.onEntering(mode, Mode.FS) == StoredData.Fate.DELETED);

    switch (mode) {
      case NP -> air.act(new Input.PowerOff());
      case SB -> air.act(new Input.DeskClosed());
      case SH -> air.act(new DriverAction.SelectShunting());
      case SR -> air.act(new DriverAction.SelectOverride());
      case NL -> air.act(new Input.NonLeading(true), new DriverAction.SelectNonLeading());
      case TR -> air.ride.unlinkedGroup(140, 9, stop()).runTo(150, 20);
      default -> air.act(new DriverAction.EnterLevel(mode == Mode.UN ? Level.L0 : Level.NTC));
    }

    assertThat(air.ride.mode()).isEqualTo(mode);
    assertThat(held(air.ride.unit())).isEqualTo(expected);
  }

  @Test
  @Subset026({"A.3.4.1.3", "3.7.3.3", "3.8.4.2.2"})
  void beyondAWithdrawnSectionOnlyWhatIsIndependentOfTheRouteIsKept() {
    Ride ride = wellInformed().ride.standFor(60);

    assertThat(ride.endM()).isEqualTo(500);
    assertThat(held(ride.unit()))
        .containsExactlyInAnyOrder(
            StoredData.MOVEMENT_AUTHORITY,
            StoredData.SIGNALLING_SPEED,
            StoredData.TEMPORARY_RESTRICTIONS,
            StoredData.DEFAULT_GRADIENT,
            StoredData.TRACKSIDE_ADHESION,
            StoredData.LEVEL_CROSSINGS);
  }

  @Test
  @Subset026({"A.3.6.1.1", "A.3.6.2.1"})
  void whatLiesBehindIsFreedAtOnceOrAfter300Metres() {
    Ride ride =
        wellInformed()
            .ride
            .unlinkedGroup(140, 9, proceed(3000, packet(70, new Values().metres(D_TRACKINIT, 0))));
    ride.unlinkedGroup(
        160,
        10,
        speeds(step(0, 160), step(890, 150)),
        packet(21, new Values().sequence(List.of(slope(0, 0), slope(890, 1)))));
    TrackDescription track = ride.unit().track;
    List<ProfileStore<?>> kept =
        List.of(
            track.axleLoads(),
            track.brakingDistances(),
            track.slipperyRail(),
            track.bigMetalMasses());

    // Each ends at 1050 m, which the min safe rear end leaves with the front at 1262 m.
    ride.runTo(1260, 20);
    assertThat(track.features()).hasSize(1);
    ride.runTo(1264, 20);
    assertThat(track.features()).isEmpty();
    ride.runTo(1560, 20);
    assertThat(kept).noneMatch(store -> store.profile().isEmpty());
    assertThat(List.of(track.staticSpeeds(), track.gradients()))
        .allMatch(store -> store.profile().segments().get(0).to().estimatedM() < 1100);
    assertThat(track.temporary().all()).hasSize(1);
    ride.runTo(1564, 20);
    assertThat(kept).allMatch(store -> store.profile().isEmpty());
    assertThat(List.of(track.staticSpeeds(), track.gradients()))
        .allMatch(store -> store.profile().segments().size() == 1);
    assertThat(track.temporary().all()).isEmpty();
  }

  @Test
  @Subset026({"4.10.1.3", "3.6.6.9"})
  void shuntingLeavesNoTextKilometreSlipperyRailOrEmergencyStop() {
    Values mark =
        new Values().set(NID_BG, 1).set(D_POSOFF, 0).set(Q_MPOSITION, 1).set(M_POSITION, 9);
    Air air =
        Air.inLevel2(
            route(
                2000,
                national(Map.of(Q_NVDRIVER_ADHES, 1)),
                packet(79, mark),
                packet(72, text(Map.of(), Map.of()).text("Slow"))));
    air.say(15, conditionalStop(1, 900)).act(new DriverAction.SelectAdhesion(true));
    Function<Screen, List<Boolean>> shows =
        screen ->
            List.of(
                !screen.texts().isEmpty(),
                screen.kilometreM().isPresent(),
                screen.status().indications().contains(Status.Indication.SLIPPERY_RAIL),
                screen.status().indications().contains(Status.Indication.EMERGENCY_STOP));
    assertThat(shows.apply(air.ride.screen())).containsOnly(true);

    air.act(new DriverAction.SelectShunting()).answer(130, 28).act(new DriverAction.ExitShunting());

    assertThat(shows.apply(air.ride.screen())).containsOnly(false);
  }

  @Test
  @Subset026({"A.3.4.1.3", "3.7.3.3"})
  void aHandoverAndNationalValuesBeyondAShortenedAuthorityAreDeleted() {
    Air air =
        Air.inLevel2(
            route(
                2000,
                handover(Messages.NEXT_RBC, 500),
                national(Map.of(D_VALIDNV, 500, V_NVSTFF, 12))));

    air.say(3, route(400)).say(3, route(2000)).ride.runTo(700, 60).halt();

    assertThat(air.radio().supervisor()).contains(Messages.RBC);
    assertThat(air.ride.unit().national()).isEqualTo(NationalValues.DEFAULT);
  }

  @Test
  @Subset026("4.8.5.4")
  void theTransitionBufferGoesWithAnOrderThatAModeDeletes() {
    Ride ride =
        Ride.unfitted()
            .group(100, 1, proceed(3000, packet(41, levelOrder(Level.L1, 400, 0))))
            .runTo(130, 30)
            .halt();
    assertThat(ride.unit().buffer.holds(InformationKind.MOVEMENT_AUTHORITY)).isTrue();

    assertThat(
            ride.act(new Input.DeskClosed())
                .unit()
                .buffer
                .holds(InformationKind.MOVEMENT_AUTHORITY))
        .isFalse();
  }

  @Test
  @Subset026("4.10.1.3")
  void standByDeletesWhatTheRbcOrderedAndTheReversingAndInfillAreas() {
    Values question =
        new Values()
            .set(D_REF, 0)
            .direction(Direction.NOMINAL)
            .set(D_TAFDISPLAY, 0)
            .set(L_TAFDISPLAY, 900);
    Values infill =
        new Values()
            .set(Q_RIU, 1)
            .set(NID_C, 1)
            .set(NID_RIU, 5)
            .set(NID_RADIO, -1)
            .set(D_INFILL, 0)
            .set(NID_C, 1)
            .set(NID_BG, 9);
    Air byRadio =
        Air.inLevel2().say(2, new Values().set(D_SR, 900), packet(63, both())).say(34, question);
    byRadio.say(24, handover(Messages.NEXT_RBC, 900), packet(64, new Values()));
    Air byBalise = Journeys.pass(Journeys.in(Mode.FS), reversingArea(0, 50), packet(133, infill));
    Unit rbc = byRadio.ride.unit();
    Unit balise = byBalise.ride.unit();
    Supplier<List<Boolean>> held =
        () ->
            List.of(
                !rbc.staffResponsible.permits(id(2)),
                rbc.radio.trackAheadFree != null,
                rbc.radio.handover != null,
                rbc.radio.revocableTsrsInhibited,
                balise.reversing.permits(),
                balise.infillAreas.unit().isPresent());
    assertThat(held.get()).containsOnly(true);

    List.of(byRadio, byBalise).forEach(air -> air.act(new Input.DeskClosed()));

    assertThat(held.get()).containsOnly(false);
  }

  @Test
  @Subset026({"3.7.3.1", "3.7.3.2"})
  void eachProfileIsReplacedFromTheStartOfTheNewOne() {
    Values bridge =
        new Values()
            .set(Q_TRACKINIT, 0)
            .set(D_AXLELOAD, 880)
            .set(L_AXLELOAD, 5)
            .set(Q_FRONT, 1)
            .iteration(new Values().set(M_AXLELOADCAT, 0).kmh(V_AXLELOAD, 60));
    Values sight =
        new Values()
            .set(Q_TRACKINIT, 0)
            .set(D_PBD, 400)
            .set(Q_GDIR, 0)
            .set(G_PBDSR, 0)
            .set(Q_PBDSR, 0)
            .set(D_PBDSR, 880)
            .set(L_PBDSR, 5);
    Ride ride =
        wellInformed()
            .ride
            .unlinkedGroup(
                140,
                9,
                packet(51, bridge),
                packet(52, sight),
                packet(67, new Values().set(D_TRACKCOND, 880).set(L_TRACKCOND, 5)),
                condition(TrackCondition.RADIO_HOLE, 880, 5));
    ride.unlinkedGroup(
            150,
            10,
            packet(71, new Values().set(D_ADHESION, 870).set(L_ADHESION, 5).set(M_ADHESION, 0)),
            packet(70, new Values().metres(D_TRACKINIT, 870)))
        .runTo(160, 30);
    TrackDescription track = ride.unit().track;
    List<ProfileStore<?>> stores =
        List.of(
            track.axleLoads(),
            track.brakingDistances(),
            track.bigMetalMasses(),
            track.conditions(),
            track.slipperyRail());

    assertThat(stores)
        .allSatisfy(
            store ->
                assertThat(store.profile().segments())
                    .map(s -> Math.round(s.to().estimatedM() - s.from().estimatedM()))
                    .containsExactly(20L, 5L));
    assertThat(track.suitability().nextStop()).isPresent();
  }
}
