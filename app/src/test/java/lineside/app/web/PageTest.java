package lineside.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.dmi.ConditionSign;
import lineside.etcs.obu.dmi.DataView;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Text;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.train.TrainData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. */
class PageTest {

  private static final String HOSTILE =
      "<img src=x onerror=\"document.title='taken'\"></text><script>alert(1)</script>";

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageRaisedNoError() {
    assertThat(browser.errors()).isEmpty();
  }

  /** Runs the on-board until the page shows an element. */
  private static void stepUntil(Bench bench, String name) {
    browser.until(
        name,
        () ->
            bench.step() != null
                && browser.has("[aria-label='" + name + "']:not([aria-disabled=true])"));
  }

  @Test
  void aDriverStartsAMissionByClicks() {
    try (var bench = new Bench()) {
      browser.open(bench.caller.origin());
      browser.press("4", "7", "Enter");
      stepUntil(bench, "Level 1");
      browser.press("Level 1", "Enter");
      stepUntil(bench, "Train data");
      browser.press("Train data", "Length (m)", "9", "9", "9", "9", "Enter");
      browser.read("#toast", "from 1 to 4095");
      browser.press("Del", "Del", "Enter", "Entry complete");
      browser.see("Validate train data");
      assertThat(bench.step().data().train()).as("before the validation").isEmpty();
      browser.press("Yes", "Enter");
      browser.until(
          "the next window",
          () ->
              bench.step() != null
                  && browser.has("[role=dialog][aria-label='Train running number']"));
      browser.press("8", "1", "Enter");
      stepUntil(bench, "Start");
      browser.press("Start");
      stepUntil(bench, "Acknowledge Staff Responsible");
      assertThat(bench.step().status().mode()).isEqualTo(Mode.SB);
      browser.press("Acknowledge Staff Responsible");
      stepUntil(bench, "Mode Staff Responsible");

      DataView data = bench.step().data();
      assertThat(data.driverId()).contains("47");
      assertThat(data.runningNumber()).contains("81");
      assertThat(data.train().orElseThrow().lengthM()).isEqualTo(99);
      assertThat(browser.requests())
          .hasSizeGreaterThan(30)
          .allMatch(it -> it.startsWith(bench.caller.origin() + "/"));
    }
  }

  @Test
  void shuntingNeedsItsButtonHeld() {
    try (var bench = new Bench()) {
      bench.step(new DriverAction.EnterDriverId("1"), new DriverAction.EnterLevel(Level.L1));
      browser.open(bench.caller.origin());
      By shunting = By.cssSelector("[aria-label='Shunting']");
      browser.until(
          "the hint",
          () -> {
            browser.driver.executeScript(
                "for (const type of ['pointerdown', 'pointerup'].map((it) => new PointerEvent(it))) arguments[0].dispatchEvent(type)",
                browser.driver.findElement(shunting));
            return browser.text("#toast").contains("Hold");
          });
      assertThat(bench.step().status().mode()).isEqualTo(Mode.SB);
      browser.until(
          "Shunting",
          () -> {
            if (bench.step().status().mode() == Mode.SH) {
              return true;
            }
            new Actions(browser.driver)
                .clickAndHold(browser.driver.findElement(shunting))
                .pause(2200)
                .release()
                .pause(300)
                .perform();
            return false;
          });
    }
  }

