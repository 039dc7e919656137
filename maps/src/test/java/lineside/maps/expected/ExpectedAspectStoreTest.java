package lineside.maps.expected;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c26.ExpectedCancel;
import lineside.signalling.c26.ExpectedRequest;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

class ExpectedAspectStoreTest {
  @Test
  @Tauro({"11.3.2.1.1", "11.3.2.1.2", "11.3.2.1.3"})
  void requestedAspectIsRepeatedEvery100MsUntilCancelled() {
    var store = new ExpectedAspectStore();
    var stop = new ExpectedAspect(7, 0.5, SignalVector.STOP, true);
    store.provide(stop);
    store.provide(new ExpectedAspect(7, 0.2, SignalVector.basic(4), true));
    store.provide(new ExpectedAspect(8, 0.6, SignalVector.basic(4), true));
    assertThat(store.cycle(0.9)).isEmpty();

    store.receive(new ExpectedRequest(7));
    assertThat(IntStream.range(20, 40).boxed().flatMap(i -> store.cycle(i * 0.05).stream()))
        .hasSize(10)
        .containsOnly(stop);

    store.receive(new ExpectedCancel());
    assertThat(store.cycle(2.5)).isEmpty();
  }
}
