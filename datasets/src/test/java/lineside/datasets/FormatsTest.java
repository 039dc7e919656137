package lineside.datasets;

import static lineside.signalling.internal.frame.LampColour.GREEN;
import static lineside.signalling.internal.frame.LampColour.RED;
import static lineside.signalling.internal.frame.LampColour.YELLOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.files.BadInputException;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.Catalogue;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  @TempDir Path folder;

  @Test
  void geraldsDifficultSignalsAreTheOnesThatMatter() throws IOException {
    write(
        "info.json", "{\"A-B.mp4#t=1.5.jpg\": {\"weather\": \"Sunny\", \"light\": \"Daylight\"}}");
    voc(
        "A-B.mp4#t=1.5",
        "<weather>Rainy</weather>",
        object("Hp_2", 1),
        object("Ne_2", 0),
        object("Signal_Back", 0));
    voc("C-D.mp4#t=9", "", object("Ks_1", 0));
    Dataset gerald = Dataset.read(folder);
    assertThat(gerald.format()).isEqualTo(Format.GERALD);
    assertThat(gerald.pictures())
        .extracting(LabelledPicture::video)
        .containsExactly("A-B.mp4", "C-D.mp4");
    LabelledPicture first = gerald.pictures().get(0);
    assertThat(first.traits())
        .containsEntry(Trait.WEATHER, "Rainy")
        .containsEntry(Trait.LIGHT, "Daylight");
    assertThat(first.labels())
        .extracting(Label::kind)
        .containsExactly(Label.Kind.HEAD, Label.Kind.IGNORED);
    assertThat(first.labels().get(0).shown())
        .isEqualTo(new Shown(List.of(YELLOW, GREEN), "de-hv-main", List.of("Hp2")));
    assertThat(first.labels().get(0).traits()).containsEntry(Trait.OWN_TRACK, "true");
    assertThat(first.labels().get(0).box()).isEqualTo(new Box(10.5, 20, 10, 30));
  }

  @Test
  void plainVocIgnoresWhatIsDifficultAndGoesOnPastWhatIsBroken() throws IOException {
    voc(
        "a",
        "",
        object("red", 0),
        object("green", 1),
        "<object><name>red</name></object>",
        object("blue", 0));
    write("Annotations/b.xml", "<annotation><object>");
    write("Annotations/c.xml", "<!DOCTYPE annotation [<!ENTITY name 'red'>]><annotation/>");
    Dataset voc = Dataset.read(folder);
    assertThat(voc.format()).isEqualTo(Format.VOC);
    assertThat(voc.pictures().get(0).labels())
        .extracting(Label::kind)
        .containsExactly(Label.Kind.HEAD, Label.Kind.IGNORED, Label.Kind.IGNORED);
    assertThat(voc.unknownLabels()).isEqualTo(Map.of("blue", 1));
    assertThat(voc.problems())
        .hasSize(3)
        .first()
        .asString()
        .contains("a.xml", "object 3", "bndbox");
    assertThat(voc.grouped()).isFalse();
  }

  @Test
  void yoloBoxesAndOutlinesAreSharesOfThePicture() throws IOException {
    write("data.yaml", "names:\n  0: red lamp\n  1: GreenLamp\n");
    write("train/images/a.jpg", "");
    write(
        "train/labels/a.txt",
        "0 0.5 0.5 0.1 0.2\r\n1 0.1 0.1 0.2 0.1 0.2 0.3\r\n0 320 200 8 8\r\n");
    write("train/images/b.jpg", "");
    write("train/labels/b.txt", "");
    write("train/labels/lost.txt", "0 0.5 0.5 0.1 0.2");
    Dataset yolo = Dataset.read(folder);
    assertThat(yolo.format()).isEqualTo(Format.YOLO);
    assertThat(yolo.pictures().get(0).labelsIn(200, 100))
        .extracting(
            it -> it.colour().orElseThrow(),
            it -> Math.round(it.box().x()),
            it -> Math.round(it.box().height()))
        .containsExactly(tuple(RED, 90L, 20L), tuple(GREEN, 20L, 20L));
    assertThat(yolo.pictures().get(1).labels()).isEmpty();
    assertThat(yolo.problems()).hasSize(2).first().asString().contains("line 3", "not in pixels");
    assertThat(Dataset.read(folder.resolve("train")).categories())
        .containsOnlyKeys("red lamp", "GreenLamp");
  }

  @Test
  void aCropsFolderIsItsClass() throws IOException {
    write("test/red/1.png", "");
    write("test/not_red/1.png", "");
    write("__MACOSX/test/green/1.png", "");
    Dataset crops = Dataset.read(folder);
    assertThat(crops.format()).isEqualTo(Format.FOLDERS);
    assertThat(crops.unknownLabels()).containsOnlyKeys("not_red");
    assertThat(crops.pictures().get(1).labelsIn(20, 40))
        .containsExactly(
            new Label(Label.Kind.HEAD, "red", Optional.of(RED), new Box(0, 0, 20, 40)));
  }

  @Test
  void frsignsStatesAreUnknownUntilTheUserMapsThem() throws IOException {
    write(
        "dataframe.csv",
        ";sequence;state;type;on_track\n0;83;VL;Chassis A (3 feux verticaux);True\n1;84;?;Chassis Z;False\n");
    write(
        "images.csv",
        "sequence,image,fullpath,x,y,w,h\n83.0,1,/mnt/frsign/run/1.png,5,6,7,18\n84,1,run/2.png,5,6,7,18\n85,1,run/3.png,5,6,7,18\n");
    write("run/1.png", "");
    Dataset unmapped = Dataset.read(folder);
    assertThat(unmapped.format()).isEqualTo(Format.FRSIGN);
    assertThat(unmapped.unknownLabels()).containsOnlyKeys("VL", "?");
    assertThat(unmapped.problems()).singleElement().asString().contains("line 4");

    String edited =
        LabelMapping.builtIn(Catalogue.builtIn())
            .yaml(unmapped)
            .replace("\"VL\": unknown", "VL: {frame: green}");
    LabelledPicture first = read(write("mapping.yaml", edited)).pictures().get(0);
    assertThat(first.name()).isEqualTo("run/1.png");
    assertThat(first.approach()).isEqualTo("83");
    assertThat(first.labels().get(0).shown().frameType()).isEqualTo("fr-a");
    assertThat(first.labels().get(0).colour()).contains(GREEN);
  }

  @Test
  void aMappingWithAnAspectThatTheTypeLacksIsRefusedAtItsPlace() throws IOException {
    Path mapping = write("mapping.yaml", "labels:\n  go: {frame_type: three-lamp, aspect: Hp1}\n");
    assertThatThrownBy(() -> read(mapping)).hasMessageContainingAll("labels.go.aspect", "caution");
  }

  @Test
  void openLabelBoxesAreGivenByTheirCentre() throws IOException {
    write(
        "1_labels.json",
        """
        {"openlabel": {"streams": {"rgb": {"type": "camera"}}, "objects": {"s": {"type": "signal"}},
         "frames": {"0": {"frame_properties": {"streams": {"rgb": {"uri": "/rgb/0.png"}}},
           "objects": {"s": {"object_data": {"bbox": [{"coordinate_system": "rgb", "val": [50, 60, 10, 20],
             "attributes": {"text": [{"name": "type", "val": "light"}, {"name": "signalFace", "val": "front"}]}}]}}}}}}}
        """);
    LabelledPicture picture = Dataset.read(folder).pictures().get(0);
    assertThat(picture.name()).isEqualTo("rgb/0.png");
    assertThat(picture.labels())
        .containsExactly(
            new Label(Label.Kind.HEAD, "signal", Optional.empty(), new Box(45, 50, 10, 20)));
  }

  @Test
  void aRealOsdarFileGivesFramesWithoutAspects() {
    Dataset osdar = Dataset.read(SharedData.path("data/dataset-formats/osdar23-labels.json"));
    assertThat(osdar.format()).isEqualTo(Format.OSDAR23);
    assertThat(osdar.problems()).isEmpty();
    // Ten instants of six colour cameras, of which four see the one light signal from its front.
    assertThat(osdar.pictures()).hasSize(60);
    assertThat(
            osdar.pictures().stream()
                .flatMap(it -> it.labels().stream())
                .filter(it -> it.kind() == Label.Kind.HEAD))
        .hasSize(40)
        .allMatch(it -> it.shown().equals(Shown.NOTHING));
  }

  @Test
  void approachesThatShareAPictureStayInOneHalf() {
    Path file = folder.resolve("labels.json");
    try (var coco = new CocoWriter(file, "", Map.of())) {
      long id = 0;
      for (String inView : List.of("A", "A B", "B C", "C", "D", "E")) {
        coco.picture(++id, id + ".jpg", 100, 50, Map.of());
        for (String approach : inView.split(" ")) {
          coco.box(
              "red",
              new Box(1, 1, 4, 4),
              false,
              OptionalDouble.empty(),
              Map.of(Trait.APPROACH, approach));
        }
      }
      coco.finish();
    }
    Dataset dataset = Dataset.read(folder);
    assertThat(dataset.pictures())
        .extracting(LabelledPicture::approach)
        .containsExactly("A", "A", "A", "A", "D", "E");
    for (int seed = 0; seed < 10; seed++) {
      assertThat(dataset.halves(seed))
          .extracting(half -> half.stream().filter(it -> it.approach().equals("A")).count())
          .containsExactlyInAnyOrder(0L, 4L);
    }
    assertThat(dataset.pictures().get(0).labelsIn(200, 100).get(0).box())
        .isEqualTo(new Box(2, 2, 8, 8));
    assertThatThrownBy(() -> dataset.pictures().get(0).labelsIn(50, 100))
        .hasMessageContaining("labelled at 100x50");
  }

  @Test
  void aFolderOfPicturesAloneIsNoDataset() throws IOException {
    write("images/a.jpg", "");
    assertThatThrownBy(() -> Dataset.read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("holds no labels");
  }

  private Dataset read(Path mapping) {
    return Dataset.read(folder, LabelMapping.read(mapping, Catalogue.builtIn()), Optional.empty());
  }

  private void voc(String stem, String more, String... objects) throws IOException {
    write("JPEGImages/" + stem + ".jpg", "");
    write(
        "Annotations/" + stem + ".xml",
        "<annotation>" + more + String.join("", objects) + "</annotation>");
  }

  private static String object(String name, int difficult) {
    return "<object><name>%s</name><difficult>%s</difficult>".formatted(name, difficult)
        + "<bndbox><xmin>10.5</xmin><ymin>20</ymin><xmax>20.5</xmax><ymax>50</ymax></bndbox></object>";
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
