package lineside.etcs.obu;

import static lineside.etcs.language.Variable.D_ADHESION;
import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_PBD;
import static lineside.etcs.language.Variable.D_PBDSR;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.G_PBDSR;
import static lineside.etcs.language.Variable.G_TSR;
import static lineside.etcs.language.Variable.L_ADHESION;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.L_PBDSR;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.M_ADHESION;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_PBDSR;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.obu.Trackside.condition;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.Trackside.tsr;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import lineside.etcs.language.Values;
import lineside.etcs.obu.linking.Reaction;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StoredData;
import lineside.etcs.obu.radio.Air;
import lineside.etcs.obu.track.ProfileStore;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackDescription;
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
  @Subset026("4.10.1.3")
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
}
