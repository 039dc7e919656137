package lineside.etcs.obu.internal.cycle.trackside;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.internal.balise.Detection;
import lineside.etcs.obu.internal.balise.GroupAssembler;
import lineside.etcs.obu.internal.balise.GroupMessage;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Reading;

/**
 * The first stage: turns telegrams into messages, and hands them on in the order in which the train
 * passed their groups, which is not always the order of their arrival.
 */
public final class Reception {
  private final Unit unit;
  private final Passage passage;
  private final GroupAssembler assembler;
  private final List<GroupMessage> passed = new ArrayList<>();
  private final List<VirtualMessage> infills = new ArrayList<>();

  public Reception(Unit unit, Passage passage) {
    this.unit = unit;
    this.passage = passage;
    assembler = new GroupAssembler(passed::add, passage::unreadable);
  }

  public void receive(Input.Trackside input) {
    if (input instanceof Input.Balise balise) {
      Reading reading = readingAt(balise.timeS());
      Optional<Detection> detection = Detection.of(balise.userBits(), reading);
      if (detection.isEmpty()) {
        assembler.addUndecoded(reading);
      } else if (isUsable(detection.get().telegram())) {
        assembler.add(detection.get());
      }
    } else if (input instanceof Input.UndecodedBalise balise) {
      assembler.addUndecoded(readingAt(balise.timeS()));
    } else {
      receive(((Input.Virtual) input).message());
    }
  }

  /** Evaluates the messages that need not wait any longer. */
  public void evaluate() {
    passed.sort(Comparator.comparingDouble(message -> message.referenceReading().timeS()));
    while (!passed.isEmpty() && !mustWait(passed.get(0))) {
      passage.evaluate(passed.remove(0));
    }
    for (VirtualMessage infill : infills) {
      assemble(infill, unit.now()).ifPresent(m -> passage.evaluateInfill(m, infill.timeS()));
    }
    infills.clear();
  }

  public void endCycle() {
    assembler.advance(unit.now());
    evaluate();
  }

  /** Every group that the train passed before this reading has been evaluated. */
  public Reading evaluatedUpTo() {
    return passed.isEmpty()
        ? assembler.openSince().orElseGet(unit::now)
        : passed.get(0).firstReading();
  }

  private void receive(VirtualMessage message) {
    if (message.infill()) {
      infills.add(message);
    } else if (!unit.isRecent(message.timeS())) {
      String detail = String.format(Locale.ROOT, "T_DATA is %.1f s", message.timeS());
      unit.reject(idOf(message), Rejection.UNTIMELY, detail);
    } else {
      assemble(message, readingAt(message.timeS())).ifPresent(passed::add);
    }
  }

  private Optional<GroupMessage> assemble(VirtualMessage message, Reading reading) {
    List<Detection> read =
        message.telegrams().stream()
            .flatMap(bits -> Detection.of(bits, reading).stream())
            .filter(detection -> isUsable(detection.telegram()))
            .toList();
    Optional<GroupId> id = idOf(message);
    if (read.isEmpty() || id.isEmpty()) {
      unit.reject(id, Rejection.UNREADABLE, "the virtual message holds no usable telegram");
      return Optional.empty();
    }
    GroupMessage assembled = new GroupMessage(read, true);
    if (!assembled.id().equals(id.get())) {
      unit.reject(id, Rejection.INCONSISTENT, "its telegrams are those of " + assembled.id());
      return Optional.empty();
    }
    return Optional.of(assembled);
  }

  /** The checks that come before all others (3.17.3.3, 3.15.9.3). */
  private boolean isUsable(Telegram telegram) {
    Optional<GroupId> group = Optional.of(telegram.group());
    SystemVersion version = telegram.version();
    if (!version.isSupported()) {
      unit.reject(group, Rejection.SYSTEM_VERSION, "version " + version);
      if (version.x() > SystemVersion.V2_1.x()) {
        passage.versionTooHigh();
      }
      return false;
    }
    if (unit.covers.covers(telegram, unit.timeS)) {
      unit.reject(group, Rejection.COVERED, "");
      return false;
    }
    return true;
  }

  /** A linked group waits while the message of a virtual one before it may be under way. */
  private boolean mustWait(GroupMessage message) {
    Reading reading = message.referenceReading();
    if (message.isVirtual()
        || !message.isLinked()
        || unit.timeS - reading.timeS() >= unit.settings.virtualDelayS()) {
      return false;
    }
    Front front = unit.positioning.frontAt(reading);
    return unit.linking.expected().filter(l -> l.virtual() && l.windowOpened(front)).isPresent();
  }

  private Reading readingAt(double timeS) {
    return unit.odometer.at(Double.isFinite(timeS) ? Math.min(timeS, unit.timeS) : unit.timeS);
  }

  private static Optional<GroupId> idOf(VirtualMessage message) {
    return message.nidVip() < GroupId.UNKNOWN_BG
        ? Optional.of(new GroupId(message.nidC(), message.nidVip()))
        : Optional.empty();
  }
}
