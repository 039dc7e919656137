package lineside.app.live.health;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.app.pipeline.RunEvent;

/** Asks every component how it fares, and makes an event of each change. */
public final class HealthWatch {
  /** Says how a component fares. It must not wait for anything. */
  @FunctionalInterface
  public interface Probe {
    Condition at(double nowS);
  }

  /** A trouble is over only after this long without it, so that one that flickers is one event. */
  public static final double SETTLING_S = 1;

  /** So long may a component take to come up before that counts as its failure. */
  static final double STARTING_S = 5;

  private final Set<String> cameUp = new HashSet<>();
  private double firstS = Double.NaN;
  private final List<Probe> probes = new ArrayList<>();
  private final Map<String, Condition> told = new LinkedHashMap<>();
  private final Map<String, Double> confirmedS = new HashMap<>();
  private volatile List<Condition> conditions = List.of();

  public void watch(Probe probe) {
    probes.add(probe);
  }

  /** Asks everyone once for nothing, so that the first cycle does not load their code. */
  public void prime(double nowS) {
    probes.forEach(probe -> probe.at(nowS).text());
  }

  /** The changes since the last look. For the cycle's thread. */
  public List<RunEvent> look(double nowS) {
    List<RunEvent> events = new ArrayList<>();
    firstS = Double.isNaN(firstS) ? nowS : firstS;
    for (Probe probe : probes) {
      Condition now = excused(probe.at(nowS), nowS);
      Condition before = told.getOrDefault(now.component(), Condition.ok(now.component()));
      boolean changed = !now.trouble().equals(before.trouble());
      if (changed
          && !before.is(Trouble.STARTING)
          && now.state().compareTo(before.state()) <= 0
          && nowS - confirmedS.getOrDefault(now.component(), nowS) < SETTLING_S) {
        continue;
      }
      told.put(now.component(), now);
      confirmedS.put(now.component(), nowS);
      boolean routine =
          now.is(Trouble.STARTING) || (before.is(Trouble.STARTING) && now.trouble().isEmpty());
      if (changed && !routine) {
        events.add(
            RunEvent.of(nowS, "health")
                .with("component", now.component())
                .with("state", now.state())
                .with("reason", now.trouble().orElse(null))
                .with("text", now.text()));
      }
    }
    conditions = List.copyOf(told.values());
    return events;
  }

  private Condition excused(Condition found, double nowS) {
    if (found.state() != Condition.State.FAILED && !found.is(Trouble.STARTING)) {
      cameUp.add(found.component());
    }
    return cameUp.contains(found.component()) || nowS - firstS >= STARTING_S
        ? found
        : Condition.of(found.component(), Trouble.STARTING);
  }

  /** What the last look found. For any thread. */
  public List<Condition> conditions() {
    return conditions;
  }
}
