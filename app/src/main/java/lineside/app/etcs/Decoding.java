package lineside.app.etcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.LoopMessage;
import lineside.etcs.language.Message;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Problem;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.Refusal;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.eurobalise.BaliseLog;
import lineside.etcs.language.eurobalise.Receiver;
import lineside.etcs.language.eurobalise.Reception;
import org.jspecify.annotations.Nullable;

/**
 * What one line of hex turned out to hold.
 *
 * @param reception present if the line was an intact shaped telegram, whatever its user bits hold
 */
record Decoding(Optional<Reception> reception, Decoded<? extends Message> message) {
  private static final int Q_MEDIA_BIT = 8;

  /** With no carrier given, a line is a balise telegram in either form. */
  static Decoding of(String hex, @Nullable Carrier carrier, List<SystemVersion> radioVersions) {
    Decoded<Bits> parsed = Bits.parseHex(hex);
    if (parsed instanceof Decoded.Refused<Bits> refused) {
      return refused(refused.reason(), refused.detail());
    }
    Bits bits = parsed.orElseThrow();
    if (bits.length() == 0) {
      return refused(Refusal.CUT_OFF, "the line has no hex digits");
    }
    if (carrier == Carrier.RADIO) {
      return new Decoding(Optional.empty(), radio(bits, radioVersions));
    }
    if (carrier == Carrier.SHAPED || (carrier == null && BaliseLog.isShaped(bits))) {
      Decoded<Reception> received = Receiver.receive(bits);
      return received instanceof Decoded.Refused<Reception> refused
          ? refused(refused.reason(), refused.detail())
          : new Decoding(received.toOptional(), telegram(received.orElseThrow().userBits()));
    }
    if (carrier == Carrier.TELEGRAM && Receiver.receive(bits) instanceof Decoded.Read) {
      return refused(Refusal.UNKNOWN_FORMAT, "this is a shaped telegram; use --kind shaped");
    }
    return new Decoding(Optional.empty(), telegram(bits));
  }

  static Decoding refused(Refusal reason, String detail) {
    return new Decoding(Optional.empty(), Decoded.refused(reason, detail));
  }

  private static Decoded<? extends Message> telegram(Bits bits) {
    boolean loop = bits.length() > Q_MEDIA_BIT && bits.get(Q_MEDIA_BIT);
    return loop ? LoopMessage.decode(bits) : Telegram.decode(bits);
  }

  private static Decoded<RadioMessage> radio(Bits bits, List<SystemVersion> versions) {
    Decoded<RadioMessage> first = RadioMessage.decode(bits, versions.get(0));
    if (fits(first) || versions.size() == 1) {
      return first;
    }
    Decoded<RadioMessage> second = RadioMessage.decode(bits, versions.get(1));
    return fits(second) ? second : first;
  }

  private static boolean fits(Decoded<RadioMessage> decoded) {
    if (!(decoded instanceof Decoded.Read<RadioMessage> read)) {
      return false;
    }
    for (Packet packet : read.value().packets()) {
      if (!packet.isKnown()) {
        return false;
      }
    }
    return true;
  }

  /** The problems with the values, or with which packets there are. */
  List<String> problems(boolean composition) {
    List<String> problems = new ArrayList<>();
    if (!composition && reception.isPresent() && reception.get().inverted()) {
      problems.add("inversion bit set: every bit arrived inverted");
    }
    if (message instanceof Decoded.Read<? extends Message> read) {
      for (Problem problem : read.value().problems()) {
        if (problem.kind().isComposition() == composition) {
          problems.add(problem.detail());
        }
      }
    }
    return problems;
  }
}
