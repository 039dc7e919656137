package lineside.app.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import lineside.app.journal.Entry;
import lineside.etcs.obu.train.TrainData;

/** The driver's inputs on their way from the server's threads to the cycle's. */
final class Inbox {

  /** An input must be made on a state, and reach the cycle, within this time. */
  static final long FRESH_MS = 2000;

  private static final int CAPACITY = 32;
  private static final int PAGES_KEPT = 256;

  private record Waiting(Entry entry, long seenMs, Optional<Question> question, long number) {}

  /** Tells this run from an earlier one, whose stamps and numbers were the same. */
  final String run = UUID.randomUUID().toString();

  private final Board board;
  private final TrainData train;
  private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();
  private final Map<String, Long> lastSerials = new LinkedHashMap<>();
  private volatile Optional<Handles> handles = Optional.empty();

  Inbox(Board board, TrainData train) {
    this.board = board;
    this.train = train;
  }

  /** Empty unless the run is a simulation. */
  Optional<Handles> handles() {
    return handles;
  }

  synchronized void offer(Handles first) {
    handles = Optional.of(first);
  }

  /** The train data in force, or else those that the run was given. */
  TrainData train() {
    return board.latest().screen().flatMap(it -> it.data().train()).orElse(train);
  }

  /** Takes an input of the page, or refuses it with the reason. */
  synchronized void accept(Form form) {
    long seenMs = form.count("seen");
    if (!form.text("run").equals(run) || !isFresh(seenMs)) {
      throw new RefusedException(409, "the display was out of date");
    }
    requireNext(form.text("page", "[0-9a-f]{8,32}", "8 to 32 hex digits"), form.count("serial"));
    String action = form.text("action");
    if (action.equals("handles")) {
      handles =
          Optional.of(
              handles
                  .orElseThrow(() -> new RefusedException(409, "this is no simulation"))
                  .moved(form));
      return;
    }
    if (handles.filter(Handles::paused).isPresent()) {
      throw new RefusedException(409, "the simulation is paused");
    }
    Optional<Question> question = DriverInputs.questionAnsweredBy(action);
    long number = question.isPresent() ? form.count("question") : Prompt.NONE;
    if (question.isPresent() && !board.prompt(question.get()).isOpen(number)) {
      throw new RefusedException(409, "that is no longer asked");
    }
    if (waiting.size() >= CAPACITY) {
      throw new RefusedException(429, "too many inputs are waiting");
    }
    waiting.add(
        new Waiting(DriverInputs.read(form, train(), board.latest()), seenMs, question, number));
  }

  /** For the cycle's thread. What has gone out of date while it waited is dropped. */
  List<Entry> drain() {
    if (waiting.isEmpty()) {
      return List.of();
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < CAPACITY; i++) {
      Waiting next = waiting.poll();
      if (next != null
          && isFresh(next.seenMs)
          && (next.question.isEmpty() || board.prompt(next.question.get()).answer(next.number))) {
        entries.add(next.entry);
      }
    }
    return entries;
  }

  private boolean isFresh(long seenMs) {
    long ageMs = board.nowMs() - seenMs;
    return ageMs >= 0 && ageMs <= FRESH_MS;
  }

  /** Each open page counts its inputs, so one that is repeated or overtaken shows. */
  private void requireNext(String page, long serial) {
    if (serial <= lastSerials.getOrDefault(page, -1L)) {
      throw new RefusedException(409, "that input came twice, or after a later one");
    }
    lastSerials.remove(page);
    lastSerials.put(page, serial);
    if (lastSerials.size() > PAGES_KEPT) {
      lastSerials.remove(lastSerials.keySet().iterator().next());
    }
  }
}
