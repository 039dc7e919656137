package lineside.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lineside.files.BadInputException;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CocoFileTest {
  @TempDir Path folder;

  @Test
  void lampsHeadsAndIgnoreRegionsAreToldApart() throws IOException {
    List<LabelledPicture> pictures =
        read(
            """
        {"image_id": 1, "category_id": 1, "bbox": [1, 2, 3, 4.5], "iscrowd": 0},
        {"image_id": 1, "category_id": 1, "bbox": [1, 2, 3, 4], "iscrowd": 1},
        {"image_id": 1, "category_id": 2, "bbox": [1, 2, 3, 4], "colour_visible": true}""");
    assertThat(pictures)
        .extracting(LabelledPicture::file)
        .containsExactly(folder.resolve("day/a.jpg"), folder.resolve("b.jpg"));
    assertThat(pictures.get(0).labels())
        .containsExactly(
            new Label(
                Label.Kind.LAMP,
                "Lamp_Amber",
                Optional.of(LampColour.YELLOW),
                new Box(1, 2, 3, 4.5)),
            new Label(
                Label.Kind.IGNORED,
                "Lamp_Amber",
                Optional.of(LampColour.YELLOW),
                new Box(1, 2, 3, 4)),
            new Label(
                Label.Kind.HEAD, "head_red", Optional.of(LampColour.RED), new Box(1, 2, 3, 4)));
    assertThat(pictures.get(1).labels()).isEmpty();
  }

  @Test
  void aLabelOfAnUnknownPictureIsRefusedAtItsPlace() {
    assertThatThrownBy(() -> read("{\"image_id\": 9, \"category_id\": 1, \"bbox\": [1, 2, 3, 4]}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("image_id");
  }

  @Test
  void aBoxOfThreeNumbersIsRefused() {
    assertThatThrownBy(() -> read("{\"image_id\": 1, \"category_id\": 1, \"bbox\": [1, 2, 3]}"))
        .hasMessageContaining("[x, y, width, height]");
  }

  private List<LabelledPicture> read(String annotations) throws IOException {
    return CocoFile.read(
        Files.writeString(
            folder.resolve("labels.json"),
            """
        {"images": [{"id": 1, "file_name": "day\\\\a.jpg"}, {"id": 2, "file_name": "b.jpg"}],
         "categories": [{"id": 1, "name": "Lamp_Amber"}, {"id": 2, "name": "head_red"}],
         "annotations": [%s]}"""
                .formatted(annotations)));
  }
}
