package lineside.etcs.language;

import static lineside.etcs.language.Variable.L_MESSAGE;
import static lineside.etcs.language.Variable.M_ACK;
import static lineside.etcs.language.Variable.NID_ENGINE;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_MESSAGE;
import static lineside.etcs.language.Variable.T_TRAIN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A row of the radio message tables (8.6, 8.7).
 *
 * @param required for each packet that must be there, the numbers that may stand for it
 * @param optional the numbers of the packets that may be added (8.4.4.4)
 */
record MessageType(
    int number,
    String title,
    Flow flow,
    List<Layout> header,
    List<Set<Integer>> required,
    Set<Integer> optional) {

  static MessageType toTrain(int number, String title, Object... variables) {
    List<Layout> header =
        Layout.of(NID_MESSAGE, L_MESSAGE, T_TRAIN, M_ACK, NID_LRBG, Layout.of(variables));
    return new MessageType(number, title, Flow.TO_TRAIN, header, List.of(), Set.of());
  }

  static MessageType toTrack(int number, String title, Object... variables) {
    List<Layout> header =
        Layout.of(NID_MESSAGE, L_MESSAGE, T_TRAIN, NID_ENGINE, Layout.of(variables));
    return new MessageType(number, title, Flow.TO_TRACK, header, List.of(), Set.of());
  }

  /** A message to the track that starts with a position report. */
  static MessageType report(int number, String title, Object... variables) {
    return toTrack(number, title, variables).needs(0, 1);
  }

  MessageType needs(Integer... alternatives) {
    List<Set<Integer>> more = new ArrayList<>(required);
    more.add(Set.of(alternatives));
    return new MessageType(number, title, flow, header, List.copyOf(more), optional);
  }

  MessageType allows(Integer... packets) {
    return allows(Set.of(packets));
  }

  MessageType allows(Set<Integer> packets) {
    Set<Integer> more = new HashSet<>(optional);
    more.addAll(packets);
    return new MessageType(number, title, flow, header, required, Set.copyOf(more));
  }
}
