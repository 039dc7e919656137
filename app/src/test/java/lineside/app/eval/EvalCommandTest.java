package lineside.app.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.files.Node;
import lineside.per.internal.video.Stills;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalCommandTest {
  @TempDir static Path shared;
  private static Path rendered;
  private static Path scored;

  @TempDir Path folder;

  @BeforeAll
  static void renderAndScore() {
    rendered = shared.resolve("rendered");
    scored = shared.resolve("scored");
    assertThat(
            Cli.run(
                    "eval",
                    "render",
                    "--approaches",
                    4,
                    "--seed",
                    3,
                    "--type",
                    "three-lamp",
                    "--weather",
                    "overcast",
                    "--out",
                    rendered)
                .status())
        .isZero();
    assertThat(Cli.run("eval", rendered.resolve("frames.json"), "--out", scored).status()).isZero();
  }

  @Test
  void plainSignalsAreReadWithAndWithoutAMap() throws IOException {
    Node metrics = metrics(scored);
    assertThat(metrics.get("recall").number()).isGreaterThan(0.7);
    assertThat(metrics.get("guided").get("recall").number()).isGreaterThan(0.7);
    assertThat(metrics.get("wrong_side").number()).isZero();
    assertThat(metrics.get("approaches").number()).isEqualTo(4);
    assertThat(metrics.get("guided").get("by").keys())
        .contains("size", "distance", "weather", "light", "frame_type");
    assertThat(Files.readString(scored.resolve("report.html")))
        .contains("Reliability", "Availability against risk", "Confusion");
    assertThat(Node.json(scored.resolve("detections.coco.json")).items().get(0).keys())
        .containsExactlyInAnyOrder("image_id", "category_id", "bbox", "score");
  }

  @Test
  void signalsLabelledStopThatShowMoreAreWrongSideAndTheirNamesStayText() throws IOException {
    Path out = folder.resolve("out");
    Path labels =
        relabelled(
            "frames.json", text -> text.replaceAll("0[47]FFFFFFFFFF", "=<script>x()</script>"));
    Cli unmapped = Cli.run("eval", labels, "--out", out, "--every", 2);
    assertThat(unmapped.err()).contains("unknown labels were ignored", "<script>");
    Path mapping =
        Files.writeString(
            folder.resolve("mapping.yaml"),
            Files.readString(out.resolve("mapping-used.yaml"))
                .replace(": unknown", ": {aspect: stop}"));
    assertThat(Cli.run("eval", labels, "--out", out, "--mapping", mapping).status()).isZero();

    assertThat(metrics(out).get("wrong_side").number()).isPositive();
    assertThat(metrics(out).get("guided").get("wrong_side").number()).isPositive();
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Read on the wrong side", "data:image/jpeg", "&lt;script&gt;")
        .doesNotContain("<script>");
    assertThat(Files.readString(out.resolve("objects.csv")))
        .contains(",'=<script>")
        .doesNotContain(",=<script>");
    assertThat(Cli.run("eval", "compare", scored, out).out())
        .contains("Of 4 shared approaches, B reads 0 better", "Wrong-side in B only");
  }

  @Test
  void aBrokenPictureAndABrokenLabelAreCountedAndTheRestGoesOn() throws IOException {
    Path labels =
        relabelled("labels.json", text -> text.replaceFirst("\"bbox\":\\[", "\"bbox\":[7,"));
    Files.writeString(folder.resolve("images/a3-0001-0.jpg"), "not a picture");
    Files.delete(folder.resolve("images/a3-0002-0.jpg"));
    Cli cli = Cli.run("eval", labels, "--out", folder.resolve("out"), "--every", 4);
    assertThat(cli.status()).isZero();
    assertThat(cli.err()).contains("a3-0001-0.jpg", "a3-0002-0.jpg", "annotations[0].bbox");
    Node metrics = metrics(folder.resolve("out"));
    assertThat(
            Stream.of("pictures", "broken_pictures", "broken_labels")
                .map(it -> metrics.get(it).text()))
        .containsExactly("2", "2", "1");
  }

  @Test
  void anInterruptedRunResumesToTheSameResult() throws IOException {
    List<String> lines = Files.readAllLines(scored.resolve("journal"));
    Files.writeString(
        folder.resolve("journal.unfinished"),
        String.join("\n", lines.subList(0, 13)).replaceFirst("width", "wi#th")
            + "\n"
            + lines.get(13).substring(0, 60));
    assertThat(
            Cli.run("eval", rendered.resolve("frames.json"), "--out", folder, "--threads", 1).err())
        .contains("12 of 16 are done");
    assertThat(folder.resolve("metrics.json"))
        .hasSameTextualContentAs(scored.resolve("metrics.json"));
    assertThat(folder.resolve("objects.csv"))
        .hasSameTextualContentAs(scored.resolve("objects.csv"));
  }

  @Test
  void aPlaceTooUncertainIsReadByNoGuidedPictureAndReusesNoOtherResult() throws IOException {
    Files.copy(scored.resolve("journal"), folder.resolve("journal"));
    Cli.run(
        "eval",
        rendered.resolve("frames.json"),
        "--out",
        folder,
        "--error",
        3,
        "--every",
        5,
        "--resume");
    assertThat(metrics(folder).get("guided").get("right").number()).isZero();
    assertThat(metrics(folder).get("guided").get("unread_because").keys())
        .contains("pose_too_uncertain");
  }

  @Test
  void aProfileIsWrittenOnlyForARiskThatTheDataCanShow() throws IOException {
    Files.copy(scored.resolve("journal"), folder.resolve("journal"));
    Files.writeString(folder.resolve("confidence.yaml"), "of an earlier run");
    Cli tooLittle =
        Cli.run(
            "eval",
            rendered.resolve("frames.json"),
            "--out",
            folder,
            "--resume",
            "--target-risk",
            0.01);
    assertThat(tooLittle.status()).isEqualTo(1);
    assertThat(tooLittle.out()).contains("Nothing is certified", "each half needs 299");
    assertThat(folder.resolve("confidence.yaml")).doesNotExist();

    assertThat(
            Cli.run(
                    "eval",
                    rendered.resolve("frames.json"),
                    "--out",
                    folder,
                    "--resume",
                    "--target-risk",
                    0.96)
                .status())
        .isZero();
    Path profile = folder.resolve("confidence.yaml");
    assertThat(
            Cli.run(
                    "eval",
                    rendered,
                    "--out",
                    folder.resolve("again"),
                    "--every",
                    16,
                    "--confidence",
                    profile)
                .status())
        .isZero();
    Files.writeString(profile, Files.readString(profile).replace("sha256: \"", "sha256: \"0"));
    assertThat(
            Cli.run("eval", rendered, "--out", folder.resolve("again"), "--confidence", profile)
                .err())
        .contains("another model");
  }

  @Test
  void whatIsNoDatasetIsRefusedByName() {
    Cli cli = Cli.run("eval", folder.resolve("nowhere"), "--out", folder.resolve("out"));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("nowhere").hasLineCount(1);
    assertThat(Cli.run("eval", rendered, "--target-risk", 5).status()).isEqualTo(2);
    assertThat(Cli.run("eval", rendered, "--out", folder, "--spark", "local").err())
        .contains("module cluster");
  }

  private Path relabelled(String name, UnaryOperator<String> change) throws IOException {
    Files.createDirectory(folder.resolve("images"));
    for (Path image : Stills.list(rendered.resolve("images"))) {
      Files.copy(image, folder.resolve("images").resolve(image.getFileName()));
    }
    return Files.writeString(
        folder.resolve(name), change.apply(Files.readString(rendered.resolve(name))));
  }

  private static Node metrics(Path out) {
    return Node.json(out.resolve("metrics.json"));
  }
}
