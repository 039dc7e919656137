package lineside.maps.engineering;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.maps.Railway.CAUTION;
import static lineside.maps.Railway.CLEAR;
import static lineside.maps.Railway.STOP;
import static lineside.maps.Railway.frame;
import static lineside.maps.Railway.point;
import static lineside.maps.Railway.signal;
import static lineside.maps.Railway.track;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.VirtualLinking;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.Ground;
import lineside.maps.Railway;
import lineside.maps.Route;
import lineside.maps.SignalRole;
import lineside.maps.check.MapCheck;
import lineside.maps.site.Numbering;
import lineside.maps.site.Remarks;
import lineside.maps.site.Site;
import lineside.maps.site.SiteFrame;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SitePoint;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.testkit.Subset026;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

class EngineeringTest {
  private final SiteTrack line = track("main", 120, 0, 0, 0, 6000);

  private static Read main(DigitalMap map, String id, SignalVector aspect) {
    return Read.of(point(map, id).telegrams().main(aspect));
  }

  private static Read infill(DigitalMap map, String id, SignalVector aspect) {
    return Read.of(point(map, id).telegrams().infill(aspect));
  }

  @Test
  @Tauro("11.1.1.6.1")
  void cautionReachesTheNextSignalAndClearTheOneAfter() {
    DigitalMap map = Railway.plainLine();
    Read caution = main(map, "S1", CAUTION);
    assertThat(caution.endM()).isEqualTo(1000);
    assertThat(caution.packet(12).metres(D_DP)).isEqualTo(50);
    assertThat(caution.packet(12).kmh(V_RELEASEDP)).isEqualTo(10);
    assertThat(caution.links()).containsExactly("2 at 1000, trip", "3 at 2200, trip");
    assertThat(VirtualLinking.read(caution.packet(44)).orElseThrow())
        .containsExactly(new GroupId(1, 2), new GroupId(1, 3));
    assertThat(main(map, "S1", CLEAR).endM()).isEqualTo(2200);
    assertThat(main(map, "S1", CLEAR).speeds()).containsExactly("120 from 0", "end from 2251");
  }

  @Test
  @Subset026("3.8.3.7")
  void stopIsATripOrderWhoseInfillEndsAtTheSignal() {
    DigitalMap map = Railway.plainLine();
    assertThat(main(map, "S2", STOP).packet(12).kmh(V_MAIN)).isZero();
    assertThat(main(map, "S2", STOP).find(136)).isEmpty();
    Read infill = infill(map, "S2", STOP);
    assertThat(infill.endM()).isZero();
    assertThat(infill.telegrams())
        .allSatisfy(it -> assertThat(it.packets().get(0).number()).isEqualTo(136));
    assertThat(infill.packet(136).get(NID_BG)).isEqualTo(2);
  }

  @Test
  void withNoNextSignalTheAuthorityEndsWhereTheTrackDoes() {
    Read last = main(Railway.plainLine(), "S3", CLEAR);
    assertThat(last.endM()).isEqualTo(1300);
    assertThat(last.packet(12).metres(D_DP)).isZero();
    assertThat(last.packet(12).isSpecial(V_RELEASEDP)).isTrue();
  }

  @Test
  void aGreenThatAnnouncesNothingGivesOneBlock() {
    DigitalMap map =
        Railway.map(
            line,
            signal("A", line, 500, frame("de-ks-main")),
            signal("B", line, 1500),
            signal("C", line, 2500));
    assertThat(main(map, "A", CLEAR).endM()).isEqualTo(1000);
  }

  @Test
  void aGreenSaysNothingOfASignalTooFarAway() {
    DigitalMap map =
        Railway.map(line, signal("A", line, 500), signal("B", line, 4000), signal("C", line, 5000));
    assertThat(main(map, "A", CLEAR).endM()).isEqualTo(3500);
  }

  @Test
  void noAuthorityPassesASemaphore() {
    var semaphore = SiteSignal.unread("B", line.at(1200, Direction.FORWARD), SignalRole.MAIN);
    DigitalMap map = Railway.map(line, signal("A", line, 500), semaphore, signal("C", line, 2500));
    assertThat(main(map, "A", CLEAR).endM()).isEqualTo(700);
    assertThat(main(map, "A", CLEAR).links()).isEmpty();
  }

