package lineside.app.link.perception;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.link.Count;
import lineside.app.link.Network;
import lineside.app.link.Purpose;
import lineside.app.pipeline.PerceptionPort;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import org.junit.jupiter.api.Test;

class PerceptionLinkTest {
  private static final GeoPoint PLACE = new GeoPoint(50.9, 6.9, 100);

  private final Network network = new Network(1);
  private final Network.Box chainBox = network.box(0, 1);
  private final Network.Box perBox = network.box(3000, 1);
  private final List<C39Message> messages = new ArrayList<>();
  private final List<Pose> poses = new ArrayList<>();
  private final List<DetectionReport> reports = new ArrayList<>();
  private RemotePerception remote =
      new RemotePerception(chainBox.call(Purpose.PERCEPTION, Optional.empty()));
  private final PerceptionServer server =
      new PerceptionServer(
          perBox.listen(Purpose.PERCEPTION, Optional.empty()),
          new PerceptionPort() {
            @Override
            public void send(double timeS, C39Message message) {
              messages.add(message);
            }

            @Override
            public void locate(Pose pose) {
              poses.add(pose);
            }

            @Override
            public List<DetectionReport> reports(double timeS) {
              return List.of(DetectionReport.idle(timeS, RtsaStatus.AVAILABLE));
            }
          });

  private void run(int cycles) {
    for (int i = 0; i < cycles; i++) {
      network.advance(0.05);
      remote.locate(new Pose(chainBox.nowS(), PLACE, 90, 1, 2, 40, Pose.Bounds.TAURO));
      reports.addAll(remote.reports(chainBox.nowS()));
      server.step(perBox.nowS());
    }
  }

  @Test
  void aDelayMakesReportsAndPosesOlderAndThePoseLessSure() {
    network.change(packet -> packet.later(0.099));
    run(40);
    Pose pose = poses.get(poses.size() - 1);

    assertThat(chainBox.nowS() - reports.get(reports.size() - 1).timeS()).isBetween(0.1, 0.21);
    assertThat(perBox.nowS() - pose.timeS()).isBetween(0.1, 0.21);
    assertThat(pose.bounds().alongM()).isBetween(5 + 40 * 0.099, 5 + 40 * 0.21);
    assertThat(pose)
        .usingRecursiveComparison()
        .ignoringFields("timeS", "bounds.alongM")
        .isEqualTo(new Pose(0, PLACE, 90, 1, 2, 40, Pose.Bounds.TAURO));
  }

  @Test
  void aCommandThatWasOvertakenIsDropped() {
    run(4);
    network.change(packet -> packet.later(0.2));
    remote.send(chainBox.nowS(), ActiveCab.CAB_1);
    network.mend();
    run(1);
    remote.send(chainBox.nowS(), ActiveCab.CAB_2);
    run(6);
    assertThat(messages).containsExactly(ActiveCab.CAB_2);
  }

  @Test
  void aConverterThatRestartsEndsItsOldRequest() {
    run(4);
    remote = new RemotePerception(chainBox.call(Purpose.PERCEPTION, Optional.empty()));
    run(20);
    assertThat(messages).containsExactly(new DetectionCancel());
  }

  @Test
  void aPoseThatIsNoNumberIsRefused() {
    run(4);
    poses.clear();
    remote.locate(new Pose(chainBox.nowS(), PLACE, Double.NaN, 0, 0, 0, Pose.Bounds.TAURO));
    server.step(perBox.nowS());
    assertThat(poses).isEmpty();
    assertThat(server.status().count(Count.INVALID)).isEqualTo(1);
  }
}
