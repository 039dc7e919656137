package lineside.etcs.obu.internal.authority;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.internal.position.Location;

/** Permission to run over one or more sections (3.8.3). */
public record MovementAuthority(List<Section> sections, Ending ending) {

  /** Copies the sections. */
  public MovementAuthority {
    sections = List.copyOf(sections);
  }

  /** The end or limit of authority. */
  public Location end() {
    return sections.get(sections.size() - 1).end();
  }

  /** The supervised location; for a limit of authority, where it would be without the limit. */
  public Location supervisedLocation() {
    return end().plus(ending.margin().lengthM());
  }

  /** How far SSP and gradient must reach (3.7.2.3.1). */
  public Location fullLength() {
    return ending.isLimit() ? end() : supervisedLocation();
  }

  /** When the first section timer or the timer of the target speed runs out (3.8.2.3 b). */
  public double firstTimeoutS() {
    return sections.stream()
        .flatMap(section -> section.timer().stream())
        .mapToDouble(Section.Timer::expiresS)
        .reduce(ending.isLimit() ? ending.targetExpiresS() : Double.POSITIVE_INFINITY, Math::min);
  }

  /** Whether another authority ends at the same place, and times out at the same time. */
  public boolean endsLike(MovementAuthority other) {
    return !end().isBeyond(other.end())
        && !other.end().isBeyond(end())
        && firstTimeoutS() == other.firstTimeoutS();
  }

  /** This authority up to the infill's reference, then the infill (3.8.5.1 b, 3.8.5.1.2). */
  MovementAuthority continuedBy(MovementAuthority infill) {
    List<Section> joined = sectionsUpTo(infill.sections.get(0).start());
    joined.addAll(infill.sections);
    return new MovementAuthority(joined, infill.ending);
  }

  MovementAuthority withdrawnTo(Location end, Ending.Margin margin) {
    List<Section> kept = sectionsUpTo(end);
    if (kept.isEmpty()) {
      kept.add(new Section(end, end, Optional.empty()));
    }
    return new MovementAuthority(kept, Ending.stop(margin));
  }

  /** Gives the section that holds the front end a new end; later ones move with it (3.8.5.2.2). */
  MovementAuthority repositioned(double frontM, Location sectionEnd) {
    int current = 0;
    while (current < sections.size() - 1 && sections.get(current).end().estimatedM() < frontM) {
      current++;
    }
    double byM = sectionEnd.estimatedM() - sections.get(current).end().estimatedM();
    List<Section> moved = new ArrayList<>(sections.subList(0, current));
    moved.add(sections.get(current).endingAt(sectionEnd));
    sections.stream().skip(current + 1L).map(later -> later.movedBy(byM)).forEach(moved::add);
    return new MovementAuthority(moved, ending);
  }

  private List<Section> sectionsUpTo(Location limit) {
    List<Section> kept = new ArrayList<>(sections);
    kept.removeIf(section -> !limit.isBeyond(section.start()));
    if (!kept.isEmpty()) {
      kept.add(kept.remove(kept.size() - 1).endingAt(limit));
    }
    return kept;
  }
}
