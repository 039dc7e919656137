package lineside.per.internal.reading;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lineside.per.Abstention;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.association.Match;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.decoding.AspectDecoder;
import lineside.per.internal.decoding.LampDecoder;
import lineside.per.internal.decoding.Patterns;
import lineside.per.internal.decoding.Sighting;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;

/** Turns the match of a frame of lamps into a sighting, with the first doubt that it meets. */
final class LampFrameReader implements FrameReader {
  /** The lead, about 1,000 to 1, at which no other assignment is in question. */
  static final double CLEAR_LEAD = 14;

  /** The lead, about 7 to 1, from which lamps are reported as non-safe. */
  private static final double LIKELY_LEAD = 4;

  /** Under this size a lens is a smear whose colour the video's chroma no longer holds. */
  private static final double MIN_LENS_PX = 0.7;

  private static final int WASHED_OUT_GREY = 225;

  /** Under half the distance between two tracks. */
  private static final double MAX_ASIDE_M = 2;

  /**
   * A road light has a backboard too, so one that is further from the mapped place proves nothing.
   */
  private static final double BOARD_VOUCHES_M = 1.2;

  /** Nine in ten signals lie within so many standard deviations of their expected place. */
  private static final double LIKELY_SIGMAS = 2.15;

  /** Doubts that are about other lamps, and leave the lit ones and their place sure. */
  private static final Set<Abstention> SEEN_IN_PART =
      Set.of(Abstention.LAMPS_UNRESOLVED, Abstention.LAMP_MAY_BE_HIDDEN, Abstention.TOO_FAR);

  private final FrameType type;
  private final LampDecoder decoder;
  private final ConfidenceProfile confidence;
  private final boolean associates;
  private final List<Set<Lamp>> patterns;
  private final Map<Set<Lamp>, List<Aspect>> lookalikes = new HashMap<>();
  private final Anchor anchor = new Anchor();
  private final LitLenses lenses = new LitLenses();
  private Set<Lamp> lastLit = Set.of();

  LampFrameReader(FrameType type, ConfidenceProfile confidence, Set<Safeguard> without) {
    this.confidence = confidence;
    this.type = type;
    this.decoder = new LampDecoder(type, !without.contains(Safeguard.FLASHING));
    this.associates = !without.contains(Safeguard.ASSOCIATION);
    this.patterns = Patterns.of(type);
  }

  @Override
  public List<Set<Lamp>> patterns() {
    return patterns;
  }

  @Override
  public AspectDecoder decoder() {
    return decoder;
  }

  @Override
  public Optional<Anchor.Find> lastFind(double timeS) {
    return anchor.recent(timeS).filter(find -> anchor.isConfirmed());
  }

  @Override
  public Optional<Integer> boardGrey(double timeS) {
    return anchor.recent(timeS).map(Anchor.Find::boardGrey);
  }

  @Override
  public void read(Look look, ExpectedFrame frame, Match match) {
    var checks = new LampChecks(frame, match, look.evidence());
    Set<Lamp> lit = match.lamps().keySet();
    if (lit.isEmpty()) {
      see(look, lit, whyNotDark(look, frame, match));
    } else if (associates && match.leadOverNeighbours() < LIKELY_LEAD) {
      see(look, Set.of(), Optional.of(Abstention.AMBIGUOUS));
    } else if (lit.stream().anyMatch(LampChecks::isRed) && checks.isRedOutshone()) {
      see(look, Set.of(), Optional.of(Abstention.CONFLICTING_LAMPS));
    } else if (lit.stream().noneMatch(LampChecks::isRed) && showsRedToo(checks)) {
      see(look, Patterns.ofStop(type).orElse(Set.of()), Optional.of(Abstention.CONFLICTING_LAMPS));
    } else if (!checks.isWhollyInPicture() && !stops(lit)) {
      // Lamps leave the picture one by one, and what remains is no aspect.
      boolean part =
          patterns.stream().anyMatch(it -> it.size() > lit.size() && it.containsAll(lit));
      see(look, part ? Set.of() : lit, Optional.of(Abstention.OUT_OF_VIEW));
    } else {
      Optional<Abstention> doubt = doubt(look, checks).or(() -> overlookedLamp(look, checks));
      if (doubt.isEmpty() || SEEN_IN_PART.contains(doubt.get())) {
        Anchor.Find find = checks.find(look.moment().timeS());
        anchor.add(find, standing(find, checks));
        lastLit = Set.copyOf(lit);
        lenses.remember(look.moment().timeS(), lit, checks::shine);
      } else if (doubt.get() == Abstention.PLACE_UNCONFIRMED) {
        anchor.refute(checks.find(look.moment().timeS()));
      }
      // Which of several lit lenses is the lamp is not known, so they suggest no aspect.
      see(
          look,
          doubt.orElse(null) == Abstention.CONFLICTING_LAMPS && checks.isSunlit() ? Set.of() : lit,
          doubt);
    }
  }

