package lineside.per.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lineside.per.Abstention;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.association.Match;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.decoding.Patterns;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.ColourCheck;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;

/** The checks on the pixels of a frame that has been found in a picture. */
record LampChecks(ExpectedFrame frame, Match match, Evidence evidence) {
  /** A red that the network gives this much is not ruled out. */
  private static final double SUSPECT_RED_SCORE = 0.3;

  /** Lamps nearer to each other than this merge, and a smaller one may not show at all. */
  private static final double RESOLVED_PX = 4;

  private static final double VISIBLE_PX = 1;

  Box outline() {
    return frame.box(match.shift());
  }

  Backboard board() {
    return new Backboard(evidence.patch(), outline());
  }

  boolean isWhollyInPicture() {
    Box box = outline();
    return box.x() >= 0
        && box.y() >= 0
        && box.x() + box.width() <= evidence.pictureWidth()
        && box.y() + box.height() <= evidence.pictureHeight();
  }

  /** Lights on the frame, weak or not, that are none of its matched lamps. */
  List<SeenLamp> strays() {
    Box box = outline().grown(1);
    return evidence.lights().stream()
        .filter(light -> box.contains(light.x(), light.y()) && !match.lamps().containsValue(light))
        .toList();
  }

  Optional<Abstention> colours() {
    boolean confirmed =
        match.lamps().values().stream()
            .allMatch(light -> ColourCheck.confirms(evidence.patch(), light.box(), light.colour()));
    return confirmed ? Optional.empty() : Optional.of(Abstention.COLOUR_UNCONFIRMED);
  }

  /** For an aspect without red: neither the network nor the pixels may hint at one. */
  Optional<Abstention> noRed() {
    Set<Lamp> lit = match.lamps().keySet();
    if (lit.stream().anyMatch(LampChecks::isRed)) {
      return Optional.empty();
    }
    boolean suspected =
        strays().stream().anyMatch(LampChecks::hintsAtRed)
            || evidence.lights().stream().anyMatch(this::isWeakRedThatFitsBetter)
            || match.lamps().values().stream().anyMatch(LampChecks::hintsAtRed)
            || frame.type().lamps().stream()
                .filter(lamp -> isRed(lamp) && lit.stream().allMatch(it -> areResolved(it, lamp)))
                .anyMatch(this::rivalsTheLit);
    return suspected ? Optional.of(Abstention.RED_SUSPECTED) : Optional.empty();
  }

  /**
   * The association weighs sure lights only, and so passes over a faint red at the mapped place.
   */
  private boolean isWeakRedThatFitsBetter(SeenLamp light) {
    double shiftPx = Math.hypot(match.shift().x(), match.shift().y());
    return !light.confident()
        && hintsAtRed(light)
        && frame.type().lamps().stream()
            .filter(LampChecks::isRed)
            .map(lamp -> frame.place(lamp, new Pixel(0, 0)))
            .anyMatch(lens -> Math.hypot(light.x() - lens.x(), light.y() - lens.y()) < shiftPx);
  }

  /** Low sun lights every lens about alike, and a lamp that is on stands out from them. */
  Optional<Abstention> outshinesTheRest() {
    Set<Lamp> lit = match.lamps().keySet();
    boolean rivalled =
        frame.type().lamps().stream()
            .filter(lamp -> lamp.colour() != LampColour.WHITE)
            .filter(
                lamp ->
                    lit.stream()
                        .allMatch(it -> it.colour() != lamp.colour() && areResolved(it, lamp)))
            .anyMatch(this::rivalsTheLit);
    return rivalled ? Optional.of(Abstention.CONFLICTING_LAMPS) : Optional.empty();
  }

  /**
   * No aspect has both red and green. Where both shine, the sun is on the lenses, and the lamp that
   * is on is the brighter. This says whether green, or a yellow with it, is at least as bright.
   */
  boolean isRedOutshone() {
    List<SeenLamp> lights =
        Stream.concat(strays().stream(), match.lamps().values().stream()).toList();
    int red = brightest(lights, LampColour.RED);
    int green = brightest(lights, LampColour.GREEN);
    return green >= Lights.PHANTOM_SHARE * red
        && Math.max(green, brightest(lights, LampColour.YELLOW)) >= red;
  }

