package lineside.maps.check;

import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.maps.Railway.CAUTION;
import static lineside.maps.Railway.CLEAR;
import static lineside.maps.Railway.STOP;
import static lineside.maps.Railway.signal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.Ground;
import lineside.maps.Railway;
import lineside.maps.StoredTelegram;
import lineside.maps.Telegrams;
import lineside.maps.Track;
import lineside.maps.TrackNetwork;
import lineside.maps.TrackPosition;
import lineside.maps.TrackProperties;
import lineside.maps.Vip;
import lineside.maps.engineering.Engineering;
import lineside.maps.file.MapFile;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SiteTrack;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test spoils a sound map in one way. */
class MapCheckTest {
  private final DigitalMap sound = Railway.plainLine();
  private final SiteTrack main = Railway.track("main", 120, 0, 0, 0, 4000);

  @TempDir Path folder;

  private static List<String> found(DigitalMap map) {
    return MapCheck.of(map).stream().map(it -> it.constraint() + " " + it.objectId()).toList();
  }

  private List<String> afterEditing(String regex, String replacement) throws IOException {
    Path file = folder.resolve("map.json");
    MapFile.write(sound, file);
    return found(
        MapFile.read(
            Files.writeString(file, Files.readString(file).replaceFirst(regex, replacement))));
  }

  /** With the telegrams of S1 changed. */
  private List<String> with(UnaryOperator<Stream<StoredTelegram>> change) {
    return found(
        sound.withTelegrams(
            point ->
                point.id().equals("S1")
                    ? new Telegrams(change.apply(point.telegrams().all().stream()).toList(), true)
                    : point.telegrams()));
  }

  /** With the packets of S1's telegrams changed. */
  private List<String> withPackets(Function<Packet, Stream<Packet>> change) {
    return with(
        all ->
            all.map(
                stored -> {
                  Telegram old = Telegram.decode(stored.bits()).orElseThrow();
                  var changed =
                      Telegram.builder(old.group())
                          .position(old.position(), old.groupSize())
                          .addAll(old.packets().stream().flatMap(change).toList());
                  return new StoredTelegram(
                      stored.use(), stored.nPig(), stored.aspects(), changed.build().bits());
                }));
  }

  private List<String> withPacket(int number, Packet... instead) {
    return withPackets(
        packet -> packet.number() == number ? Stream.of(instead) : Stream.of(packet));
  }

  private List<String> withTelegramsOf(SignalVector one, SignalVector other) {
    return with(
        all ->
            all.map(
                it ->
                    new StoredTelegram(
                        it.use(),
                        it.nPig(),
                        it.aspects().stream()
                            .map(a -> a.equals(one) ? other : a.equals(other) ? one : a)
                            .toList(),
                        it.bits())));
  }

  private static Packet link(int distanceM, int reaction) {
    return Packet.toTrain(
        5,
        new Values()
            .sequence(
                List.of(
                    new Values()
                        .metres(D_LINK, distanceM)
                        .set(NID_BG, 2)
                        .set(Q_LINKORIENTATION, 1)
                        .set(Q_LINKREACTION, reaction)
                        .set(Q_LOCACC, 6))));
  }

  @Test
  void aSurveyedSiteHasNothingToFind() {
    assertThat(found(sound)).isEmpty();
    assertThat(found(SiteImport.toMap(Railway.junction()))).isEmpty();
  }

  @Test
  @Tauro({"11.1.1.4.4", "11.1.1.5.4", "11.1.2.2.3"})
  void aFrameMustAgreeWithItsVertex() throws IOException {
    assertThat(afterEditing("\"height_m\":6.0", "\"height_m\":6.1"))
        .containsExactly("FRAME_HEIGHT S1");
    assertThat(afterEditing("\"offset_m\":2.5", "\"offset_m\":2.4"))
        .containsExactly("FRAME_OFFSET S1");
    assertThat(afterEditing("\"offset_m\":(499|500)[.\\d]*", "\"offset_m\":500.5"))
        .containsExactly("SIGNAL_VERTEX S1");
  }

  @Test
  @Tauro({"11.1.2.1.1", "11.1.2.1.2", "11.1.2.2.1"})
  void verticesMustBeCloseOnlyOnTheLast200Metres() {
    Vip vip = sound.vips().get(0);
    for (int lastCoarseM : List.of(290, 320)) {
      var vertices =
          IntStream.rangeClosed(0, 60)
              .map(i -> 10 * i)
              .filter(m -> m == 0 || m >= lastCoarseM)
              .mapToObj(m -> Ground.at(0, m))
              .toList();
      var track = new Track("main", vertices, TrackProperties.line(120));
      var moved =
          new Vip(
              "S1",
              1,
              1,
              new TrackPosition(track, 500, Direction.FORWARD),
              vip.signal(),
              Telegrams.NONE);
      DigitalMap map =
          Engineering.forAnyRoute(
              new DigitalMap(new TrackNetwork(List.of(track), List.of()), List.of(moved)));
      assertThat(found(map))
          .isEqualTo(lastCoarseM > 300 ? List.of("VERTEX_SPACING S1") : List.of());
    }
  }

