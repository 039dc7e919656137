package lineside.app.link.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.link.Received;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Input;

/** Takes each input of a stream once and in order, and puts it on this box's clock. */
final class Intake {
  /** What a train may do unobserved, as the on-board's odometer has it. */
  private static final double UNOBSERVED_MPS2 = 1.5;

  /**
   * What one feed adds.
   *
   * @param broken whether inputs may have been lost before these
   * @param odometry carried forward to the present
   * @param measuredS the earliest that the odometry can have been measured
   */
  record Fresh(
      boolean broken, List<Input> inputs, Optional<Input.Odometry> odometry, double measuredS) {}

  private long session;
  private long stream;
  private long taken;

  /** Empty for a stream whose beginning was not heard; the sender will start another. */
  Optional<Fresh> take(Feed feed, Received received, double nowS) {
    boolean known = received.session() == session && feed.stream() == stream;
    long had = known ? taken : 0;
    if (feed.first() > had) {
      return Optional.empty();
    }
    List<Input> inputs = new ArrayList<>();
    feed.inputs().stream()
        .skip(had - feed.first())
        .forEach(it -> inputs.add(retimed(Json.input(it), received, nowS)));
    double measuredS = Math.min(nowS, received.localS(feed.timeS()));
    var fresh =
        new Fresh(
            !known && session != 0,
            inputs,
            feed.odometry().map(it -> carried(it, nowS - measuredS, received.doubtS())),
            measuredS);
    session = received.session();
    stream = feed.stream();
    taken = had + inputs.size();
    return Optional.of(fresh);
  }

  /** The stream of this sender that is followed, or 0. */
  long streamOf(long sender) {
    return sender == session ? stream : 0;
  }

  long taken() {
    return taken;
  }

  private static Input retimed(Input input, Received received, double nowS) {
    if (input instanceof Input.Balise it) {
      return new Input.Balise(Math.min(nowS, received.localS(it.timeS())), it.userBits());
    }
    if (input instanceof Input.UndecodedBalise it) {
      return new Input.UndecodedBalise(Math.min(nowS, received.localS(it.timeS())));
    }
    if (input instanceof Input.Virtual virtual) {
      VirtualMessage it = virtual.message();
      return new Input.Virtual(
          new VirtualMessage(
              Math.min(nowS, received.localS(it.timeS())),
              it.nidC(),
              it.nidVip(),
              it.infill(),
              it.telegrams()));
    }
    return input;
  }

  private static Input.Odometry carried(Input.Odometry read, double ageS, double doubtS) {
    return new Input.Odometry(
        read.distanceM() + read.speedMps() * ageS,
        read.speedMps(),
        read.overReadM(),
        read.underReadM(),
        read.errorM() + Math.abs(read.speedMps()) * doubtS + UNOBSERVED_MPS2 * ageS * ageS / 2,
        read.speedErrorMps());
  }
}
