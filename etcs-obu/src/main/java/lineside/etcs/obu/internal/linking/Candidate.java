package lineside.etcs.obu.internal.linking;

import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.internal.position.Front;

/**
 * A group marked as linked that has just been passed.
 *
 * @param direction the direction of passage, if the group itself shows it
 * @param repositions whether it holds repositioning information for that direction
 * @param front the front end when its location reference was passed
 */
public record Candidate(
    GroupId id,
    boolean virtual,
    Optional<Orientation> direction,
    boolean repositions,
    Front front) {

  boolean isNamedBy(Link link) {
    return link.id().equals(id) && link.virtual() == virtual;
  }

  /** 3.4.4.4.2.1. */
  boolean repositionsFor(Link link) {
    return link.isRepositioning() && repositions && direction.equals(Optional.of(link.direction()));
  }
}
