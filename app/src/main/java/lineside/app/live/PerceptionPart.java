package lineside.app.live;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lineside.app.live.health.Condition;
import lineside.app.live.health.Trouble;
import lineside.app.live.perception.Lookout;
import lineside.app.live.perception.PerceptionPost;
import lineside.app.live.perception.PerceptionShift;
import lineside.app.live.perception.PerceptionThread;
import lineside.app.live.perception.PictureTally;
import lineside.app.pipeline.PerceptionPort;
import lineside.per.Abstention;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.internal.frame.Catalogue;

/** PER in this process: its cameras, its thread, and their health and figures. */
final class PerceptionPart {
  private PerceptionPart() {}

  /**
   * Puts PER into a box. It starts with the first look at its health.
   *
   * @param networks gives each life of PER its networks
   */
  static PerceptionPort install(
      Box box,
      Catalogue catalogue,
      Supplier<Networks> networks,
      Map<ActiveCab, Lookout> lookouts,
      PerceptionShift.Viewer viewer) {
    var thread =
        new PerceptionThread(
            () -> {
              Networks own = networks.get();
              own.lamps();
              return new PerceptionThread.Instance(
                  cameras -> new Rtsa(catalogue, cameras, own), own::close);
            },
            box.clock,
            lookouts,
            viewer);
    box.onClose(thread::close);
    watchCameras(box, thread.post, lookouts);
    box.health.watch(thread::supervise);
    PictureTally pictures = thread.post.pictures;
    box.measure(
        to -> {
          to.histogram(
              "latency_seconds", "From a picture's arrival to PER's response.", pictures.latencies);
          String help = "Pictures offered to PER, by what became of them.";
          to.counter("pictures", help, pictures.read.get(), "result", "read");
          to.counter("pictures", help, pictures.dropped.get(), "result", "dropped");
          to.counter("pictures", help, pictures.late.get(), "result", "late");
          to.counter("perception_restarts", "Times that PER crashed or hung.", thread.restarts());
        });
    box.summarise(
        root -> {
          root.put(
              "frames",
              lookouts.values().stream().mapToLong(it -> it.eye.status().pictures()).sum());
          LiveSummary.describe(root, pictures);
          root.put("perception_restarts", thread.restarts());
        });
    return thread.post;
  }

  private static void watchCameras(Box box, PerceptionPost post, Map<ActiveCab, Lookout> lookouts) {
    lookouts.forEach(
        (cab, lookout) -> {
          box.health.watch(
              nowS -> {
                boolean active = post.cab() == cab;
                Optional<Abstention> why = post.abstention(nowS);
                Condition condition =
                    lookout.condition(
                        nowS, active && why.equals(Optional.of(Abstention.CAMERA_FROZEN)));
                // The other cab's camera takes nothing from this journey.
                return active || post.cab() == ActiveCab.NONE || condition.trouble().isEmpty()
                    ? condition
                    : Condition.of(condition.component(), Trouble.OTHER_CAMERA, condition.text());
              });
        });
  }
}
