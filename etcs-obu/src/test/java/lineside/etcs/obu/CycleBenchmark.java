package lineside.etcs.obu;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one cycle with {@link FullStores}. The module's pom says how to run it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 8, time = 3)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class CycleBenchmark {
  private final FullStores line = new FullStores();

  /** Odometry alone. */
  @Benchmark
  public Status cycle() {
    return line.cycle();
  }

  /** A message is decoded and stored, and every braking curve is worked out again. */
  @Benchmark
  public Status cycleWithInfill() {
    return line.cycleWithInfill();
  }
}