  /** Whether lenses of all three colours shine. */
  boolean isSunlit() {
    return Stream.concat(strays().stream(), match.lamps().values().stream())
            .map(SeenLamp::colour)
            .filter(colour -> colour != LampColour.WHITE)
            .distinct()
            .count()
        == 3;
  }

  private int brightest(List<SeenLamp> lights, LampColour colour) {
    return lights.stream()
        .filter(light -> light.colour() == colour)
        .mapToInt(light -> Lights.glow(evidence.patch(), light.box()))
        .max()
        .orElse(0);
  }

  /** Whether the frame's only light is seen past a backboard that stands beside it. */
  boolean isOffTheBoard() {
    return match.lamps().size() == 1
        && match.lamps().values().stream()
            .allMatch(it -> board().standsApart(it, match.shift(), frame.pixelsPerM()));
  }

  Anchor.Find find(double timeS) {
    double perM = frame.pixelsPerM();
    return new Anchor.Find(
        timeS,
        match.shift().x() / perM,
        match.shift().y() / perM,
        perM,
        board().grey(),
        board().fills(),
        glow());
  }

  private int glow() {
    return match.lamps().values().stream()
        .mapToInt(light -> Lights.glow(evidence.patch(), light.box()))
        .min()
        .orElse(0);
  }

  /**
   * How far a lens stands out from the board. A white one is judged without its neighbours' glow.
   */
  int shine(Lamp lamp) {
    Box core = lens(lamp).grown(0.5);
    return lamp.colour() == LampColour.WHITE
        ? evidence.patch().grey(core, 1) - board().grey()
        : Lights.glow(evidence.patch(), lens(lamp));
  }

  private boolean rivalsTheLit(Lamp lamp) {
    return shines(lamp, glow());
  }

  private boolean shines(Lamp lamp, int litGlow) {
    return Lights.glow(evidence.patch(), lens(lamp)) >= Lights.PHANTOM_SHARE * litGlow
        && ColourCheck.confirms(evidence.patch(), lens(lamp), lamp.colour());
  }

  /** Each lamp that would make a more restrictive aspect of this one must be seen to be dark. */
  Optional<Abstention> noLookalike(List<Aspect> lookalikes) {
    for (Aspect other : lookalikes) {
      Set<Lamp> lamps = Patterns.bright(other);
      for (Lamp lamp : lamps) {
        if (lamp.diameterM() * frame.pixelsPerM() < VISIBLE_PX
            || !lamps.stream().allMatch(it -> it.equals(lamp) || areResolved(it, lamp))) {
          return Optional.of(Abstention.LAMPS_UNRESOLVED);
        }
        if (!match.lamps().containsKey(lamp) && !isDark(lamp)) {
          return Optional.of(Abstention.LAMP_MAY_BE_HIDDEN);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * For a picture in which the network finds none of the lamps that were just lit: whether the
   * pixels agree that they are off. A lamp that grazes a mast comes and goes as a flashing one
   * does.
   *
   * @param last how the lamps and their backboard lately looked
   */
  boolean areOff(Set<Lamp> lamps, Anchor.Find last) {
    return lamps.stream().noneMatch(lamp -> shines(lamp, last.glow()))
        && !board().isCoveredSince(last.boardGrey(), lamps.stream().map(this::lens).toList());
  }

  private boolean isDark(Lamp lamp) {
    Box lens = lens(lamp);
    Map<Lamp, SeenLamp> lit = match.lamps();
    // A lens that touches a lit one lies in its glow, and cannot be judged by its brightness.
    boolean inGlow =
        lit.values().stream().anyMatch(light -> light.box().grown(1).overlap(lens) > 0);
    return strays().stream().noneMatch(light -> lens.grown(1).contains(light.x(), light.y()))
        && (inGlow || !board().isCovered(lens, board().grey()));
  }

  private Box lens(Lamp lamp) {
    double sizePx = Math.max(1, lamp.diameterM() * frame.pixelsPerM());
    Pixel centre = frame.place(lamp, match.shift());
    return Box.around(centre, sizePx, sizePx);
  }

  private boolean areResolved(Lamp a, Lamp b) {
    return Math.hypot(a.xM() - b.xM(), a.yM() - b.yM()) * frame.pixelsPerM() >= RESOLVED_PX;
  }

  private static boolean hintsAtRed(SeenLamp light) {
    return light.redScore() >= SUSPECT_RED_SCORE;
  }

  static boolean isRed(Lamp lamp) {
    return lamp.colour() == LampColour.RED;
  }
}
