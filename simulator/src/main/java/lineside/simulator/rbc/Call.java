package lineside.simulator.rbc;

import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.language.Variable.T_TRAIN;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Field;
import lineside.etcs.language.Flow;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;

/** Trackside's half of one session (3.5.3.7, 3.5.5.2), with its time stamps (3.16.3.2). */
final class Call {
  private static final long WRAP = 0xFFFFFFFFL;
  private static final int UNKNOWN_LRBG = 0xFFFFFF;

  private final Deque<Waiting> outbox = new ArrayDeque<>();
  private boolean open;
  private long heardStamp;
  private double heardS;
  private long sentStamp;
  private double sentS;
  private int lrbg = UNKNOWN_LRBG;
  private int facing = Direction.BOTH.raw();

  private record Waiting(int number, Values header, OptionalLong answers, List<Packet> packets) {}

  /** The message in some bits, if it is a consistent one from a train. */
  static Optional<RadioMessage> read(Bits bits) {
    return RadioMessage.decode(bits, SystemVersion.V2_1)
        .toOptional()
        .filter(m -> m.flow() == Flow.TO_TRACK && m.isConsistent());
  }

  /** Does the formalities, and tells whether the message belongs to an open session. */
  boolean hear(double timeS, RadioMessage message) {
    long stamp = message.raw(T_TRAIN);
    if (message.number() == 155) {
      outbox.clear();
      lrbg = UNKNOWN_LRBG;
      sentStamp = stamp - 1;
      heardStamp = stamp;
      open = false;
      say(32, new Values().set(M_VERSION, SystemVersion.V2_1.raw()));
    } else if ((int) (stamp - heardStamp) <= 0) {
      return false;
    }
    heardStamp += (int) (stamp - heardStamp);
    heardS = timeS;
    if (message.number() == 156) {
      outbox.clear();
      say(39, new Values());
    }
    open = message.number() == 159 || (open && message.number() != 156);
    message
        .packet(0)
        .or(() -> message.packet(1))
        .ifPresent(
            report -> {
              lrbg = report.get(NID_LRBG);
              // Reverse, nominal and unknown are coded like reverse, nominal and both.
              facing = report.number() == 0 ? report.get(Q_DIRLRBG) : Direction.BOTH.raw();
            });
    return open;
  }

  boolean isOpen() {
    return open;
  }

  /** Q_DIR for the train's orientation in its LRBG. */
  int facing() {
    return facing;
  }

  double silentForS(double timeS) {
    return outbox.isEmpty() ? timeS - sentS : 0;
  }

  /**
   * Queues a message that refers to the last reported LRBG, with its packets turned to face the
   * train.
   */
  void say(int number, Values header, Packet... packets) {
    queue(number, header, OptionalLong.empty(), packets);
  }

  /** Queues a message that names the stamp of the one it answers. */
  void answer(RadioMessage question, int number) {
    queue(number, new Values(), OptionalLong.of(question.raw(T_TRAIN)));
  }

  /** Stamps what is queued. A message for which the train's clock has no later stamp yet stays. */
  List<Bits> flush(double timeS) {
    long now = heardStamp + (long) ((timeS - heardS) * 100);
    List<Bits> sent = new ArrayList<>();
    while (!outbox.isEmpty() && sentStamp < now) {
      sentStamp = Math.max(sentStamp + 1, now - outbox.size() + 1);
      sentS = timeS;
      Waiting next = outbox.removeFirst();
      Values header = next.header().set(T_TRAIN, sentStamp & WRAP);
      next.answers().ifPresent(stamp -> header.set(T_TRAIN, stamp));
      sent.add(RadioMessage.of(next.number(), SystemVersion.V2_1, header, next.packets()).bits());
    }
    return sent;
  }

  private void queue(int number, Values header, OptionalLong answers, Packet... packets) {
    outbox.add(
        new Waiting(
            number,
            header.set(NID_LRBG, lrbg),
            answers,
            Stream.of(packets).map(this::turned).toList()));
  }

  private Packet turned(Packet packet) {
    List<Field> fields =
        packet.flat().stream()
            .map(f -> f.variable() == Q_DIR ? new Field(Q_DIR, facing) : f)
            .toList();
    return Packet.of(Flow.TO_TRAIN, packet.version(), fields, packet.otherData());
  }
}