  @Test
  void indicatorsLimitTheSpeedHereAndAtTheNextSignal() {
    SiteSignal ks =
        signal(
            "A",
            line,
            500,
            frame("de-ks-combined"),
            frame("de-zs3").showing("dark", "8"),
            frame("de-zs3v").showing("dark", "4"));
    DigitalMap map = Railway.map(line, ks, signal("B", line, 1500), signal("C", line, 2500));
    Packet authority = main(map, "A", SignalVector.of("05FF0804FFFF")).packet(12);
    assertThat(List.of(authority.kmh(V_MAIN), authority.kmh(V_EMA), authority.metres(L_ENDSECTION)))
        .containsExactly(80.0, 40.0, 1000.0);
    assertThat(point(map, "A").telegrams().main(SignalVector.of("04FF09FFFFFF"))).isEmpty();
    assertThat(point(map, "A").signal().orElseThrow().aspects())
        .doesNotContain(SignalVector.of("01FF08FFFFFF"));
  }

  @Test
  void aSubstitutionSignalGivesOneBlockOnSight() {
    DigitalMap map =
        Railway.map(line, signal("A", line, 500, frame("de-ks-combined")), signal("B", line, 1500));
    Read zs7 = main(map, "A", SignalVector.of("0102FFFFFFFF"));
    assertThat(zs7.packet(80).sequence(D_MAMODE).get(0).metres(L_MAMODE)).isEqualTo(1000);
    assertThat(zs7.packet(12).kmh(V_MAIN)).isEqualTo(40);
    assertThat(main(map, "A", SignalVector.of("02FFFFFFFFFF")).packet(12).kmh(V_MAIN)).isZero();
  }

  @Test
  void aDistantSignalEndsNoAuthorityAndGivesInfillForItsMain() {
    DigitalMap map =
        Railway.map(
            line,
            signal("A", line, 500),
            signal("d", line, 1500, frame("de-hv-distant")),
            signal("B", line, 2500),
            signal("C", line, 4000));
    assertThat(main(map, "A", CLEAR).endM()).isEqualTo(2000);
    assertThat(main(map, "A", CLEAR).links()).containsExactly("2 at 1000, none", "3 at 2000, trip");
    Read expectSlow = main(map, "d", SignalVector.of("B2FFFFFFFFFF"));
    assertThat(expectSlow.packet(136).get(NID_BG)).isEqualTo(3);
    assertThat(expectSlow.endM()).isEqualTo(1500);
    assertThat(expectSlow.packet(12).kmh(V_MAIN)).isEqualTo(40);
    assertThat(main(map, "d", SignalVector.of("B0FFFFFFFFFF")).endM()).isZero();
    assertThat(main(map, "d", STOP).packet(136).get(NID_BG)).isEqualTo(3);
  }

  @Test
  void aDistantSignalWhoseMainIsNotMappedPromisesNothing() {
    SiteFrame head = frame("de-ks-distant");
    DigitalMap map =
        Railway.map(
            line,
            signal("a", line, 500, head),
            signal("b", line, 2000, head),
            signal("B", line, 3000));
    assertThat(main(map, "a", CLEAR).find(12)).isEmpty();
    assertThat(main(map, "b", CLEAR).endM()).isEqualTo(3000);
  }

  @Test
  void beyondASwitchOfUnknownLieTheMostRestrictiveRouteCounts() {
    Read clear = main(SiteImport.toMap(Railway.junction()), "A", CLEAR);
    assertThat(clear.endM()).isEqualTo(700);
    assertThat(clear.speeds()).containsExactly("120 from 0", "40 from 300", "end from 751");
    assertThat(clear.links()).isEmpty();
  }

  @Test
  void aKnownRouteGetsItsOwnDistancesSpeedsAndLinking() {
    Route straight =
        Engineering.forRoute(Railway.route(SiteImport.toMap(Railway.junction()), "A", "M"));
    Read clear = Read.of(straight.vips().get(0).item().telegrams().main(CLEAR));
    assertThat(clear.endM()).isEqualTo(2000);
    assertThat(clear.speeds()).containsExactly("120 from 0", "end from 2051");
    assertThat(clear.links()).containsExactly("2 at 1000, trip", "3 at 2000, trip");
  }

  @Test
  void theDangerPointStaysClearOfATrailingSwitch() {
    SiteTrack joining = track("joining", 60, 5, 500, 5, 1470, 0, 1570);
    DigitalMap map =
        SiteImport.toMap(
            Site.of(
                List.of(line, joining), List.of(signal("A", line, 500), signal("B", line, 1500))));
    assertThat(main(map, "A", CAUTION).packet(12).metres(D_DP)).isEqualTo(40);
    assertThat(main(map, "A", CAUTION).packet(12).kmh(V_RELEASEDP)).isEqualTo(5);
  }

