package lineside.app.live.threads;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes SIGTERM and Ctrl-C a request to stop, so that the command ends as it does by itself, with
 * status 0. A second signal ends the process the usual way.
 *
 * <p>The JDK's only means is {@code sun.misc.Signal}, which it keeps for this use (JEP 260) but
 * warns of at compile time; hence the reflection.
 */
public final class StopSignals implements AutoCloseable {
  private final Map<String, Object> former = new HashMap<>();
  private volatile boolean received;

  /** Takes over both signals until it is closed. */
  public StopSignals() {
    Runnable stop =
        () -> {
          received = true;
          close();
        };
    try {
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(stop);
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              Class.forName("sun.misc.SignalHandler"),
              MethodHandles.dropArguments(run, 0, Object.class));
      synchronized (this) {
        for (String name : List.of("TERM", "INT")) {
          former.put(name, handle(name, handler));
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this Java runtime lacks the module jdk.unsupported", e);
    }
  }

  /** Whether one has come. */
  public boolean received() {
    return received;
  }

  @Override
  public synchronized void close() {
    try {
      for (Map.Entry<String, Object> signal : former.entrySet()) {
        handle(signal.getKey(), signal.getValue());
      }
      former.clear();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object handle(String name, Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    return signal
        .getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
  }
}
