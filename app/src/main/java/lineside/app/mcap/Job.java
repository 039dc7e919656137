package lineside.app.mcap;

import lineside.app.mcap.form.Turn;
import lineside.app.pipeline.Cycle;
import lineside.per.internal.video.live.CodedPicture;
import lineside.signalling.c39.ActiveCab;

/** Something that waits to be recorded. */
sealed interface Job permits Job.Step, Job.Packet, Shot {
  double timeS();

  /** A step of the chain. */
  record Step(Turn turn, Cycle cycle) implements Job {
    @Override
    public double timeS() {
      return turn.timeS();
    }
  }

  /** A picture as the camera compressed it. */
  record Packet(ActiveCab cab, CodedPicture picture) implements Job {
    @Override
    public double timeS() {
      return picture.timeS();
    }
  }
}