  @Test
  void gradientsAreRoundedDownhill() {
    var hill = SiteTrack.of("hill", List.of(Ground.at(0, 0), Ground.PLANE.at(0, 2000, -25)), 100);
    var step =
        main(Railway.map(hill, signal("A", hill, 500)), "A", CLEAR)
            .packet(21)
            .sequence(D_GRADIENT)
            .get(0);
    assertThat(List.of(step.get(Q_GDIR), step.get(G_A))).containsExactly(0, 13);
  }

  @Test
  void aLongDescriptionIsSpreadOverTelegramsThatFit() {
    List<SiteTrack> tracks = new ArrayList<>();
    List<SitePoint> groups = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      var ends =
          List.of(
              Ground.PLANE.at(0, 100 * i, i % 2), Ground.PLANE.at(0, 100 * (i + 1), (i + 1) % 2));
      tracks.add(SiteTrack.of("t" + i, ends, 60 + 20 * (i % 3)));
      var foreign = new Numbering(OptionalInt.of(2 + i), OptionalInt.empty());
      groups.add(new SitePoint("g" + i, tracks.get(i).at(70, Direction.FORWARD), false, foreign));
    }
    DigitalMap map =
        SiteImport.toMap(
            Site.of(tracks, List.of(signal("A", tracks.get(0), 50))).withPoints(groups));
    assertThat(infill(map, "A", CLEAR).telegrams())
        .hasSizeGreaterThan(3)
        .allMatch(Telegram::fitsBalise);
    assertThat(MapCheck.of(map)).noneMatch(finding -> finding.constraint().isError());
  }

  @Test
  void aBlockOfFiftyKilometresCountsInTensOfMetres() {
    SiteTrack desert = track("desert", 100, 0, 0, 0, 60_000);
    DigitalMap map = Railway.map(desert, signal("A", desert, 500), signal("B", desert, 50_507));
    assertThat(main(map, "A", CLEAR).endM()).isEqualTo(50_000);
    assertThat(MapCheck.of(map)).noneMatch(finding -> finding.constraint().isError());
  }

  @Test
  void aMazeOfCrossoversWithNoSignalEndsTheAuthorityEarly() {
    List<SiteTrack> tracks = new ArrayList<>(List.of(line, track("other", 120, 5, 0, 5, 6000)));
    for (int i = 0; i < 50; i++) {
      tracks.add(track("x" + i, 40, 5 * (i % 2), 600 + 100 * i, 5 - 5 * (i % 2), 660 + 100 * i));
    }
    DigitalMap map = SiteImport.toMap(Site.of(tracks, List.of(signal("A", line, 500))));
    assertThat(main(map, "A", CLEAR).endM()).isBetween(500.0, 3000.0);
  }

  @Test
  void onARingASignalLinksItself() {
    List<GeoPoint> circle = new ArrayList<>(Ground.curve(1000 / (2 * Math.PI), 10, 99));
    circle.add(circle.get(0));
    var ring = SiteTrack.of("ring", circle, 60);
    assertThat(main(Railway.map(ring, signal("A", ring, 300)), "A", CAUTION).links())
        .first()
        .isEqualTo("1 at 999, trip");
  }

  @Test
  void anAssumedStartReachesTheFirstMainSignalFromAnywhere() {
    Route route = Railway.route(Railway.plainLine(), "S1", "S3");
    Read start = Read.of(Engineering.assumedStart(route, 900).telegrams());
    assertThat(start.endM()).isEqualTo(600);
    assertThat(start.links()).first().isEqualTo("2 at 600, trip");
    assertThat(Engineering.assumedStart(route, 3000).authorityM()).isCloseTo(1000, within(0.1));
  }

  @Test
  void rulesAreData() {
    var rules =
        Railway.rules(
            "nid_c: 80\ndanger_point_m: 200\nsection_timer_s: 90\nvirtual_accuracy_m: 12");
    DigitalMap map =
        SiteImport.toMap(
            Site.of(List.of(line), List.of(signal("A", line, 500), signal("B", line, 1500))),
            rules,
            new Remarks());
    Read caution = main(map, "A", CAUTION);
    assertThat(caution.telegrams().get(0).group().nidC()).isEqualTo(80);
    assertThat(caution.packet(12).kmh(V_RELEASEDP)).isEqualTo(35);
    assertThat(caution.packet(12).seconds(T_SECTIONTIMER)).isEqualTo(90);
    assertThat(caution.packet(5).sequence(D_LINK).get(0).get(Q_LOCACC)).isEqualTo(12);
    assertThatThrownBy(() -> Railway.rules("danger_piont_m: 1"))
        .hasMessageContaining("rules.yaml")
        .hasMessageContaining("danger_piont_m");
  }
}