  @Test
  @Tauro({
    "11.1.1.1.1",
    "11.1.1.2.1",
    "11.1.1.3.1",
    "11.1.1.4.2",
    "11.1.1.5.2",
    "11.1.2.3.1",
    "11.1.2.4.1",
    "11.1.2.5.1",
    "11.1.2.2.2"
  })
  void whatASourceCannotGiveIsAWarning() throws IOException {
    for (String bound : List.of("across", "height", "along")) {
      assertThat(afterEditing("(" + bound + "_bound_m\":)[\\d.]+", "$11.1"))
          .containsExactly("FRAME_ACCURACY S1");
    }
    assertThat(afterEditing("\"accuracy_m\":1.0", "\"accuracy_m\":1.5"))
        .contains("VERTEX_ACCURACY S3");
    assertThat(afterEditing("\"assumed\":\\[\\],\"vertices", "\"assumed\":[\"height\"],\"vertices"))
        .contains("VERTEX_ACCURACY S3");
    assertThat(MapCheck.of(Railway.map(main, signal("edge", main, 190))))
        .extracting(Finding::constraint, it -> it.constraint().isError())
        .containsExactly(tuple(Constraint.APPROACH_LENGTH, false));
  }

  @Test
  @Tauro({"11.1.1.1.2", "11.1.1.2.2", "11.1.2.3.2", "11.1.2.4.2"})
  void coordinatesCutToFiveDecimalsAreNoticed() throws IOException {
    var coarse =
        SiteTrack.of(
            "main",
            IntStream.range(0, 100).mapToObj(i -> new GeoPoint(50 + i * 0.00013, 7, 100)).toList(),
            100);
    assertThat(found(Railway.map(coarse, signal("S1", coarse, 500))))
        .containsExactly("RESOLUTION S1");
    assertThat(
            afterEditing(
                "\"reference\":\\[(7\\.\\d{5})\\d*,(50\\.\\d{5})\\d*", "\"reference\":[$1,$2"))
        .contains("RESOLUTION S1");
  }

  @Test
  @Tauro("11.1.1.6.1")
  void linkingMustBeThereRightAndTripping() {
    assertThat(withPacket(5)).containsExactly("LINKING_USED S1");
    assertThat(withPacket(44)).containsExactly("LINKING_USED S1");
    assertThat(withPacket(5, link(1020, 0))).containsExactly("LINKING_DISTANCE S1");
    assertThat(withPacket(5, link(1000, 2))).containsExactly("LINKING_REACTION S1");
  }

  @Test
  void anAuthorityMustBeCoveredAndAllowNoMoreThanItsAspect() throws IOException {
    assertThat(withPacket(21)).containsExactly("COVERAGE S1");
    assertThat(withTelegramsOf(CAUTION, CLEAR)).containsExactly("AUTHORITY S1");
    assertThat(withTelegramsOf(CAUTION, STOP)).containsExactly("AUTHORITY S1");
    assertThat(afterEditing("\"forward_speed_kmh\":120", "\"forward_speed_kmh\":100"))
        .contains("LINE_SPEED S1");
  }

  @Test
  void anAuthorityForTheMainLineIsTooLongWhereTheLoopIsPossible() {
    DigitalMap junction = SiteImport.toMap(Railway.junction());
    Telegrams plain = Railway.point(Railway.map(main, signal("A", main, 500)), "A").telegrams();
    assertThat(found(junction.withTelegrams(it -> it.id().equals("A") ? plain : it.telegrams())))
        .contains("AUTHORITY A", "LINE_SPEED A");
  }

  @Test
  @Tauro("7.4.3.1.10")
  void everyAspectMustHaveWholeMessagesThatFit() {
    assertThat(
            with(
                all ->
                    all.filter(
                        it ->
                            !it.aspects().equals(List.of(CLEAR))
                                || it.use() != StoredTelegram.Use.MAIN)))
        .containsExactly("ASPECT_SERVED S1");
    assertThat(with(all -> all.filter(it -> it.use() != StoredTelegram.Use.FIXED)))
        .contains("MESSAGE_FORM S1");
    assertThat(withPacket(136)).containsExactly("INFILL_REFERENCE S1");
    assertThat(
            withPackets(
                it -> it.number() == 44 ? Collections.nCopies(9, it).stream() : Stream.of(it)))
        .containsExactly("TELEGRAM_SIZE S1");
  }

  @Test
  void identitiesPlacesAndConnectionsAreChecked() throws IOException {
    assertThat(afterEditing("\"nid_vip\":3", "\"nid_vip\":1")).contains("IDENTITY S3");
    assertThat(found(Railway.map(main, signal("A", main, 500), signal("B", main, 500.5))))
        .contains("SAME_PLACE A");
    String end = "{\"track\":\"main\",\"direction\":\"forward\"}";
    assertThat(afterEditing("\"moves\": \\[", "$0{\"from\":" + end + ",\"to\":" + end + "}"))
        .contains("CONNECTION track main forward");
  }
}
