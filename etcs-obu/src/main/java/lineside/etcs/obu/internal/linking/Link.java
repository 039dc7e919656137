package lineside.etcs.obu.internal.linking;

import lineside.etcs.language.GroupId;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;

/**
 * One announced group (3.4.4.2.1).
 *
 * @param direction the direction in which the train will pass it
 * @param virtual whether it is a virtual information point instead of balises
 */
public record Link(
    GroupId id,
    Location location,
    double accuracyM,
    Orientation direction,
    Reaction reaction,
    boolean virtual) {

  /** Whether this announces a repositioning group instead of naming a group (3.4.4.2.2). */
  public boolean isRepositioning() {
    return id.nidBg() == GroupId.UNKNOWN_BG;
  }

  /** Whether the train may have reached the first possible location (3.4.4.4.3, 3.4.4.4.4). */
  public boolean windowOpened(Front front) {
    double foremostM = virtual ? front.maxSafeM() : front.maxSafeAntennaM();
    return isRepositioning() || foremostM >= location.againstMaxM() - accuracyM;
  }

  /** Whether the train has surely left the last possible location (3.4.4.4.3). */
  public boolean windowClosed(Front front) {
    double rearmostM = virtual ? front.minSafeM() : front.minSafeAntennaM();
    return rearmostM > location.againstMinM() + accuracyM;
  }

  Link at(Location other) {
    return new Link(id, other, accuracyM, direction, reaction, virtual);
  }
}
