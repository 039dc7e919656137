package lineside.app.sensors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.app.logs.BaliseCsv;
import lineside.app.simulate.SeparateBoxes;
import lineside.etcs.obu.Input;
import lineside.localization.OdometerSample;
import lineside.localization.logs.OdometryLog;
import lineside.localization.logs.PositionLog;
import lineside.maps.DigitalMap;
import lineside.per.internal.sensing.Playback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogPlayerTest {
  private static final String STOP = "01FFFFFFFFFF";
  private static final String CLEAR = "04FFFFFFFFFF";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("log"), text);
  }

  @Test
  void odometryComesOnceOnTheRunsClock() throws IOException {
    var log = OdometryLog.read(file("time_s,distance_m,speed_mps\n0,0,20\n1,20,20\n2,40,20\n"));
    LogPlayer player = LogPlayer.odometry(log, NmeaTrain.START, Playback.once(100));

    assertThat(player.poll(99.9)).isEmpty();
    assertThat(player.poll(101.5))
        .containsExactly(
            new Entry.Odometer(new OdometerSample(100, 0, 20)),
            new Entry.Odometer(new OdometerSample(101, 20, 20)));
    assertThat(player.poll(500)).hasSize(1);
    assertThat(player.nextS()).isInfinite();
  }

  @Test
  void balisesBeforeTheRunAreLeftOutButNoneIsLostInAStall() throws IOException {
    var log =
        new BaliseCsv(
            List.of(1, 20, 21).stream().map(s -> new BaliseCsv.Row(s, Optional.empty())).toList(),
            List.of());
    LogPlayer player = LogPlayer.balises(log, NmeaTrain.START, Playback.once(-10));

    assertThat(player.poll(0)).isEmpty();
    assertThat(player.poll(30))
        .containsExactly(
            new Entry.ToOnBoard(new Input.UndecodedBalise(10)),
            new Entry.ToOnBoard(new Input.UndecodedBalise(11)));
  }

  @Test
  void inALoopUtcRunsOn() throws IOException {
    var log = PositionLog.read(file(NmeaTrain.epoch(0) + NmeaTrain.epoch(10)));
    LogPlayer player = LogPlayer.positions(log, log.start(), Playback.looping(0));
    player.poll(1);

    assertThat(player.poll(2))
        .containsExactly(
            new Entry.Position(2, log.fixes().get(0).withTime(log.start().plusSeconds(2))));
  }

  @Test
  void anExpectedAspectIsRepeatedUntilTheNextAndForgottenWithTheLap() throws IOException {
    DigitalMap map = SeparateBoxes.map();
    String signal = map.vips().get(0).id();
    Path table =
        file(
            "time_s,signal,vector,safe\n1,%s,%s,true\n5,%s,%s,true\n"
                .formatted(signal, STOP, signal, CLEAR));
    var player = new ExpectedPlayer(table, map, NmeaTrain.START, Playback.every(0, 10));

    assertThat(player.signals()).containsExactly(signal);
    assertThat(vectors(player.poll(0.9))).isEmpty();
    assertThat(vectors(player.poll(1))).containsExactly(STOP);
    assertThat(vectors(player.poll(1.05))).isEmpty();
    assertThat(vectors(player.poll(4.95))).containsExactly(STOP);
    assertThat(vectors(player.poll(5))).containsExactly(CLEAR);
    assertThat(vectors(player.poll(10.5))).isEmpty();
    assertThat(vectors(player.poll(11))).containsExactly(STOP);
  }

  @Test
  void aSignalThatTheMapLacksIsRefusedWithItsLine() throws IOException {
    Path table = file("time_s,signal,vector,safe\n1,Z9," + STOP + ",true\n");
    assertThatThrownBy(
            () -> new ExpectedPlayer(table, SeparateBoxes.map(), NmeaTrain.START, Playback.once(0)))
        .hasMessageContainingAll("line 2", "Z9");
  }

  private static List<String> vectors(List<Entry> entries) {
    return entries.stream().map(it -> ((Entry.Expected) it).aspect().vector().toString()).toList();
  }
}