  @Test
  void aDriverAtFullPowerIsBrakedBeforeTheRedSignal() throws IOException {
    try (var run = new Watched(folder, "--paused")) {
      browser.open(run.caller.origin());
      browser.until("the driver's place", () -> pressUnless(run, "/handles/driving", "Take over"));
      browser.until(
          "full power",
          () -> {
            browser.driver.findElement(By.cssSelector("input[type=range]")).sendKeys(Keys.ARROW_UP);
            return run.caller.state().at("/handles/lever").asDouble() == 1;
          });
      run.set("'lever':0,'paused':false");

      run.await(
          "the converter's question",
          state -> state.at("/questions/converter_track_free").asInt() > 0);
      browser.until(
          "the confirmation", () -> answer(run, "Track ahead is free", "converter_track_free"));
      browser.read("#signal", "Caution");

      run.set("'lever':1,'time_factor':16");
      run.await("the approach to S2", state -> state.at("/route/at_m").asDouble() > 450);
      run.set("'ended':true");

      assertThat(run.result().out()).contains("driven by hand");
      assertThat(run.out.resolve("events.jsonl"))
          .content()
          .contains("\"mode\":\"FS\"", "speed_monitoring");
    }
  }

  private static boolean pressUnless(Watched run, String flag, String button) {
    if (!run.caller.state().at(flag).asBoolean()) {
      browser.driver.findElement(By.xpath("//button[.='" + button + "']")).click();
    }
    return run.caller.state().at(flag).asBoolean();
  }

  private static boolean answer(Watched run, String button, String question) {
    if (run.caller.state().at("/questions/" + question).asInt() == 0) {
      return true;
    }
    browser.driver.findElement(By.cssSelector("[aria-label='" + button + "']")).click();
    return false;
  }

  @Test
  void aProceedIsNotShownOnceTheRunIsGone() throws IOException {
    try (var run = new Watched(folder, "--time-factor", "0.25")) {
      browser.open(run.caller.origin());
      browser.until(
          "the aspect", () -> browser.has(".lamp.caution") && browser.has("#route .head.caution"));
    }
    browser.read("#signal", "No current data");
    assertThat(browser.has(".caution")).isFalse();
  }

  @Test
  void thePermittedSpeedGoesWhenTheCyclesStopOrTheServerDoes() {
    try (var bench = new Bench()) {
      bench.start();
      bench.step(new DriverAction.Acknowledge(Acknowledgement.STAFF_RESPONSIBLE));
      bench.step(new DriverAction.Show(Toggle.SUPERVISION_LIMITS, true));
      browser.open(bench.caller.origin());
      browser.see("Permitted speed 40");

      bench.clockMs.addAndGet(Snapshot.CURRENT_MS + 1);
      browser.read("#alerts", "The data has stopped");
      assertThat(browser.has("[aria-label^='Permitted speed']")).isFalse();

      bench.step();
      browser.see("Permitted speed 40");
    }
    browser.read("#alerts", "No connection");
    assertThat(browser.has("[aria-label^='Permitted speed']")).isFalse();
  }

  @Test
  void hostileTextStaysText() {
    try (var bench = new Bench(WebOptions.local(0, HOSTILE, TrainData.PASSENGER))) {
      Screen real = bench.start();
      var text = new Text(HOSTILE, OptionalInt.empty(), true, false);
      var screen =
          new Screen(
              real.status(),
              Set.of(DriverOutput.MODE, DriverOutput.PLAIN_TEXT),
              real.offered(),
              real.language(),
              List.of(text),
              real.conditions(),
              real.unsuitable(),
              real.kilometreM(),
              real.lowestSpeedMps(),
              real.reversingM(),
              real.setSpeedMps(),
              real.planning(),
              real.data(),
              real.localTime());
      bench.health = List.of(new Component("Camera", Component.State.FAILED, HOSTILE));
      bench.page.cycle(
          1, Optional.of(screen), List.of(RunEvent.of(1, "text").with("words", HOSTILE)));
      browser.open(bench.caller.origin());

      for (String place :
          List.of("#header", "#alerts", "#health", "#events", "[aria-label=Texts]")) {
        browser.read(place, HOSTILE);
      }
      browser.read("[aria-label=Texts]", "Camera failed");
      assertThat(browser.has("main img, body script, #alerts img")).isFalse();
      assertThat(browser.requests()).noneMatch(it -> it.endsWith("/x"));
    }
  }

