package lineside.maps.engineering;

import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.V_STATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;

/** A message, decoded. */
record Read(List<Telegram> telegrams) {
  static Read of(List<Bits> message) {
    return new Read(message.stream().map(bits -> Telegram.decode(bits).orElseThrow()).toList());
  }

  Optional<Packet> find(int number) {
    return telegrams.stream().flatMap(telegram -> telegram.packet(number).stream()).findFirst();
  }

  Packet packet(int number) {
    return find(number).orElseThrow();
  }

  double endM() {
    return packet(12).metres(L_ENDSECTION);
  }

  /** Each link as "NID_BG at distance, reaction". */
  List<String> links() {
    List<String> links = new ArrayList<>();
    int atM = 0;
    for (var link : find(5).map(it -> it.sequence(D_LINK)).orElse(List.of())) {
      atM += (int) link.metres(D_LINK);
      links.add(
          link.get(NID_BG)
              + " at "
              + atM
              + ", "
              + List.of("trip", "brake", "none").get(link.get(Q_LINKREACTION)));
    }
    return links;
  }

  /** Each speed as "km/h from distance". */
  List<String> speeds() {
    List<String> speeds = new ArrayList<>();
    int atM = 0;
    for (var step : packet(27).sequence(D_STATIC)) {
      atM += (int) step.metres(D_STATIC);
      speeds.add((step.isSpecial(V_STATIC) ? "end" : (int) step.kmh(V_STATIC)) + " from " + atM);
    }
    return speeds;
  }
}
