package lineside.app.live.health;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lineside.app.pipeline.RunEvent;

/** Counts a run's events, and remembers its last signals. One thread adds; any may read. */
public final class EventTally {
  private static final int MOST_SIGNALS = 1000;

  /** What is counted; the names are those of {@code summary.json}. */
  public enum Kind {
    SIGNALS_PASSED("Signals passed."),
    SIGNALS_READ("Signals passed with a safe aspect."),
    TRIPS("Train trips."),
    SERVICE_BRAKES("Service brake commands."),
    EMERGENCY_BRAKES("Emergency brake commands."),
    FAULTS("Times that a component failed.");

    public final String help;

    Kind(String help) {
      this.help = help;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    private boolean counts(RunEvent event) {
      return switch (this) {
        case SIGNALS_PASSED -> event.type().equals("signal_passed");
        case SIGNALS_READ -> SIGNALS_PASSED.counts(event) && !event.text("vector").isEmpty();
        case TRIPS -> is(event, "mode", "mode", "TR");
        case SERVICE_BRAKES -> is(event, "brake", "command", "service");
        case EMERGENCY_BRAKES -> is(event, "brake", "command", "emergency");
        case FAULTS -> is(event, "health", "state", "failed");
      };
    }

    private static boolean is(RunEvent event, String type, String field, String value) {
      return event.type().equals(type) && event.text(field).equals(value);
    }
  }

  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
  private final Deque<RunEvent> signals = new ArrayDeque<>();

  public synchronized void add(RunEvent event) {
    for (Kind kind : Kind.values()) {
      if (kind.counts(event)) {
        counts.merge(kind, 1L, Long::sum);
      }
    }
    if (Kind.SIGNALS_PASSED.counts(event)) {
      signals.add(event);
      if (signals.size() > MOST_SIGNALS) {
        signals.removeFirst();
      }
    }
  }

  public synchronized long count(Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  public synchronized List<RunEvent> signals() {
    return List.copyOf(signals);
  }
}
