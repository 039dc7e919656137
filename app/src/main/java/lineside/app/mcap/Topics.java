package lineside.app.mcap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import lineside.app.mcap.container.Channel;
import lineside.app.mcap.foxglove.Foxglove;
import lineside.signalling.c39.ActiveCab;

/** The topics of a recording and their schemas; docs/recording.md lists them. */
final class Topics {
  static final String CYCLES = "/lineside/cycles";
  static final String LOOKS = "/lineside/looks";
  static final String EVENTS = "/lineside/events";
  static final String STATUS = "/lineside/status";
  static final String C39 = "/lineside/c39";
  static final String C17 = "/lineside/c17";
  static final String GNSS = "/gnss";
  static final String LOCATION = "/location";
  static final String LOG = "/log";

  /** These follow a camera's name. */
  static final String IMAGE = "/image";

  static final String VIDEO = "/video";
  static final String CLOSE_UP = "/close_up";
  static final String ANNOTATIONS = "/annotations";
  static final String CALIBRATION = "/calibration";

  private Topics() {}

  static String camera(ActiveCab cab) {
    return cab == ActiveCab.CAB_2 ? "/camera_b" : "/camera_a";
  }

  /** Only a live run has a journal, the receiver's own fixes and the camera's own packets. */
  static List<Channel> channels(boolean live, Set<ActiveCab> cameras) {
    List<Channel> all = new ArrayList<>();
    if (live) {
      all.add(own(CYCLES, "Cycle"));
      all.add(own(LOOKS, "Look"));
      all.add(new Channel(GNSS, Foxglove.schema("LocationFix")));
    }

    all.add(own(EVENTS, "Event"));
    all.add(own(STATUS, "Status"));
    all.add(own(C39, "C39"));
    all.add(own(C17, "C17"));
    all.add(new Channel(LOCATION, Foxglove.schema("LocationFix")));
    all.add(new Channel(LOG, Foxglove.schema("Log")));
    for (ActiveCab cab : new TreeSet<>(cameras)) {
      all.add(new Channel(camera(cab) + IMAGE, Foxglove.schema("CompressedImage")));
      if (live) {
        all.add(new Channel(camera(cab) + VIDEO, Foxglove.schema("CompressedVideo")));
      }
      all.add(new Channel(camera(cab) + CLOSE_UP, Foxglove.schema("CompressedImage")));
      all.add(new Channel(camera(cab) + ANNOTATIONS, Foxglove.schema("ImageAnnotations")));
      all.add(new Channel(camera(cab) + CALIBRATION, Foxglove.schema("CameraCalibration")));
    }
    return all;
  }

  private static Channel own(String topic, String name) {
    return new Channel(
        topic,
        new Channel.Schema("lineside.v1." + name, "jsonschema", "json", () -> definition(name)));
  }

  private static byte[] definition(String name) {
    try (InputStream in =
        Objects.requireNonNull(Topics.class.getResourceAsStream("schemas.json"))) {
      return Json.bytes(Json.parse(ByteBuffer.wrap(in.readAllBytes())).required(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
