package lineside.etcs.obu.internal.condition;

import static lineside.etcs.language.Variable.D_CURRENT;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.D_TRACTION;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.M_CURRENT;
import static lineside.etcs.language.Variable.M_PLATFORM;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NID_CTRACTION;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_XUSER;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_PLATFORM;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.obu.Trackside.condition;
import static lineside.etcs.obu.Trackside.message;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.internal.radio.Messages.radioHole;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.dmi.ConditionSign;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.track.ConditionOrder;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackFeature;
import lineside.etcs.obu.train.TractionSystem;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A condition from 600 m to 700 m. The train is 200 m long, runs at 10 m/s and knows its place to
 * 12 m, so it is told at 488 m; its front enters at 588 m and leaves at 712 m, and its rear enters
 * at 812 m and leaves at 912 m.
 */
class TrackConditionTest {
  private static final List<Integer> PLACES_M =
      List.of(486, 490, 586, 590, 710, 714, 810, 814, 910, 914, 960, 966);

  private static Ride towards(Packet packet) {
    return Ride.from(proceed(3000, packet));
  }

  /** A letter for each of the places: announced, in force, ended, or nothing. */
  private static String signs(Packet packet, List<Integer> placesM) {
    Ride ride = towards(packet);
    StringBuilder seen = new StringBuilder();
    for (int placeM : placesM) {
      Screen screen = ride.runTo(placeM, 36).screen();
      List<ConditionSign> signs = screen.conditions();
      signs.forEach(
          sign ->
              assertThat(screen.shown())
                  .contains(
                      sign.concernsStopping()
                          ? DriverOutput.STOPPING_CONDITIONS
                          : DriverOutput.TRACK_CONDITIONS));
      seen.append(signs.isEmpty() ? '.' : "aXe".charAt(signs.get(0).phase().ordinal()));
    }
    return seen.toString();
  }

  /** The distances to start and end at the first ten places. */
  private static String orders(Packet packet) {
    Ride ride = towards(packet);
    List<String> told = new ArrayList<>();
    for (int placeM : PLACES_M.subList(0, 10)) {
      told.add(
          ride.runTo(placeM, 36).status().train().trackConditions().stream()
              .map(order -> whole(order.toStartM()) + "/" + whole(order.toEndM()))
              .findFirst()
              .orElse("."));
    }
    return String.join(" ", told);
  }

  private static String whole(OptionalDouble distanceM) {
    return distanceM.isPresent() ? String.valueOf(Math.round(distanceM.getAsDouble())) : "";
  }

  private static Packet tractionChange(double afterM) {
    return packet(
        39, new Values().metres(D_TRACTION, afterM).set(M_VOLTAGE, 1).set(NID_CTRACTION, 3));
  }

  private static Packet currentChange() {
    return packet(40, new Values().metres(D_CURRENT, 500).set(M_CURRENT, 50));
  }

  private static Packet platform() {
    return packet(
        69,
        new Values()
            .set(Q_TRACKINIT, 0)
            .metres(D_TRACKCOND, 500)
            .metres(L_TRACKCOND, 100)
            .set(M_PLATFORM, 2)
            .set(Q_PLATFORM, 1));
  }

  static Stream<Packet> forTheTrain() {
    return Stream.concat(
        Stream.of(
                TrackCondition.LOWER_PANTOGRAPH,
                TrackCondition.OPEN_MAIN_POWER_SWITCH,
                TrackCondition.AIR_TIGHTNESS,
                TrackCondition.NO_REGENERATIVE_BRAKE)
            .map(kind -> condition(kind, 500, 100)),
        Stream.of(tractionChange(500), currentChange(), platform()));
  }

  @ParameterizedTest
  @EnumSource(names = {"LOWER_PANTOGRAPH", "OPEN_MAIN_POWER_SWITCH"})
  @Subset026({
    "3.12.1.2.1.3",
    "3.12.1.5",
    "3.6.4.1",
    "5.18.2.2",
    "5.18.2.3",
    "5.18.2.5",
    "5.18.2.6",
    "5.18.3.2",
    "5.18.3.3",
    "5.18.3.4",
    "5.18.3.5",
    "5.20.1.2",
    "5.20.2.2",
    "5.20.2.3",
    "5.20.2.4",
    "5.20.2.5",
    "5.20.3.2",
    "5.20.3.3",
    "5.20.3.4",
    "5.20.3.5"
  })
  void aPowerlessSectionEndsForTheFront(TrackCondition kind) {
    assertThat(signs(condition(kind, 500, 100), PLACES_M)).isEqualTo(".aaXXeeeeee.");
    assertThat(orders(condition(kind, 500, 100)))
        .isEqualTo(". 98/222 2/126 -2/122 -122/2 -126/-2 -222/-98 /-102 /-198 .");
  }