  /**
   * A weak light counts only where the sure ones make no aspect without it, or one that it
   * restricts. So it never turns a whole aspect into one that allows more.
   */
  @Override
  public boolean isCompleted(Match sure, Match fuller) {
    Collection<SeenLamp> lights = fuller.lamps().values();
    long confident = lights.stream().filter(SeenLamp::confident).count();
    return confident < lights.size()
        && 2 * confident >= lights.size()
        && lights.containsAll(sure.lamps().values())
        && (confident > sure.lamps().size()
            || lookalikesOf(sure.lamps().keySet()).stream()
                .anyMatch(other -> Patterns.bright(other).equals(fuller.lamps().keySet())));
  }

  /** Scenery has no backboard and no pattern, and a foreign red only stops the train. */
  private Anchor.Standing standing(Anchor.Find find, LampChecks checks) {
    Match match = checks.match();
    if (stops(match.lamps().keySet())
        || match.lamps().size() > 1
        || (find.onBoard()
            && find.offsetM() <= BOARD_VOUCHES_M
            && checks.board().isAmong(checks.evidence().heads()))) {
      return Anchor.Standing.VOUCHED;
    }
    double sigmas =
        Math.hypot(
            match.shift().x() / checks.frame().sigmaXPx(),
            match.shift().y() / checks.frame().sigmaYPx());
    return sigmas <= LIKELY_SIGMAS ? Anchor.Standing.LIKELY : Anchor.Standing.OUTLYING;
  }

  private boolean showsRedToo(LampChecks checks) {
    boolean onFrame =
        checks.strays().stream().anyMatch(it -> it.confident() && it.colour() == LampColour.RED);
    return onFrame ? !checks.isRedOutshone() : associates && checks.match().mayBeRed();
  }

  private Optional<Abstention> doubt(Look look, LampChecks checks) {
    Match match = checks.match();
    Set<Lamp> lit = match.lamps().keySet();
    double asideM = Math.abs(match.shift().x()) / checks.frame().pixelsPerM();
    if (associates && (!look.narrow() || asideM > MAX_ASIDE_M)) {
      return Optional.of(Abstention.POSE_TOO_UNCERTAIN);
    }
    if (associates && match.leadOverNeighbours() < CLEAR_LEAD) {
      return Optional.of(Abstention.AMBIGUOUS);
    }
    if (stops(lit)) {
      return checks.colours().or(() -> partOfMore(checks));
    }
    // A white light that the type does not list is a marker light, or a glint.
    if (checks.strays().stream().anyMatch(it -> it.confident() && isColoured(it))) {
      return Optional.of(Abstention.CONFLICTING_LAMPS);
    }
    if (associates && match.leadOverOthers() < CLEAR_LEAD) {
      return Optional.of(Abstention.AMBIGUOUS);
    }
    if (associates && checks.isOffTheBoard()) {
      return Optional.of(Abstention.PLACE_UNCONFIRMED);
    }
    double largestM = lit.stream().mapToDouble(Lamp::diameterM).max().orElse(0);
    if (largestM * checks.frame().pixelsPerM() < MIN_LENS_PX) {
      return Optional.of(Abstention.TOO_FAR);
    }
    return checks
        .colours()
        .or(checks::noRed)
        .or(checks::outshinesTheRest)
        .or(() -> checks.noLookalike(lookalikesOf(lit)))
        .or(() -> confidence.doubt(match.lamps().values()));
  }

