package lineside.etcs.obu.internal.balise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lineside.etcs.obu.internal.position.Reading;
import org.jspecify.annotations.Nullable;

/** Gathers balises into groups, and decides when no more of a group will come (3.16.2.2.2). */
public final class GroupAssembler {
  /** 12 m between balises (Subset-040 4.1.1.2), and room for the odometer's error over them. */
  private static final double SPACING_M = 14;

  /** A balise is in contact over about a metre, and may be reported more than once meanwhile. */
  private static final double CONTACT_M = 1.3;

  private final Consumer<GroupMessage> groups;
  private final Consumer<Reading> unreadableGroups;
  private final List<Detection> open = new ArrayList<>();
  private final List<Reading> undecoded = new ArrayList<>();
  private @Nullable Detection previous;
  private double latestM;

  /**
   * Reports each finished group.
   *
   * @param unreadableGroups takes the balises that belong to no group that was read (3.16.2.2.1)
   */
  public GroupAssembler(Consumer<GroupMessage> groups, Consumer<Reading> unreadableGroups) {
    this.groups = groups;
    this.unreadableGroups = unreadableGroups;
  }

  /** Takes the next balise. */
  public void add(Detection detection) {
    if (repeatsPrevious(detection)) {
      return;
    }
    previous = detection;
    advance(detection.reading());
    if (!open.isEmpty() && !continuesOpenGroup(detection)) {
      close();
    }
    open.add(detection);
    latestM = detection.reading().distanceM();
    if (balisesToCome() == 0) {
      close();
    }
  }

  /** Takes a balise that was detected but gave no telegram. */
  public void addUndecoded(Reading reading) {
    advance(reading);
    undecoded.add(reading);
    latestM = reading.distanceM();
  }

  /** Ends the open group once the train is too far from its last balise. */
  public void advance(Reading now) {
    int gaps = open.isEmpty() ? 1 : Math.max(1, balisesToCome());
    if (Math.abs(now.distanceM() - latestM) > gaps * SPACING_M) {
      close();
    }
  }

  /** Where the group that is being passed began. */
  public Optional<Reading> openSince() {
    return open.isEmpty() ? Optional.empty() : Optional.of(open.get(0).reading());
  }

  private boolean repeatsPrevious(Detection detection) {
    return previous != null
        && previous.telegram().equals(detection.telegram())
        && Math.abs(previous.reading().distanceM() - detection.reading().distanceM()) < CONTACT_M
        && previous.reading().speedMps() * detection.reading().speedMps() >= 0;
  }

  private boolean continuesOpenGroup(Detection detection) {
    return open.get(0).telegram().group().equals(detection.telegram().group())
        && open.stream().noneMatch(earlier -> earlier.position() == detection.position());
  }

  private int groupSize() {
    return open.stream().mapToInt(detection -> detection.telegram().groupSize()).max().orElse(0);
  }

  private int balisesToCome() {
    int position = open.get(open.size() - 1).position();
    int above = Math.max(0, groupSize() - 1 - position);
    if (open.size() == 1) {
      return Math.max(position, above);
    }
    return position > open.get(0).position() ? above : position;
  }

  private void close() {
    if (!open.isEmpty()) {
      groups.accept(new GroupMessage(open, false));
    }
    if (undecoded.size() > Math.max(0, groupSize() - open.size())) {
      unreadableGroups.accept(undecoded.get(0));
    }
    open.clear();
    undecoded.clear();
  }
}
