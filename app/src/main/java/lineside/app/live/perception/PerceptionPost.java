package lineside.app.live.perception;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lineside.app.live.threads.Inbox;
import lineside.app.pipeline.PerceptionPort;
import lineside.per.Abstention;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.geo.Pose;

/** The letters between the cycle and PER's thread. Neither side ever waits for the other. */
public final class PerceptionPost implements PerceptionPort {
  /** Over a second's worth. The converter repeats whatever shows no effect. */
  private static final int MOST_LETTERS = 64;

  /** The converter takes no older report. */
  static final double SILENCE_S = 0.5;

  /** From this speed on, the ground in a live picture cannot stand still. */
  private static final double MOVING_MPS = 1.5;

  public final PictureTally pictures = new PictureTally();

  private final Inbox<Consumer<PerceptionPort>> letters = new Inbox<>(MOST_LETTERS);
  private final Inbox<DetectionReport> reports = new Inbox<>(MOST_LETTERS);
  private volatile boolean moving;
  private volatile ActiveCab cab = ActiveCab.NONE;
  private volatile Optional<PerceptionShift.Answer> latest = Optional.empty();

  @Override
  public void send(double timeS, C39Message message) {
    if (message instanceof ActiveCab active) {
      cab = active;
    }
    letters.add(to -> to.send(timeS, message));
  }

  @Override
  public void locate(Pose pose) {
    moving = Math.abs(pose.speedMps()) >= MOVING_MPS;
    letters.add(to -> to.locate(pose));
  }

  @Override
  public List<DetectionReport> reports(double timeS) {
    return reports.drain();
  }

  @Override
  public Optional<Abstention> abstention(double timeS) {
    return current(timeS).flatMap(PerceptionShift.Answer::abstention);
  }

  /** PER's last answer, unless it has been silent since. */
  Optional<PerceptionShift.Answer> current(double nowS) {
    return latest.filter(answer -> nowS - answer.report().timeS() <= SILENCE_S);
  }

  /** When PER last answered. */
  double heardS() {
    return latest.map(answer -> answer.report().timeS()).orElse(Double.NEGATIVE_INFINITY);
  }

  /** The cab that the converter last named. */
  public ActiveCab cab() {
    return cab;
  }

  boolean isMoving() {
    return moving;
  }

  void deliverTo(PerceptionPort perception) {
    letters.drain().forEach(letter -> letter.accept(perception));
  }

  void publish(PerceptionShift.Answer answer) {
    reports.add(answer.report());
    latest = Optional.of(answer);
  }
}