  @Test
  void aBoxWithOnlyACameraShowsItsPictureAfterALogin() throws IOException {
    try (var bench = Bench.locked(folder)) {
      bench.page.cycle(1, Optional.empty(), List.of());
      browser.open(bench.caller.origin());
      browser.driver.findElement(By.id("key")).sendKeys("wrong", Keys.ENTER);
      browser.read("#problem", "not the key");
      browser.driver.findElement(By.id("key")).clear();
      browser.driver.findElement(By.id("key")).sendKeys(Bench.KEY, Keys.ENTER);

      browser.until(
          "a green picture",
          () -> {
            bench.clockMs.addAndGet(CameraFeed.INTERVAL_MS);
            bench.page.standBy();
            PublishingTest.showPicture(bench.page);
            return (Boolean)
                browser.driver.executeScript(
                    "const c = document.getElementById('picture'); return c.getContext('2d').getImageData(c.width / 2, c.height / 2, 1, 1).data[1] > 190");
          });
      assertThat(browser.has("#display[hidden]")).isTrue();
      assertThat(browser.requests()).isNotEmpty().noneMatch(it -> it.contains(Bench.KEY));

      bench.clockMs.addAndGet(Snapshot.CURRENT_MS + 1);
      bench.page.standBy();
      browser.read("#camera", "No current picture");
    }
  }

  @Test
  void thePointerHasTheColoursOfTable8() {
    // Mode, monitoring, status, speed, target speed; the permitted speed is 100, the release speed
    // 20.
    Map<String, String> table = new LinkedHashMap<>();
    table.put("FS CEILING NORMAL 90 -", "grey");
    table.put("FS CEILING NORMAL 90 60", "white");
    table.put("FS CEILING OVERSPEED 102 -", "orange");
    table.put("SH CEILING WARNING 105 -", "orange");
    table.put("FS CEILING INTERVENTION 110 -", "red");
    table.put("FS CEILING INTERVENTION 90 -", "grey");
    table.put("FS TARGET INDICATION 50 60", "grey");
    table.put("OS TARGET INDICATION 70 60", "yellow");
    table.put("LS TARGET INDICATION 70 60", "grey");
    table.put("SR TARGET INTERVENTION 70 60", "yellow");
    table.put("LS RELEASE_SPEED INDICATION 15 0", "yellow");
    table.put("FS RELEASE_SPEED INTERVENTION 25 0", "red");
    table.put("TR CEILING NORMAL 0 -", "red");
    try (var bench = new Bench()) {
      browser.open(bench.caller.origin());
      Object colours =
          browser.evaluate(
              "/dmi/colours.js",
              """
              arguments[0].map((row) => row.split(' ')).map(([mode, monitoring, status, kmh, target]) =>
                it.pointerColour({mode, speed_kmh: +kmh, supervision: {monitoring, status,
                  permitted_kmh: 100, release_kmh: 20, target_kmh: target === '-' ? null : +target}}))
              """,
              List.copyOf(table.keySet()));
      assertThat(colours).isEqualTo(List.copyOf(table.values()));
    }
  }

  @Test
  void everyTrackConditionHasASymbolInEachPhase() {
    List<String> kinds =
        Stream.concat(
                Stream.of(TrackCondition.values()).map(Enum::name),
                Stream.of("TRACTION", "CURRENT", "PLATFORM"))
            .toList();
    try (var bench = new Bench()) {
      browser.open(bench.caller.origin());
      Object undrawn =
          browser.evaluate(
              "/dmi/conditions.js",
              """
              arguments[0].filter((kind) => !arguments[1].every((phase) =>
                JSON.stringify(it.conditionSymbol({kind, phase}, [0, 0, 36, 36], 'grey')).includes('"d":"M')))
              """,
              kinds,
              Stream.of(ConditionSign.Phase.values()).map(Enum::name).toList());
      assertThat(undrawn).isEqualTo(List.of());
    }
  }
}
