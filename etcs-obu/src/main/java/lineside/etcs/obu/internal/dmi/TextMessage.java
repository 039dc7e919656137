package lineside.etcs.obu.internal.dmi;

import static lineside.etcs.language.Variable.D_TEXTDISPLAY;
import static lineside.etcs.language.Variable.L_TEXTDISPLAY;
import static lineside.etcs.language.Variable.M_LEVELTEXTDISPLAY;
import static lineside.etcs.language.Variable.M_MODETEXTDISPLAY;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.Q_CONFTEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_TEXT;
import static lineside.etcs.language.Variable.Q_TEXTCLASS;
import static lineside.etcs.language.Variable.Q_TEXTCONFIRM;
import static lineside.etcs.language.Variable.Q_TEXTDISPLAY;
import static lineside.etcs.language.Variable.T_TEXTDISPLAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.Text;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.monitoring.BrakeCommand;
import org.jspecify.annotations.Nullable;

/** One stored text with its conditions of start and end (3.12.3.4). It never goes back a step. */
final class TextMessage {
  private static final int ANY_MODE = 15;
  private static final int ANY_LEVEL = 5;
  private static final int SERVICE_BRAKE = 2;
  private static final int EMERGENCY_BRAKE = 3;

  private final Packet packet;
  private final Fields startEvents;
  private final Fields endEvents;
  private final Optional<Location> start;
  private @Nullable Location shownFrom;
  private double shownS;
  private boolean wasInEndMode;
  private boolean wasInEndLevel;
  private boolean ended;
  private boolean acknowledged;
  private boolean skipped;

  TextMessage(Packet packet, Location origin) {
    this.packet = packet;
    startEvents = packet.split(M_MODETEXTDISPLAY).get(0);
    endEvents = packet.split(M_MODETEXTDISPLAY).get(1);
    start =
        packet.isSpecial(D_TEXTDISPLAY)
            ? Optional.empty()
            : Optional.of(origin.plus(packet.metres(D_TEXTDISPLAY)));
  }

  void advance(Texts.Moment now) {
    Location from = shownFrom;
    boolean starting = from == null;
    if (from == null) {
      if (!hasStarted(now)) {
        return;
      }
      from = start.orElseGet(now.here()); // 3.12.3.4.6
      shownFrom = from;
      shownS = now.timeS();
    }
    List<Boolean> events = endEvents(from, now);
    ended |= !events.isEmpty() && areMet(events);
    skipped |= starting && ended; // 3.12.3.4.4
  }

  boolean isShown() {
    return shownFrom != null && !isOver();
  }

  /** 3.12.3.4.3.2, 3.12.3.4.7.1. A text without any end event ends when it is acknowledged. */
  boolean isOver() {
    if (skipped || !packet.flag(Q_TEXTCONFIRM)) {
      return ended;
    }
    return acknowledged && (ended || !packet.flag(Q_CONFTEXTDISPLAY) || !hasEndEvent());
  }

  boolean isUnacknowledged() {
    return packet.flag(Q_TEXTCONFIRM) && !acknowledged;
  }

  void acknowledge() {
    acknowledged = true;
  }

  /** 3.12.3.4.7. */
  BrakeCommand brake() {
    return switch (ended && !isOver() ? packet.get(Q_TEXTCONFIRM) : 0) {
      case SERVICE_BRAKE -> BrakeCommand.SERVICE;
      case EMERGENCY_BRAKE -> BrakeCommand.EMERGENCY;
      default -> BrakeCommand.NONE;
    };
  }

  boolean startsBeyond(Location limit) {
    return start.filter(at -> at.isBeyond(limit)).isPresent();
  }

  Packet packet() {
    return packet;
  }

  Text in(Language language) {
    OptionalInt fixed = packet.find(Q_TEXT);
    return new Text(
        fixed.isPresent() ? language.fixedText(fixed.getAsInt()) : packet.text(),
        fixed,
        packet.flag(Q_TEXTCLASS),
        isUnacknowledged());
  }

  private boolean hasStarted(Texts.Moment now) {
    List<Boolean> events = new ArrayList<>();
    start.ifPresent(at -> events.add(now.frontM() >= at.estimatedM()));
    if (namesMode(startEvents)) {
      events.add(isInMode(startEvents, now));
    }
    if (namesLevel(startEvents)) {
      events.add(isInLevel(startEvents, now));
    }
    return events.isEmpty() || areMet(events);
  }

  private List<Boolean> endEvents(Location from, Texts.Moment now) {
    List<Boolean> events = new ArrayList<>();
    if (!packet.isSpecial(L_TEXTDISPLAY)) {
      events.add(now.frontM() >= from.estimatedM() + packet.metres(L_TEXTDISPLAY));
    }
    if (!packet.isSpecial(T_TEXTDISPLAY)) {
      events.add(now.timeS() - shownS >= packet.seconds(T_TEXTDISPLAY));
    }
    if (namesMode(endEvents)) {
      events.add(wasInEndMode && !isInMode(endEvents, now));
      wasInEndMode |= isInMode(endEvents, now);
    }
    if (namesLevel(endEvents)) {
      events.add(wasInEndLevel && !isInLevel(endEvents, now));
      wasInEndLevel |= isInLevel(endEvents, now);
    }
    return events;
  }

  private boolean hasEndEvent() {
    return !packet.isSpecial(L_TEXTDISPLAY)
        || !packet.isSpecial(T_TEXTDISPLAY)
        || namesMode(endEvents)
        || namesLevel(endEvents);
  }

  /** 3.12.3.4.3.1. */
  private boolean areMet(List<Boolean> events) {
    return packet.flag(Q_TEXTDISPLAY) ? !events.contains(false) : events.contains(true);
  }

  private static boolean namesMode(Fields events) {
    return events.get(M_MODETEXTDISPLAY) != ANY_MODE;
  }

  private static boolean namesLevel(Fields events) {
    return events.get(M_LEVELTEXTDISPLAY) != ANY_LEVEL;
  }

  private static boolean isInMode(Fields events, Texts.Moment now) {
    return events.get(M_MODETEXTDISPLAY) == now.mode().code();
  }

  @SuppressWarnings("EnumOrdinal") // the enum is in the order of the variable's values
  private static boolean isInLevel(Fields events, Texts.Moment now) {
    return events.get(M_LEVELTEXTDISPLAY) == now.level().ordinal()
        && events.find(NID_NTC).orElse(now.nidNtc()) == now.nidNtc();
  }
}
