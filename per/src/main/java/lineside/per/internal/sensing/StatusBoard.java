package lineside.per.internal.sensing;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.per.internal.sensing.SourceStatus.State;
import org.jspecify.annotations.Nullable;

/** Where a sensor's threads note what happens, and any thread reads its status. */
public final class StatusBoard<C extends Enum<C>> {
  private static final double RATE_WINDOW_S = 3;
  private static final int RATE_SAMPLES = 256;

  private final String source;
  private final double silenceS;
  private final Map<C, Long> counts;
  private final Deque<Double> arrivalsS = new ArrayDeque<>();
  private State state = State.STARTING;
  private double takenS;
  private @Nullable String problem;

  /** A source that delivers nothing for {@code silenceS} is failing, even with no known cause. */
  public StatusBoard(String source, Class<C> counted, double silenceS) {
    this.source = source;
    this.silenceS = silenceS;
    counts = new EnumMap<>(counted);
    for (C what : counted.getEnumConstants()) {
      counts.put(what, 0L);
    }
  }

  /** Adds to a count. */
  public synchronized void count(C what, long times) {
    counts.merge(what, times, Long::sum);
  }

  /** Something usable has come, which ends any problem. */
  public synchronized void delivered(double takenS, double arrivedS) {
    this.takenS = takenS;
    state = State.RECEIVING;
    arrivalsS.add(arrivedS);
    if (arrivalsS.size() > RATE_SAMPLES) {
      arrivalsS.remove();
    }
  }

  /** Why nothing usable comes, with the mend. */
  public synchronized void failing(String why) {
    state = State.FAILING;
    problem = why;
  }

  /** The file is over. */
  public synchronized void ended() {
    state = State.ENDED;
  }

  /** The status at this time. */
  public synchronized SourceStatus<C> status(double nowS) {
    if (state == State.RECEIVING && nowS - arrivalsS.getLast() > silenceS) {
      failing("it has fallen silent; check the device and its cable");
    }
    double[] recentS =
        arrivalsS.stream().mapToDouble(s -> s).filter(s -> s > nowS - RATE_WINDOW_S).toArray();
    double spanS = recentS.length < 2 ? 0 : recentS[recentS.length - 1] - recentS[0];
    boolean any = !arrivalsS.isEmpty();
    return new SourceStatus<>(
        source,
        state,
        spanS > 0 ? (recentS.length - 1) / spanS : 0,
        any ? OptionalDouble.of(arrivalsS.getLast()) : OptionalDouble.empty(),
        any ? OptionalDouble.of(nowS - takenS) : OptionalDouble.empty(),
        Collections.unmodifiableMap(new EnumMap<>(counts)),
        Optional.ofNullable(state == State.FAILING ? problem : null),
        Optional.ofNullable(problem));
  }
}
