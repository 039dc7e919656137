package lineside.app.live;

import lineside.app.live.health.Condition;
import lineside.app.live.health.Trouble;
import lineside.app.mcap.Recording;
import lineside.app.mcap.RecordingStatus;

/** The recording, with its health and figures. */
final class RecordingPart {
  private static final String COMPONENT = "recording";

  private RecordingPart() {}

  /** Has the box watch a recording, and close it. */
  static void install(Box box, Recording recording) {
    box.onClose(recording::close);
    box.health.watch(nowS -> condition(recording.status()));
    box.measure(
        to -> {
          RecordingStatus status = recording.status();
          to.counter("recording_bytes", "Bytes recorded.", status.bytesWritten());
          to.counter("recording_cycles_lost", "Cycles not recorded.", status.lostCycles());
          to.counter(
              "recording_pictures_dropped", "Pictures not recorded.", status.droppedPictures());
        });
    box.summarise(
        root -> {
          RecordingStatus status = recording.status();
          root.putObject(COMPONENT)
              .put("folder", recording.folder().toString())
              .put("bytes", status.bytesWritten())
              .put("cycles_lost", status.lostCycles())
              .put("pictures_dropped", status.droppedPictures());
        });
  }

  private static Condition condition(RecordingStatus status) {
    return switch (status.state()) {
      case RECORDING -> Condition.ok(COMPONENT);
      case DISK_FULL -> Condition.of(COMPONENT, Trouble.DISK_FULL, status.problem());
      case FAILED -> Condition.of(COMPONENT, Trouble.WRITE_FAILED, status.problem());
    };
  }
}
