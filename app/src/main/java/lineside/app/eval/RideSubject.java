package lineside.app.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import lineside.app.batch.Json;
import lineside.app.batch.ListedRide;
import lineside.app.batch.RideEvents;
import lineside.datasets.scoring.Scored;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.Vip;
import lineside.maps.file.MapFile;
import lineside.signalling.internal.frame.FrameType;

/** Recorded rides with their true aspects. Each goes through the whole chain, as in {@code run}. */
record RideSubject(List<ListedRide> rides) implements Subject {
  @Override
  public int size() {
    return rides.size();
  }

  @Override
  public String format() {
    return "rides";
  }

  @Override
  public String item(int index) {
    return Json.of(rides.get(index));
  }

  @Override
  public String key(int index, String settings) {
    return rides.get(index).key(settings);
  }

  @Override
  public String name(int index) {
    return rides.get(index).name();
  }

  @Override
  public String video(int index) {
    return name(index);
  }

  static Scored score(ListedRide ride, Path out, List<String> options) {
    try {
      String truthFile = ride.files().get(ListedRide.TRUTH);
      if (truthFile == null) {
        throw new BadInputException("the list gives it no truth, a CSV file of signal,vector");
      }
      TrueAspects truth = TrueAspects.read(Path.of(truthFile));
      Path folder = out.resolve("rides").resolve(ride.name());
      ride.run(folder, options);
      DigitalMap map = MapFile.read(Path.of(Objects.requireNonNull(ride.files().get("map"))));
      return RideJudge.judge(
          ride, truth, RideEvents.read(folder, "aspect", "signal_passed"), id -> types(map, id));
    } catch (BadInputException e) {
      return Scored.brokenBy(ride.name() + ": " + e.getMessage());
    }
  }

  private static List<FrameType> types(DigitalMap map, String signal) {
    return map.landmark(signal).stream()
        .filter(Vip.class::isInstance)
        .flatMap(vip -> ((Vip) vip).frames().stream())
        .map(frame -> frame.type())
        .toList();
  }
}