  @Test
  @Subset026({
    "3.12.1.2",
    "3.12.1.2.1",
    "5.18.6.2",
    "5.18.6.3",
    "5.18.6.4",
    "5.18.6.5",
    "5.20.4.2",
    "5.20.4.3",
    "5.20.4.4",
    "5.20.4.5"
  })
  void airTightnessEndsForTheRear() {
    Packet packet = condition(TrackCondition.AIR_TIGHTNESS, 500, 100);

    assertThat(signs(packet, PLACES_M)).isEqualTo(".aaXXXXXXee.");
    assertThat(orders(packet)).isEqualTo(". 98/422 2/326 /322 /202 /198 /102 /98 /2 .");
  }

  @ParameterizedTest
  @EnumSource(names = "NO_.*", mode = EnumSource.Mode.MATCH_ALL)
  @Subset026({"5.18.7.3", "5.18.7.4", "5.18.7.5", "5.20.5.3", "5.20.5.4", "5.20.5.5", "5.20.5.6"})
  void aBrakeIsInhibitedUntilTheRearHasLeft(TrackCondition kind) {
    assertThat(signs(condition(kind, 500, 100), PLACES_M)).isEqualTo(".aaXXXXXX...");
    assertThat(orders(condition(kind, 500, 100)))
        .isEqualTo(". 98/422 2/326 /322 /202 /198 /102 /98 /2 .");
  }

  @Test
  @Subset026({"5.18.5.2", "5.18.5.3", "3.12.1.5"})
  void aRadioHoleIsShownButNeitherAnnouncedNorPassedOn() {
    assertThat(signs(radioHole(500, 100), PLACES_M)).isEqualTo("...XXXXXX...");
    assertThat(orders(radioHole(500, 100))).isEqualTo(". . . . . . . . . .");
  }

  @Test
  @Subset026({"3.12.1.2.1.4", "5.18.9.2", "5.18.9.2.1", "5.18.9.3", "3.12.1.5"})
  void theHornIsAskedForFourSecondsAhead() {
    Packet horn = condition(TrackCondition.SOUND_HORN, 500, 100);

    assertThat(signs(horn, List.of(558, 562, 698, 702))).isEqualTo(".XX.");
    assertThat(towards(horn).runTo(525, 72).screen().conditions()).hasSize(1);
    assertThat(towards(horn).runTo(590, 36).status().train().trackConditions()).isEmpty();
  }

  @Test
  @Subset026({
    "5.18.10.2",
    "5.18.10.5",
    "5.18.10.6",
    "5.20.6.2",
    "5.20.6.3",
    "5.20.6.4",
    "5.20.7.2",
    "5.20.7.4",
    "5.20.7.5",
    "3.12.1.2",
    "3.12.1.5"
  })
  void aChangeOfSupplyIsToldUntilTheRearHasPassed() {
    assertThat(signs(tractionChange(500), List.of(486, 490, 586, 590, 860, 866)))
        .isEqualTo(".aaXX.");
    assertThat(signs(currentChange(), PLACES_M)).isEqualTo("............");
    assertThat(List.of(orders(tractionChange(500)), orders(currentChange())))
        .containsOnly(". 98/ 2/ -2/ -122/ -126/ -222/ . . .");
    assertThat(told(tractionChange(500)))
        .containsExactly(new TrackFeature.Traction(new TractionSystem(1, 3)));
    assertThat(told(currentChange())).containsExactly(new TrackFeature.Current(500));
  }

