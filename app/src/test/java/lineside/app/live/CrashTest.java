package lineside.app.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.journal.Drive;
import lineside.app.journal.Entry;
import lineside.app.live.perception.PerceptionPost;
import lineside.app.pipeline.RunEvent;
import lineside.app.run.Outputs;
import lineside.app.run.ShortRide;
import lineside.etcs.obu.Settings;
import lineside.localization.logs.PositionLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashTest {
  @Test
  @SuppressWarnings("NullAway")
  void aCycleThatCrashesIsRecordedAndLoggedBeforeTheRunEnds(@TempDir Path out) throws IOException {
    ShortRide ride = ShortRide.withoutPictures(out);
    var box = new Box(() -> 0, EventLog.at(out.resolve("events.jsonl")));
    var work =
        new ChainWork(
            box,
            Drive.setup(ride, Optional.of(Settings.DEFAULT), List.of()),
            new PerceptionPost(),
            () -> "");
    List<Entry> recorded = new ArrayList<>();
    work.listen((entries, cycle) -> recorded.addAll(entries));
    work.fix(0, PositionLog.read(ride.file("positions")).fixes().get(0));
    box.beat(work);
    assertThat(work.screen()).isPresent();

    var fatal = new Entry.Expected(null);
    work.act(fatal);
    box.note(RunEvent.of(0, "clock"));

    assertThatThrownBy(() -> box.beat(work)).hasRootCauseInstanceOf(NullPointerException.class);
    box.log.flush();
    assertThat(recorded).endsWith(fatal);
    assertThat(work.screen()).isEmpty();
    assertThat(work.status()).isEmpty();
    assertThat(new Outputs(out).events("clock")).hasSize(1);
    assertThat(new Outputs(out).lines("crash", "text"))
        .singleElement()
        .asString()
        .contains("NullPointerException");
  }
}
