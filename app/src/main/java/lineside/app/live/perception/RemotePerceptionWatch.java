package lineside.app.live.perception;

import java.util.List;
import java.util.Optional;
import lineside.app.live.health.Condition;
import lineside.app.live.health.Trouble;
import lineside.app.pipeline.PerceptionPort;
import lineside.per.Abstention;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.Pose;

/** A PER in another box, whose health shows in its reports. It is for the cycle's thread. */
public final class RemotePerceptionWatch implements PerceptionPort {
  private final PerceptionPort remote;
  private Optional<DetectionReport> last = Optional.empty();

  public RemotePerceptionWatch(PerceptionPort remote) {
    this.remote = remote;
  }

  @Override
  public void send(double timeS, C39Message message) {
    remote.send(timeS, message);
  }

  @Override
  public void locate(Pose pose) {
    remote.locate(pose);
  }

  @Override
  public List<DetectionReport> reports(double timeS) {
    List<DetectionReport> reports = remote.reports(timeS);
    reports.forEach(report -> last = Optional.of(report));
    return reports;
  }

  @Override
  public Optional<Abstention> abstention(double timeS) {
    return remote.abstention(timeS);
  }

  public Condition condition(double nowS) {
    String name = PerceptionThread.COMPONENT;
    if (last.filter(report -> nowS - report.timeS() <= PerceptionPost.SILENCE_S).isEmpty()) {
      return Condition.of(name, Trouble.PERCEPTION_SILENT);
    }
    return last.orElseThrow().status() == RtsaStatus.FAILURE
        ? Condition.of(
            name,
            Trouble.PERCEPTION_FAILED,
            abstention(nowS).map(Abstention::explanation).orElse(""))
        : Condition.ok(name);
  }
}
