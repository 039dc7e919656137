package lineside.app.mcap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.app.journal.Drive;
import lineside.app.mcap.container.McapWriter;
import lineside.app.mcap.container.Medium;
import lineside.app.run.Outputs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A recording of format version 1, which every release must open. It is never written anew. */
class StoredRecordingTest {
  @TempDir Path folder;
  private byte[] stored;
  private Path file;
  private Outputs outputs;

  @BeforeEach
  void load() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.mcap")) {
      stored = in.readAllBytes();
    }
    file = folder.resolve("copy.bin");
    outputs = new Outputs(folder.resolve("out"));
  }

  @Test
  void trainPassesTheClearSignalIntoFullSupervision() throws IOException {
    Cli run = Cli.run("run", "--recording", Files.write(file, stored), "--out", outputs.folder());

    assertThat(run.out()).contains("Replay: ");
    assertThat(Bench.verdict(outputs).get("cycles").asInt()).isEqualTo(130);
    assertThat(outputs.lines("signal_passed", "vector")).containsExactly(Drive.CLEAR.toString());
    assertThat(outputs.lines("mode", "mode")).endsWith("SR", "FS");
  }

  @Test
  void damagedChunkOrHugeLengthCostsOnlyThatChunk() throws IOException {
    int chunk = lastChunkBefore(indexOf("\"cycle\":60,"));
    for (int at : new int[] {chunk, chunk + 4, chunk + 8, chunk + 500}) {
      byte[] damaged = stored.clone();
      damaged[at] ^= 0x70;
      assertThat(Bench.replay(Files.write(file, damaged), outputs, 0, 1))
          .contains("is damaged", "10 cycles are missing before 3.50 s");
      assertThat(Bench.verdict(outputs).get("cycles").asInt()).isEqualTo(120);
    }
  }

  @Test
  void fileCutOrSpoiltAnywhereGivesWhatIsLeftOrOneMessage() throws IOException {
    var random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int at = (int) Math.pow(stored.length - 8, random.nextDouble());
      byte[] bytes = trial % 2 == 0 ? Arrays.copyOf(stored, at) : stored.clone();
      if (trial % 2 == 1) {
        Arrays.fill(bytes, at, at + 8, (byte) random.nextInt());
      }
      Cli inspect = Cli.run("inspect", Files.write(file, bytes));
      assertThat(inspect.status()).as(inspect.err()).isIn(0, 2);
      assertThat(inspect.err()).doesNotContain("Exception");
      if (trial % 2 == 0 && inspect.status() == 0) {
        assertThat(inspect.out()).contains("cut off");
      }
    }
  }

  @Test
  void copiedSegmentAndAStrayFileInTheFolderChangeNothing() throws IOException {
    Files.write(folder.resolve("a.mcap"), stored);
    Files.write(folder.resolve("a (copy).MCAP"), stored);
    Files.createFile(folder.resolve("empty.mcap"));
    assertThat(Bench.replay(folder, outputs, 0, 1)).contains("empty.mcap", "left out");
    assertThat(Bench.verdict(outputs).get("cycles").asInt()).isEqualTo(130);
  }

  @Test
  void whatIsNoRecordingOfThisReleaseIsRefusedWithTheMend() throws IOException {
    refused("is no recording", "run", Files.writeString(file, "time,latitude"));
    refused("is no recording", "run", folder);
    refused("nothing.mcap", "run", folder.resolve("nothing.mcap"));
    try (Medium medium = Medium.of(folder.resolve("robot.mcap"))) {
      new McapWriter(medium, List.of()).finish();
    }
    refused("Lineside did not write", "run", folder.resolve("robot.mcap"));
    refused(
        "setup is damaged or cut off",
        "run",
        Files.write(file, Arrays.copyOf(stored, indexOf("map.json.gz"))));
    stored[indexOf("version") + "version".length() + Integer.BYTES] = '2';
    refused("version 2", "run", Files.write(file, stored));
    refused("leave out either it or --annotate", "run", file, "--annotate");
    refused("Missing required options: --positions, --map, --camera", "run", "--video", file);
  }

  private void refused(String words, Object... args) {
    Cli run =
        Cli.run(Stream.concat(Stream.of(args), Stream.of("--out", outputs.folder())).toArray());
    assertThat(run.err()).contains(words);
    assertThat(run.status()).isEqualTo(2);
    assertThat(outputs.folder().resolve("events.jsonl")).doesNotExist();
  }

  private int indexOf(String text) {
    return new String(stored, StandardCharsets.ISO_8859_1).indexOf(text);
  }

  /** Walks the records: each has an opcode, 6 for a chunk, and its length. */
  private int lastChunkBefore(int place) {
    ByteBuffer bytes = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
    int at = Long.BYTES;
    while (at + 9 + bytes.getLong(at + 1) < place) {
      at += 9 + (int) bytes.getLong(at + 1);
    }
    assertThat(stored[at]).isEqualTo((byte) 6);
    return at;
  }
}
