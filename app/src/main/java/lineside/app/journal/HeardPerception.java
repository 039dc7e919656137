package lineside.app.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.pipeline.PerceptionPort;
import lineside.per.Abstention;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.geo.Pose;

/** PER as a cycle's entries tell of it. What goes to PER is in the cycle's result. */
final class HeardPerception implements PerceptionPort {
  final List<DetectionReport> reports = new ArrayList<>();
  Optional<Abstention> abstention = Optional.empty();

  void forget() {
    reports.clear();
    abstention = Optional.empty();
  }

  @Override
  public void send(double timeS, C39Message message) {}

  @Override
  public void locate(Pose pose) {}

  @Override
  public List<DetectionReport> reports(double timeS) {
    return reports;
  }

  @Override
  public Optional<Abstention> abstention(double timeS) {
    return abstention;
  }
}
