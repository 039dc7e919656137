package lineside.etcs.obu.internal.linking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.diagnosis.LinkingFault;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import org.jspecify.annotations.Nullable;

/** The groups that are announced and not yet passed, in the order in which they will come. */
public final class LinkingChain {
  private final List<Link> links = new ArrayList<>();
  private int missedInARow;

  /** The repositioning link that was met while its window is still open (3.16.2.7.2.1). */
  private @Nullable Link repositioned;

  private @Nullable GroupId repositionedBy;

  /** The group whose window is supervised (3.4.4.4.5); empty if no linking is used. */
  public Optional<Link> expected() {
    return links.isEmpty() ? Optional.empty() : Optional.of(links.get(0));
  }

  /** The announcement of a group that is still ahead. */
  public Optional<Link> find(GroupId id) {
    return links.stream()
        .filter(link -> !link.isRepositioning() && link.id().equals(id))
        .findFirst();
  }

  /** Whether a virtual group may be crossed before the train is surely past a place. */
  public boolean hasVirtualAt(Location place, Front front) {
    double reachM = place.estimatedM() + front.maxSafeM() - front.minSafeAntennaM();
    for (Link link : links) {
      if (link.virtual() && link.location().estimatedM() - link.accuracyM() <= reachM) {
        return true;
      }
    }
    return false;
  }

  /** Whether the last group found was this one, where a repositioning group was announced. */
  public boolean hasJustRepositioned(GroupId group) {
    return group.equals(repositionedBy);
  }

  /** Replaces all linking (3.7.3.1 m). */
  public void replace(List<Link> announced) {
    links.clear();
    links.addAll(announced);
  }

  /** Replaces the linking beyond the group that infill information refers to (3.7.3.1 n). */
  public void replaceBeyond(Location reference, List<Link> announced) {
    deleteBeyond(reference);
    links.addAll(announced);
  }

  /** A.3.4. */
  public void deleteBeyond(Location limit) {
    links.removeIf(link -> link.location().isBeyond(limit));
  }

  /** 4.10. */
  public void clear() {
    links.clear();
    missedInARow = 0;
    repositioned = null;
  }

  /** Links that follow a repositioning group count from where it was found (3.6.3.2.6 b). */
  public void continueFrom(Link unknown, Location found) {
    double announcedM = unknown.location().estimatedM();
    links.replaceAll(link -> link.at(found.plus(link.location().estimatedM() - announcedM)));
  }

  /**
   * Gives up the groups whose windows have been left (3.16.2.3.1 b).
   *
   * @param front the front end up to which balises have been evaluated
   * @param virtualFront the front end up to which virtual messages must have arrived
   */
  public List<LinkingError> giveUpMissed(Front front, Front virtualFront) {
    if (repositioned != null && repositioned.windowClosed(front)) {
      repositioned = null;
    }
    List<LinkingError> errors = new ArrayList<>();
    while (!links.isEmpty()
        && links.get(0).windowClosed(links.get(0).virtual() ? virtualFront : front)) {
      miss(LinkingFault.NOT_FOUND, errors);
    }
    return errors;
  }

  /** Where linking is not checked, forgets the groups whose windows have been left. */
  public void dropMissed(Front front, Front virtualFront) {
    links.removeIf(link -> link.windowClosed(link.virtual() ? virtualFront : front));
  }

  /** Checks a passed group against the chain and moves on to the next link (3.4.4.4.6). */
  public Match check(Candidate group) {
    List<LinkingError> errors = new ArrayList<>();
    repositionedBy = null;
    if (repositioned != null && group.repositionsFor(repositioned)) {
      errors.add(new LinkingError(LinkingFault.SECOND_REPOSITIONING_GROUP, repositioned));
      repositioned = null;
    }
    if (links.isEmpty()) {
      return new Match(Match.Verdict.TAKEN, Optional.empty(), errors);
    }
    if (!isExpected(group)) {
      if (links.stream().noneMatch(group::isNamedBy)) {
        return new Match(Match.Verdict.NOT_ANNOUNCED, Optional.empty(), errors);
      }
      if (links.get(0).windowOpened(group.front())) {
        miss(LinkingFault.LATER_GROUP_FOUND, errors);
      }
      if (!isExpected(group)) { // 3.4.4.4.6.1
        return new Match(Match.Verdict.OUTSIDE_WINDOW, Optional.empty(), errors);
      }
    }
    return meetExpected(group, errors);
  }

  /** Where linking is stored but not checked (4.5.2), it still places the groups that it names. */
  public Optional<Link> passUnchecked(Candidate group) {
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (group.isNamedBy(link)) {
        links.subList(0, i + 1).clear();
        boolean asAnnounced = link.windowOpened(group.front()) && !link.windowClosed(group.front());
        return asAnnounced ? Optional.of(link) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private boolean isExpected(Candidate group) {
    return group.isNamedBy(links.get(0)) || group.repositionsFor(links.get(0));
  }

  private Match meetExpected(Candidate group, List<LinkingError> errors) {
    Link link = links.remove(0);
    missedInARow = 0;
    if (!link.windowOpened(group.front()) || link.windowClosed(group.front())) {
      boolean early = !link.windowOpened(group.front());
      errors.add(
          new LinkingError(early ? LinkingFault.FOUND_TOO_EARLY : LinkingFault.NOT_FOUND, link));
      return new Match(Match.Verdict.OUTSIDE_WINDOW, Optional.empty(), errors);
    }
    if (group.direction().filter(passed -> passed != link.direction()).isPresent()) {
      errors.add(new LinkingError(LinkingFault.WRONG_DIRECTION, link));
      return new Match(Match.Verdict.WRONG_DIRECTION, Optional.empty(), errors);
    }
    repositioned = link.isRepositioning() ? link : null;
    repositionedBy = link.isRepositioning() ? group.id() : null;
    return new Match(Match.Verdict.TAKEN, Optional.of(link), errors);
  }

  private void miss(LinkingFault kind, List<LinkingError> errors) {
    Link link = links.remove(0);
    errors.add(new LinkingError(kind, link));
    // An unread distant signal may be missed by design and says nothing about reception.
    boolean counts = !link.virtual() || link.reaction() != Reaction.NONE;
    if (counts && ++missedInARow == 2) {
      errors.add(new LinkingError(LinkingFault.SECOND_MISSED_IN_A_ROW, link));
      missedInARow = 0;
    }
  }
}