  @Test
  @Subset026({"5.20.8.2", "5.20.8.4", "5.20.8.5", "5.20.8.6", "3.12.1.5", "3.12.1.2.1.3"})
  void aPlatformIsForTheDoorsAlone() {
    assertThat(signs(platform(), PLACES_M)).isEqualTo("............");
    assertThat(orders(platform()))
        .isEqualTo(". 98/222 2/126 -2/122 -122/2 -126/-2 -222/-98 /-102 /-198 .");
    assertThat(told(platform()))
        .containsExactly(new TrackFeature.Platform(2, TrackFeature.Side.RIGHT));
    Values left =
        new Values()
            .set(Q_TRACKINIT, 0)
            .metres(D_TRACKCOND, 500)
            .metres(L_TRACKCOND, 100)
            .set(M_PLATFORM, 5)
            .set(Q_PLATFORM, 0);
    assertThat(told(packet(69, left)))
        .containsExactly(new TrackFeature.Platform(5, TrackFeature.Side.LEFT));
  }

  private static List<TrackFeature> told(Packet packet) {
    return towards(packet).runTo(550, 36).status().train().trackConditions().stream()
        .map(ConditionOrder::feature)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("forTheTrain")
  @Subset026({
    "5.18.2.2.1",
    "5.18.3.2.1",
    "5.18.6.2.1",
    "5.18.7.3.2",
    "5.18.10.3",
    "5.20.7.3",
    "5.20.8.3",
    "A.3.5.1",
    "5.20.2.8",
    "5.20.3.8",
    "5.20.4.7",
    "5.20.5.8",
    "5.20.6.6",
    "5.20.7.7",
    "5.20.8.9"
  })
  void aFasterTrainIsToldEarlierAndOnlyADeletionTakesThatBack(Packet packet) {
    Ride ride = towards(packet);

    assertThat(ride.runTo(386, 72).status().train().trackConditions()).isEmpty();
    assertThat(ride.runTo(392, 72).halt().status().train().trackConditions()).hasSize(1);
    assertThat(ride.group(400, 2, proceed(100)).runTo(410, 20).status().train().trackConditions())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  @Subset026({
    "5.18.2.2.2",
    "5.18.2.5.1",
    "5.18.3.2.2",
    "5.18.3.4.1",
    "5.18.6.2.2",
    "5.18.6.4.1",
    "5.18.7.3.1",
    "5.18.10.4"
  })
  void theDriverSeesWhoIsToAct(boolean automatic) {
    forTheTrain()
        .limit(5)
        .forEach(
            packet -> {
              Ride ride = towards(packet).act(new Input.ConditionHandling(automatic)).cycleEvery(1);
              assertThat(ride.runTo(550, 36).screen().conditions())
                  .map(ConditionSign::automatic)
                  .containsExactly(automatic);
              assertThat(ride.runTo(930, 36).screen().conditions())
                  .allMatch(sign -> sign.automatic() == automatic);
            });
  }

  @Test
  @Subset026({"5.18.4.2", "5.18.4.3", "5.18.4.4"})
  void aNonStoppingAreaIsShownWhileTheServiceBrakeWouldStopTheTrainInIt() {
    Packet bridge = condition(TrackCondition.NON_STOPPING_AREA, 500, 100);

    assertThat(signs(bridge, List.of(400, 560, 586, 590, 750, 880))).isEqualTo(".aaXX.");
    assertThat(towards(bridge).runTo(400, 72).screen().conditions()).hasSize(1);
  }

  @Test
  @Subset026({"5.18.8.2", "5.18.8.3", "5.18.8.4", "5.18.8.5"})
  void aTunnelStoppingAreaIsShownOnRequestWhileItCanBeReached() {
    Ride ride = towards(condition(TrackCondition.TUNNEL_STOPPING_AREA, 500, 300)).runTo(300, 36);
    assertThat(ride.screen().conditions()).isEmpty();

    ConditionSign announced =
        ride.act(new DriverAction.Show(Toggle.TUNNEL_STOPPING_AREAS, true))
            .screen()
            .conditions()
            .get(0);
    assertThat(whole(announced.distanceM())).isEqualTo("300");
    assertThat(ride.runTo(598, 36).screen().conditions())
        .map(ConditionSign::phase)
        .containsExactly(ConditionSign.Phase.ANNOUNCED);
    assertThat(ride.runTo(602, 36).screen().conditions())
        .map(ConditionSign::phase)
        .containsExactly(ConditionSign.Phase.ACTIVE);
    assertThat(
            ride.act(new DriverAction.Show(Toggle.TUNNEL_STOPPING_AREAS, false))
                .screen()
                .conditions())
        .isEmpty();
    ride.act(new DriverAction.Show(Toggle.TUNNEL_STOPPING_AREAS, true));
    assertThat(ride.runTo(850, 36).screen().conditions()).isEmpty();
  }

  @Test
  @Subset026({"3.7.3.1", "3.7.3.2", "3.12.1.6"})
  void aNewChangeOfTractionReplacesTheOldAndTheInitialStateHasNoPlatform() {
    Ride ride = Ride.from(proceed(3000, tractionChange(500), platform()));
    ride.group(200, 2, tractionChange(900), packet(69, new Values().metres(D_TRACKINIT, 0)));

    assertThat(Ride.from(proceed(3000)).mode()).isEqualTo(Mode.FS);
    assertThat(ride.runTo(650, 36).status().train().trackConditions()).isEmpty();
  }

  @Test
  @Subset026("3.15.6.5")
  void dataForANationalSystemArePassedOn() {
    Packet data =
        packet(44, new Values().set(NID_XUSER, 102).set(NID_NTC, 1).otherData(Bits.ofHex("CAFE")));

    assertThat(Ride.from().act(message(15.6, 2, false, data)).status().train().nationalData())
        .containsExactly(data);
  }

  /** The first and the last metre at which a condition from 600 m to 900 m is shown. */
  private static List<Integer> shownOver(TrackCondition kind, int accuracyM) {
    Ride ride = Ride.inStaffResponsible();
    ride.group(
            100,
            1,
            proceed(3000, condition(kind, 500, 300), national(Map.of(Q_NVLOCACC, accuracyM))))
        .runTo(130, 36);
    ride.act(new DriverAction.Show(Toggle.TUNNEL_STOPPING_AREAS, true));
    List<Integer> placesM =
        IntStream.range(131, 1200)
            .filter(placeM -> !ride.runTo(placeM, 36).screen().conditions().isEmpty())
            .boxed()
            .toList();
    return List.of(placesM.get(0), placesM.get(placesM.size() - 1));
  }

  @Test
  @Subset026({"5.18.4.2", "5.18.8.3", "3.12.1.2.1.4"})
  void aNonStoppingAreaAllowsForDoubtAndLengthAndATunnelForTheDriversFourSeconds() {
    List<Integer> exact = shownOver(TrackCondition.NON_STOPPING_AREA, 0);

    assertThat(exact.get(1) - exact.get(0) + 1).isEqualTo(300 + 200);
    assertThat(shownOver(TrackCondition.NON_STOPPING_AREA, 30))
        .containsExactly(exact.get(0) - 30, exact.get(1) + 30);
    assertThat(shownOver(TrackCondition.TUNNEL_STOPPING_AREA, 30).get(1))
        .isEqualTo(exact.get(1) - 200 - 40);
  }

  @ParameterizedTest
  @MethodSource("forTheTrain")
  @Subset026({"3.7.3.1", "3.7.3.2", "5.20.2.8", "5.20.3.8", "5.20.4.7", "5.20.5.8", "5.20.8.9"})
  void eachKindIsTakenBackByItsOwnPacket(Packet packet) {
    Packet recall =
        switch (packet.number()) {
          case 39 -> tractionChange(900);
          case 40 -> packet(40, new Values().metres(D_CURRENT, 900).set(M_CURRENT, 50));
          default -> packet(packet.number(), new Values().metres(D_TRACKINIT, 0));
        };
    Ride ride = towards(packet).group(520, 2, recall);

    assertThat(ride.runTo(510, 36).status().train().trackConditions()).hasSize(1);
    assertThat(ride.runTo(530, 36).status().train().trackConditions()).isEmpty();
  }

  @Test
  @Subset026("5.18.8.3")
  void onceATunnelStoppingAreaIsOutOfReachTheNextIsShown() {
    List<Values> areas =
        Stream.of(100, 900)
            .map(
                afterM ->
                    new Values().set(D_TRACKCOND, afterM).set(L_TRACKCOND, 100).set(M_TRACKCOND, 1))
            .toList();
    Ride ride =
        towards(packet(68, new Values().set(Q_TRACKINIT, 0).sequence(areas))).runTo(280, 36);

    assertThat(
            ride.act(new DriverAction.Show(Toggle.TUNNEL_STOPPING_AREAS, true))
                .screen()
                .conditions())
        .map(sign -> whole(sign.distanceM()))
        .containsExactly("820");
  }
}
