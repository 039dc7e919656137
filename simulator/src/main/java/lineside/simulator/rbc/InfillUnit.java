package lineside.simulator.rbc;

import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_ENGINE;
import static lineside.etcs.language.Variable.Q_INFILL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;

/** A radio infill unit: it repeats a signal's message to the trains that approach it (3.9.3.12). */
public final class InfillUnit implements RadioStation {
  private static final double CYCLE_S = 1;

  private final Function<GroupId, List<Packet>> signals;
  private final Map<Integer, Call> calls = new HashMap<>();
  private final Map<Integer, GroupId> approached = new HashMap<>();

  /**
   * Takes what gives the packets that a main signal's group sends at the moment, packet 12 among
   * them.
   */
  public InfillUnit(Function<GroupId, List<Packet>> signals) {
    this.signals = signals;
  }

  @Override
  public void receive(double timeS, Bits bits) {
    Call.read(bits)
        .ifPresent(
            message -> {
              int engine = message.get(NID_ENGINE);
              Call call = calls.computeIfAbsent(engine, unused -> new Call());
              if (call.hear(timeS, message) && message.number() == 153) {
                approached.remove(engine); // 3.9.3.13
                if (!message.flag(Q_INFILL)) {
                  approached.put(engine, message.group(0));
                }
              } else if (!call.isOpen()) {
                approached.remove(engine);
              }
            });
  }

  @Override
  public List<Bits> transmit(double timeS, int nidEngine) {
    Call call = calls.get(nidEngine);
    if (call == null) {
      return List.of();
    }
    GroupId signal = approached.get(nidEngine);
    if (signal != null && call.silentForS(timeS) >= CYCLE_S) {
      Packet reference =
          Packet.toTrain(136, new Values().set(NID_C, signal.nidC()).set(NID_BG, signal.nidBg()));
      call.say(
          37,
          new Values(),
          Stream.concat(Stream.of(reference), signals.apply(signal).stream())
              .toArray(Packet[]::new));
    }
    return call.flush(timeS);
  }
}
