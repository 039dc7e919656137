package lineside.app.pipeline;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import lineside.app.etcs.OnBoardEvents;
import lineside.etcs.language.Bits;
import lineside.etcs.obu.Event;
import lineside.per.Abstention;
import lineside.scv.ScvEvent;
import lineside.signalling.aspect.SignalVector;
import org.jspecify.annotations.Nullable;

/** The components' events as users' scripts read them; docs/run.md lists the fields. */
public final class Events {
  private Events() {}

  /** An event of the on-board. */
  public static RunEvent of(Event event) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(OnBoardEvents.fields(event));
    return new RunEvent(event.timeS(), String.valueOf(fields.remove("type")), fields);
  }

  /**
   * An event of the signal converter.
   *
   * @param now why PER abstains at present
   * @param mostly why it mostly did during this approach
   */
  static RunEvent of(ScvEvent event, Optional<Abstention> now, Optional<Abstention> mostly) {
    if (event instanceof ScvEvent.AspectChanged it) {
      return RunEvent.of(it.timeS(), "aspect")
          .with("signal", it.vip().id())
          .with("vector", it.vector().toString())
          .with("safe", it.doubt().isEmpty())
          .with("distance_m", RunEvent.tenths(it.distanceM()))
          .with("reason", it.doubt().orElse(null))
          .with("abstention", now.filter(reason -> it.doubt().isPresent()).orElse(null));
    }
    if (event instanceof ScvEvent.MessageSent it) {
      return RunEvent.of(it.timeS(), "message")
          .with("signal", it.vip().id())
          .with("vector", it.vector().map(SignalVector::toString).orElse(null))
          .with("infill", it.message().infill())
          .with("telegrams", it.message().telegrams().stream().map(Bits::toHex).toList());
    }
    if (event instanceof ScvEvent.SignalPassed it) {
      return RunEvent.of(it.timeS(), "signal_passed")
          .with("signal", it.vip().id())
          .with("vector", it.used().map(SignalVector::toString).orElse(null))
          .with("reason", it.withheld().orElse(null))
          .with("abstention", mostly.filter(reason -> it.used().isEmpty()).orElse(null));
    }
    return RunEvent.of(event.timeS(), "converter")
        .with("state", ((ScvEvent.StateChanged) event).state());
  }
}
