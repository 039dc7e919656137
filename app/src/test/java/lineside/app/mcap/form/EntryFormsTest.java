package lineside.app.mcap.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.run.ShortRide;
import lineside.app.train.Mounting;
import lineside.app.train.Train;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Relocation;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.Route;
import lineside.maps.file.MapFile;
import lineside.scv.ConfidenceRule;
import lineside.scv.ScvSettings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntryFormsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static Route route;
  private static Form<Entry> form;

  @BeforeAll
  static void write(@TempDir Path folder) throws IOException {
    DigitalMap map = MapFile.read(ShortRide.withoutPictures(folder).file("map"));
    route =
        Route.over(
            map, List.of(new DirectedTrack(map.network().tracks().get(0), Direction.BACKWARD)));
    form = EntryForms.entry(map);
  }

  @Test
  void everyPermittedSubtypeHasASample() {
    Set<Class<?>> sampled = new HashSet<>();
    for (Entry entry : Samples.entries(route)) {
      sampled.add(entry.getClass());
      if (entry instanceof Entry.ToOnBoard it) {
        sampled.add(it.input().getClass());
        sampled.add(
            it.input() instanceof Input.Radio radio ? radio.report().getClass() : entry.getClass());
      }
    }
    assertThat(sampled)
        .containsAll(
            Stream.of(Entry.class, Input.class, Transport.Report.class)
                .flatMap(EntryFormsTest::leaves)
                .toList());
  }

  @Test
  void everySampleComesBackEqual() throws IOException {
    for (Entry entry : Samples.entries(route)) {
      assertThat(comparable(again(form, entry))).isEqualTo(comparable(entry));
    }
  }

  /** The file is never written anew: it stands for the recordings that users keep. */
  @Test
  void entriesOfVersion1StillMeanTheSame() throws IOException {
    List<Object> samples = Samples.entries(route).stream().map(EntryFormsTest::comparable).toList();
    List<String> lines = resource("entries-1.jsonl");
    assertThat(lines).hasSize(74);
    for (String line : lines) {
      assertThat(samples).as(line).contains(comparable(form.read(JSON.readTree(line))));
    }
  }

  /** A constant that is renamed needs its old word kept in the form. */
  @Test
  void wordsOfVersion1AreAllStillKnown() throws Exception {
    for (String line : resource("words-1.txt")) {
      List<String> words = List.of(line.split(" ", -1));
      Object[] constants = Class.forName("lineside." + words.get(0)).getEnumConstants();
      assertThat(Stream.of(constants).map(it -> Values.word((Enum<?>) it)))
          .containsAll(words.subList(1, words.size()));
    }
  }

  @Test
  void numbersComeBackToTheBit() throws IOException {
    List<Double> numbers =
        new ArrayList<>(
            List.of(
                -0.0,
                2e23,
                Double.MIN_VALUE,
                Double.MAX_VALUE,
                Double.NaN,
                Double.NEGATIVE_INFINITY));
    new Random(1).longs(5000).forEach(bits -> numbers.add(Double.longBitsToDouble(bits)));
    assertThat(again(Values.NUMBER.list(), numbers)).isEqualTo(numbers);
  }

  @Test
  void setupComesBackEqual() throws IOException {
    var setup =
        new Setup(
            route.map(),
            Optional.of(route),
            new Train("own", TrainData.FREIGHT, Map.of(Cab.B, new Mounting(1, 2, 3))),
            Cab.B,
            ScvSettings.DEFAULT
                .withValidity(4, 50)
                .withConfirmation(3, 25)
                .withRule(ConfidenceRule.BOTH)
                .withExpectedAspectsAt(Set.of("B")),
            Optional.of(
                new Settings(
                    2, Relocation.LEAST_RESTRICTIVE, Fitment.radio(9).withNationalSystems(3))),
            List.of(new Input.DeskOpened(Cab.B)));
    assertThat(ScvSettings.class.getDeclaredFields())
        .as("a new setting needs its place in Forms, and a value here")
        .filteredOn(field -> !Modifier.isStatic(field.getModifiers()))
        .hasSize(6);
    Setup read = again(Forms.setup(route.map()), setup);
    assertThat(read).usingRecursiveComparison().ignoringFields("map", "route").isEqualTo(setup);
    assertThat(read.route().orElseThrow().tracks()).isEqualTo(route.tracks());
  }

  @Test
  void entryOfALaterReleaseIsNamed() {
    assertThatThrownBy(
            () ->
                form.read(
                    JSON.readTree("{\"kind\":\"to_on_board\",\"input\":{\"kind\":\"whistle\"}}")))
        .hasMessage("input: \"whistle\" is not known to this release; update Lineside");
  }

  private static <T> T again(Form<T> of, T value) throws IOException {
    return of.read(JSON.readTree(of.write(value).toString()));
  }

  private static Object comparable(Entry entry) {
    return entry instanceof Entry.RouteSet it ? it.route().tracks() : entry;
  }

  private static Stream<Class<?>> leaves(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(EntryFormsTest::leaves)
        : Stream.of(type);
  }

  private static List<String> resource(String name) throws IOException {
    try (InputStream in = EntryFormsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