  /** The lit lamps are no dark phase of a flash while the pixels still show its flashing lamp. */
  private Optional<Abstention> overlookedLamp(Look look, LampChecks checks) {
    Set<Lamp> lit = checks.match().lamps().keySet();
    boolean overlooked =
        type.aspects().stream()
            .filter(aspect -> Patterns.dim(aspect).equals(lit))
            .flatMap(aspect -> aspect.flashing().stream())
            .anyMatch(lamp -> lenses.stillShines(look.moment().timeS(), lamp, checks::shine));
    return overlooked ? Optional.of(Abstention.LAMPS_UNRESOLVED) : Optional.empty();
  }

  /** A red may be part of an aspect whose small lamps were not all found, or are out of view. */
  private Optional<Abstention> partOfMore(LampChecks checks) {
    Set<Lamp> lit = checks.match().lamps().keySet();
    List<LampColour> others =
        patterns.stream()
            .filter(it -> it.containsAll(lit))
            .flatMap(Set::stream)
            .map(Lamp::colour)
            .filter(colour -> colour != LampColour.RED)
            .toList();
    if (!others.isEmpty() && !checks.isWhollyInPicture()) {
      return Optional.of(Abstention.OUT_OF_VIEW);
    }
    long strays =
        checks.strays().stream()
            .filter(it -> it.confident() && others.contains(it.colour()))
            .count();
    return strays > 1 ? Optional.of(Abstention.LAMPS_UNRESOLVED) : Optional.empty();
  }

  /** No lamp is lit. That is "dark" only where the frame's place is known and its board shows. */
  private Optional<Abstention> whyNotDark(Look look, ExpectedFrame frame, Match match) {
    Anchor.Find last = anchor.recent(look.moment().timeS()).orElse(null);
    Pixel shift = last == null || look.anchored() ? match.shift() : last.shift(frame.pixelsPerM());
    var checks =
        new LampChecks(frame, new Match(Map.of(), shift, 0, 0, false, false), look.evidence());
    if (!checks.isWhollyInPicture()) {
      return Optional.of(Abstention.OUT_OF_VIEW);
    }
    if (look.evidence().patch().grey(checks.outline().grown(2), 0.05) >= WASHED_OUT_GREY) {
      return Optional.of(Abstention.WASHED_OUT);
    }
    if (checks.strays().stream().anyMatch(it -> it.confident() && isColoured(it))) {
      return Optional.of(
          match.contested() ? Abstention.NEIGHBOURS_LAMP : Abstention.CONFLICTING_LAMPS);
    }
    if (last == null && !look.anchored()) {
      return Optional.of(
          match.contested()
              ? Abstention.NEIGHBOURS_LAMP
              : look.narrow() ? Abstention.NO_LAMP : Abstention.POSE_TOO_UNCERTAIN);
    }
    if (last != null && !checks.areOff(lastLit, last)) {
      return Optional.of(Abstention.HIDDEN);
    }
    return checks.noLookalike(lookalikesOf(Set.of()));
  }

  private List<Aspect> lookalikesOf(Set<Lamp> lit) {
    return lookalikes.computeIfAbsent(
        lit,
        key ->
            type.aspects().stream()
                .filter(aspect -> Patterns.bright(aspect).equals(key))
                .flatMap(aspect -> Patterns.lookalikes(type, aspect).stream())
                .distinct()
                .toList());
  }

  private boolean stops(Set<Lamp> lit) {
    return Patterns.suggestedBy(type, lit).filter(Patterns::stops).isPresent();
  }

  private static boolean isColoured(SeenLamp light) {
    return light.colour() != LampColour.WHITE;
  }

  private void see(Look look, Set<Lamp> lit, Optional<Abstention> doubt) {
    Moment moment = look.moment();
    boolean placed = !associates || anchor.isConfirmed() || (lit.isEmpty() && look.anchored());
    decoder.see(
        new Sighting(moment.timeS(), moment.distanceM(), lit, doubt, moment.repeat(), placed));
  }
}
