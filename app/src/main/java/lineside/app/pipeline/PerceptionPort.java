package lineside.app.pipeline;

import java.util.List;
import java.util.Optional;
import lineside.per.Abstention;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.geo.Pose;

/** PER as the rest of the chain sees it: in this process, in another, or scripted. */
public interface PerceptionPort {
  /** Passes on a message of the signal converter (C39). */
  void send(double timeS, C39Message message);

  /** Passes on Localization's pose (C62). */
  void locate(Pose pose);

  /** The reports that have come by this time and were not yet given. */
  List<DetectionReport> reports(double timeS);

  /** Why PER abstains, where that is known on this side. */
  default Optional<Abstention> abstention(double timeS) {
    return Optional.empty();
  }
}
