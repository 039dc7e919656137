package lineside.app.live.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Status;

/**
 * Answers in the driver's place where there is none, as in the demo: it acknowledges what is asked,
 * starts again after a trip, and says that the track ahead is free without having looked.
 */
public final class StandIn {
  private final ScriptedDriver script;

  public StandIn(ScriptedDriver script) {
    this.script = script.recoveringFromTrips();
  }

  public List<Entry> react(Optional<Status> status, boolean askedTrackFree) {
    List<Entry> entries = new ArrayList<>();
    status.ifPresent(
        it -> script.react(it).forEach(input -> entries.add(new Entry.ToOnBoard(input))));
    if (askedTrackFree) {
      entries.add(new Entry.TrackAheadFree());
    }
    return entries;
  }
}
