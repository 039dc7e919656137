package lineside.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import lineside.app.pipeline.RunEvent;
import lineside.per.internal.picture.Picture;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PublishingTest {

  private final Bench bench = new Bench();

  @AfterEach
  void close() {
    bench.close();
  }

  static void showPicture(WebPage page) {
    try (var green = new Scalar(0, 200, 0, 0);
        Picture picture = Picture.ofBgr(0, new Mat(1080, 1920, CV_8UC3, green))) {
      page.picture(picture, Optional.empty());
    }
  }

  @Test
  void picturesAreTakenOnlyWhileSomeoneWatchesAndAtACappedRate() throws IOException {
    showPicture(bench.page);
    assertThat(bench.caller.get("/api/picture").status()).as("nobody watched").isEqualTo(204);

    showPicture(bench.page);
    assertThat(bench.page.wantsPicture()).isFalse();
    bench.clockMs.addAndGet(CameraFeed.INTERVAL_MS);
    showPicture(bench.page);
    JsonNode newest = bench.caller.get("/api/picture").json();
    assertThat(newest.path("stamp").asLong()).isEqualTo(CameraFeed.INTERVAL_MS);
    assertThat(ImageIO.read(new ByteArrayInputStream(newest.path("jpeg").binaryValue())).getWidth())
        .isEqualTo(960);
    assertThat(bench.caller.get("/api/picture?after=" + newest.path("stamp")).status())
        .isEqualTo(204);

    bench.clockMs.addAndGet(CameraFeed.WATCHED_MS);
    assertThat(bench.page.wantsPicture()).isFalse();
  }

  @Test
  void aBrowserThatWasAwayGetsTheNewestStateAndTheLastEvents() {
    long before = bench.caller.state().path("event_count").asLong();
    for (int i = 1; i <= 1000; i++) {
      bench.page.cycle(i, Optional.empty(), List.of(RunEvent.of(i, "tick")));
    }
    JsonNode state = bench.caller.state();
    assertThat(state.path("time_s").asInt()).isEqualTo(1000);
    assertThat(state.path("events")).hasSize(60);
    assertThat(bench.caller.get("/api/state?after=" + (before + 998)).json().findValuesAsText("t"))
        .containsExactly("999.0", "1000.0");
  }

  @Test
  void healthFailsWithAComponentOrWithTheCycle() {
    bench.health =
        List.of(
            new Component("GNSS", Component.State.DEGRADED, "dead reckoning").withLatencyMs(12));
    assertThat(bench.caller.get("/health").status()).isEqualTo(200);
    assertThat(bench.caller.get("/health").body())
        .contains("\"state\":\"degraded\"", "\"latency_ms\":12");

    bench.clockMs.addAndGet(Snapshot.CURRENT_MS + 1);
    assertThat(bench.caller.get("/health").status()).isEqualTo(503);
    bench.step();
    assertThat(bench.caller.get("/health").status()).isEqualTo(200);

    bench.health = List.of(new Component("Camera", Component.State.FAILED, "no picture"));
    assertThat(bench.caller.get("/health").status()).isEqualTo(503);
  }
}
