package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lineside.maps.DigitalMap;
import lineside.maps.Route;
import org.junit.jupiter.api.Test;

/** CPU time and memory of matching a log, on a double line with a crossover every kilometre. */
final class ScalingCampaign {
  /**
   * Prints the table of docs/localization.md, after a row that warms the compiler up. It runs only
   * when asked for by name.
   */
  @Test
  void memoryGrowsNoFasterThanTheLog() {
    List<Double> heldMb = new ArrayList<>();
    for (int[] size : new int[][] {{100, 3000}, {100, 3000}, {1000, 3000}, {1000, 30_000}}) {
      Route route = line(size[0]);
      List<Fix> fixes = new Ride(route, 100, 30).holds(size[1]).noise(1, 2, 1).fixes();
      var threads = ManagementFactory.getThreadMXBean();
      long startNs = threads.getCurrentThreadCpuTime();
      locate(route.map(), fixes);
      double seconds = (threads.getCurrentThreadCpuTime() - startNs) / 1e9;
      heldMb.add(heldMb(route.map(), fixes));
      System.out.printf(
          Locale.ROOT,
          "%d km, %d fixes: %.2f s, %.1f MB held for hindsight%n",
          size[0],
          fixes.size(),
          seconds,
          heldMb.get(heldMb.size() - 1));
    }
    assertThat(heldMb.get(3)).isLessThan(12 * heldMb.get(1));
  }

  static Route line(int kilometres) {
    var railway = new Railway();
    String[] ids = new String[kilometres];
    for (int km = 0; km < kilometres; km++) {
      double eastM = 1000.0 * km;
      ids[km] = "south" + km;
      railway
          .track(ids[km], eastM, 0, eastM + 1000, 0)
          .track("north" + km, eastM + 80, 4.5, eastM + 1080, 4.5);
      if (km > 0) {
        railway
            .track("over" + km, eastM, 0, eastM + 80, 4.5)
            .join(ids[km - 1], ids[km])
            .join("north" + (km - 1), "north" + km)
            .join(ids[km - 1], "over" + km, "north" + km);
      }
    }
    return railway.route(ids);
  }

  private static void locate(DigitalMap map, List<Fix> fixes) {
    Localizer localizer = Localizer.along(Journey.find(map, fixes).orElseThrow(), 0);
    for (Fix fix : fixes) {
      localizer.add(fix.secondsSince(Ride.START), fix);
      localizer.advanceTo(fix.secondsSince(Ride.START));
    }
  }

  private static double heldMb(DigitalMap map, List<Fix> fixes) {
    long before = usedBytes();
    var tracker = new Tracker(Ways.anywhereOn(map), true);
    fixes.forEach(fix -> tracker.add(fix.secondsSince(Ride.START), fix));
    long held = usedBytes() - before;
    Reference.reachabilityFence(tracker);
    Reference.reachabilityFence(fixes);
    return held / 1e6;
  }

  private static long usedBytes() {
    // The serial collector leaves some garbage in place on three runs out of four.
    for (int run = 0; run < 4; run++) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
