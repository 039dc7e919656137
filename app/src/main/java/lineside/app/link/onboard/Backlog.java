package lineside.app.link.onboard;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Numbered items that go out in every datagram until the other end says that it has them. */
final class Backlog {
  /** Half of a datagram. */
  private static final int MAX_CHARACTERS = 32_000;

  private record Item(double timeS, JsonNode json, int characters) {}

  private final Deque<Item> items = new ArrayDeque<>();
  private long first;
  private int characters;

  void add(double timeS, JsonNode json) {
    var item = new Item(timeS, json, json.toString().length());
    items.addLast(item);
    characters += item.characters();
  }

  /** Forgets the items whose numbers are below this count. */
  void confirm(long taken) {
    while (first < taken && !items.isEmpty()) {
      characters -= items.removeFirst().characters();
      first++;
    }
  }

  /** The number of the oldest item, counted from 0. */
  long first() {
    return first;
  }

  List<JsonNode> items() {
    return items.stream().map(Item::json).toList();
  }

  boolean isOverfull() {
    return characters > MAX_CHARACTERS;
  }

  /** For how long the oldest item has waited. */
  double waitedS(double nowS) {
    return items.isEmpty() ? 0 : nowS - items.getFirst().timeS();
  }
}
