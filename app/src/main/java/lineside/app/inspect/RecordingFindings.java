package lineside.app.inspect;

import java.nio.file.Path;
import lineside.app.mcap.Inventory;
import lineside.localization.logs.Timestamps;

/** What a recording holds. */
final class RecordingFindings {
  private RecordingFindings() {}

  static Findings of(Path path) {
    Inventory found = Inventory.of(path);
    var findings =
        new Findings(Kind.RECORDING)
            .put("path", found.path().toString())
            .put("replayable", found.setup().isPresent())
            .put("segments", found.segments())
            .put("bytes", found.bytes())
            .put("start", Timestamps.format(found.start()))
            .put("duration_s", found.durationS(), 2);
    found
        .setup()
        .ifPresent(
            setup ->
                findings
                    .put("missing_cycles", found.missingCycles())
                    .put("train", setup.train().name())
                    .put("tracks", setup.map().network().tracks().size())
                    .put("route_given", setup.route().isPresent()));
    return findings.put("messages", found.messages()).warn(found.warnings());
  }
}
