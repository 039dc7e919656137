package lineside.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lineside.app.pipeline.DrivenOnBoard;
import lineside.app.pipeline.LocalPerception;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.scenario.Scenario;
import lineside.etcs.language.Telegram;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.train.TrainData;
import lineside.localization.Fix;
import lineside.localization.Localizer;
import lineside.maps.Approach;
import lineside.maps.LightSignal;
import lineside.maps.Route;
import lineside.maps.SignalFrame;
import lineside.maps.Vip;
import lineside.maps.file.MapFile;
import lineside.models.Models;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Rtsa;
import lineside.scv.ScvSettings;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Catalogue;
import lineside.simulator.scene.Placement;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What TAURO asks of the interfaces between the components, seen with all of them running. */
class InterfacesTest {
  private final Scenario hill =
      Stories.of(
          """
          line:
            tracks:
              - id: main
                course: [{length_m: 200}, {length_m: 1300, gradient_permille: 20}]
            signals:
              - {id: S1, at_m: 500, right_m: 2.61, height_m: 5.43, visible_m: 250, needs_expected_aspect: true}
          train: {at_m: 100, speed_kmh: 36}
          driver: {speed_kmh: 36}
          end: {at_m: 400}
          """);

  @Test
  @Tauro({"11.4.2.1.3", "11.4.2.1.5"})
  void heightAndPitchFollowAChangeOfGradient() {
    try (Simulation simulation = Stories.start(hill, ScvSettings.DEFAULT)) {
      while (!simulation.isOver()) {
        Placement truth = simulation.world().body(simulation.world().motion(), 0);
        Pose pose = simulation.step().estimate().orElseThrow().pose();
        assertThat(pose.position().heightM())
            .isCloseTo(hill.line().survey().toEarth(truth.position()).heightM(), within(0.5));
        assertThat(pose.pitchDeg())
            .isCloseTo(Math.toDegrees(Math.asin(truth.ahead().z())), within(0.3));
      }
    }
  }

  @Test
  @Tauro({"8.2.2.2.1", "8.4.1.1.1", "11.3.1.1.1", "11.3.1.1.2", "11.5.2.1.1"})
  void perIsToldTheCabAndTheSignalAndAnswersEvery50Ms() {
    Route route = hill.route().route();
    var camera = new Camera(Lens.pinhole(640, 480, 1400), new Mount(2.8, 0, 0, 0, 0, 1));
    var per =
        new Tapped(
            new LocalPerception(
                new Rtsa(
                    Catalogue.builtIn(),
                    Map.of(ActiveCab.CAB_1, new CabCamera(camera, 0)),
                    new Networks(Models.shipped()))));
    var train =
        new Pipeline(
            Localizer.along(route, 0),
            per,
            ScvSettings.DEFAULT,
            new DrivenOnBoard(
                Settings.DEFAULT, new ScriptedDriver(TrainData.PASSENGER).startOfMission()));
    train.journey(route);
    for (int cycle = -60; cycle < 40; cycle++) {
      double timeS = cycle * Pipeline.CYCLE_S;
      GeoPoint at = route.pointAt(300 + 10 * timeS);
      if (cycle % 10 == 0) {
        train.fix(
            timeS,
            Fix.at(Instant.EPOCH.plusMillis(50L * cycle), at.latitudeDeg(), at.longitudeDeg()));
      }
      if (cycle == 35) {
        train.toOnBoard(new Input.DeskClosed());
      }
      if (cycle >= 0) {
        train.cycle(timeS);
      }
    }

    assertThat(per.reports).hasSize(40);
    assertThat(per.reports.get(39).timeS() - per.reports.get(0).timeS())
        .isCloseTo(1.95, within(1e-3));
    assertThat(per.reports.subList(5, 35)).allMatch(it -> it.response().isPresent());
    assertThat(per.sent)
        .filteredOn(ActiveCab.class::isInstance)
        .startsWith(ActiveCab.CAB_1)
        .endsWith(ActiveCab.NONE);
    var request =
        (DetectionRequest)
            per.sent.stream().filter(DetectionRequest.class::isInstance).findFirst().orElseThrow();
    assertThat(request.nidVip()).isEqualTo(route.vips().get(0).item().nidVip());
    assertThat(request.vertices().get(0).horizontalDistanceM(route.pointAt(500))).isLessThan(0.1);
  }

  @Test
  @Tauro({
    "7.4.1.1.3", "7.4.2.2.2", "7.4.3.1.4", "7.4.3.1.10.2",
    "11.1.1.3.2", "11.1.1.4.3", "11.1.1.5.3", "11.1.2.5.2"
  })
  void aStoredVipHoldsItsSignalAndItsTelegrams(@TempDir Path folder) {
    MapFile.write(hill.line().map(), folder.resolve("hill.map"));
    Vip vip = MapFile.read(folder.resolve("hill.map")).vips().get(0);
    LightSignal signal = vip.signal().orElseThrow();
    SignalFrame frame = signal.frames().get(0);
    double railM = hill.route().route().pointAt(500).heightM();

    assertThat(vip.id()).isEqualTo("S1");
    assertThat(vip.position().offsetM()).isCloseTo(500, within(0.1));
    assertThat(vip.position().point().heightM()).isCloseTo(railM, within(0.05));
    assertThat(signal.needsExpectedAspect()).isTrue();
    assertThat(List.of(signal.visibility(), signal.infill())).containsOnly(new Approach(250, 0));
    assertThat(signal.aspects())
        .map(SignalVector::toString)
        .containsExactly("01FFFFFFFFFF", "07FFFFFFFFFF", "04FFFFFFFFFF");
    assertThat(frame.offsetM()).isCloseTo(2.31, within(0.005));
    assertThat(frame.heightM()).isCloseTo(5.43, within(0.005));
    assertThat(frame.reference().heightM()).isCloseTo(railM + 5.43, within(0.05));
    assertThat(vip.telegrams().main(SignalVector.STOP))
        .map(bits -> Telegram.decode(bits).orElseThrow())
        .map(telegram -> telegram.position() + " of " + telegram.groupSize())
        .containsExactly("0 of 2", "1 of 2");
  }

  /** PER, with a record of what crosses C39. */
  private static final class Tapped implements PerceptionPort {
    final List<C39Message> sent = new ArrayList<>();
    final List<DetectionReport> reports = new ArrayList<>();
    private final PerceptionPort per;

    Tapped(PerceptionPort per) {
      this.per = per;
    }

    @Override
    public void send(double timeS, C39Message message) {
      sent.add(message);
      per.send(timeS, message);
    }

    @Override
    public void locate(Pose pose) {
      per.locate(pose);
    }

    @Override
    public List<DetectionReport> reports(double timeS) {
      List<DetectionReport> due = per.reports(timeS);
      reports.addAll(due);
      return due;
    }
  }
}
