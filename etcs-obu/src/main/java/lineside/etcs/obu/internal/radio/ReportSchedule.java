package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_CYCLOC;
import static lineside.etcs.language.Variable.D_LOC;
import static lineside.etcs.language.Variable.M_LOC;
import static lineside.etcs.language.Variable.Q_LGTLOC;
import static lineside.etcs.language.Variable.T_CYCLOC;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.Reading;

/** When the RBC wants position reports: packet 58, valid until the next (3.6.5.1.5, 3.6.5.1.7). */
public final class ReportSchedule {
  private static final int NOW = 0;
  private static final int AT_EVERY_GROUP = 1;

  private final List<Place> places = new ArrayList<>();
  private double everyS = Double.POSITIVE_INFINITY;
  private double everyM = Double.POSITIVE_INFINITY;
  private boolean atGroups = true; // 3.6.5.1.4 j)
  private boolean immediately;
  private double lastS;
  private double lastM;

  private record Place(Location location, boolean byFront) {}

  /** Takes packet 58. The cycles count from this reading. */
  public void accept(Packet packet, Location origin, Reading now) {
    everyS = packet.seconds(T_CYCLOC);
    everyM = packet.metres(D_CYCLOC);
    atGroups = packet.get(M_LOC) == AT_EVERY_GROUP;
    immediately = packet.get(M_LOC) == NOW;
    lastS = now.timeS();
    lastM = now.distanceM();
    places.clear();
    Location location = origin;
    for (Fields element : packet.iterations(D_LOC)) {
      location = location.plus(element.metres(D_LOC));
      places.add(new Place(location, element.flag(Q_LGTLOC)));
    }
  }

  /** Places mean nothing after a change of orientation. */
  public void deletePlaces() {
    places.clear();
  }

  /** Whether a report is due now; it then counts as sent. */
  public boolean takeDue(Reading now, Front front, double trainLengthM, boolean newLrbg) {
    boolean due = immediately || (newLrbg && atGroups);
    immediately = false;
    if (now.timeS() - lastS >= everyS) {
      lastS = now.timeS();
      due = true;
    }
    if (Math.abs(now.distanceM() - lastM) >= everyM) {
      lastM = now.distanceM();
      due = true;
    }
    boolean reached =
        places.removeIf(
            place ->
                place.byFront()
                    ? front.maxSafeM() >= place.location().againstMaxM()
                    : place.location().isPassedBy(front.minSafeM() - trainLengthM));
    return due || reached;
  }
}
