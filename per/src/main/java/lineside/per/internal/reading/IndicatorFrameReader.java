package lineside.per.internal.reading;

import java.util.List;
import java.util.Set;
import lineside.per.Abstention;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.association.Match;
import lineside.per.internal.decoding.AspectDecoder;
import lineside.per.internal.decoding.IndicatorDecoder;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.IndicatorReading;
import lineside.per.internal.photometry.Patch;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Indicator;
import lineside.signalling.internal.frame.Lamp;

/** Reads a display of digits or a letter, at the place that the signal's lamps give it. */
final class IndicatorFrameReader implements FrameReader {
  /** Thin strokes vanish in a smaller display, which would then pass for dark. */
  private static final double MIN_DARK_PX = 10;

  /** Lit strokes are at least this much brighter than the display's ground; glints are less. */
  private static final int STROKE_CONTRAST = 30;

  private static final int GLINT_CONTRAST = 60;

  /** Noise and a colour cast lift a dark pixel by up to this much. */
  private static final int OVER_BOARD = 30;

  private final FrameType type;
  private final Indicator indicator;
  private final IndicatorDecoder decoder;
  private final Networks networks;

  IndicatorFrameReader(FrameType type, Indicator indicator, Networks networks) {
    this.type = type;
    this.indicator = indicator;
    this.decoder = new IndicatorDecoder(indicator);
    this.networks = networks;
  }

  @Override
  public List<Set<Lamp>> patterns() {
    return List.of();
  }

  @Override
  public AspectDecoder decoder() {
    return decoder;
  }

  @Override
  public void read(Look look, ExpectedFrame frame, Match match) {
    double timeS = look.moment().timeS();
    if (!look.anchored() && look.lastFind().isEmpty()) {
      decoder.miss(timeS, Abstention.NO_LAMP);
      return;
    }
    Box box =
        frame.box(
            look.anchored()
                ? match.shift()
                : look.lastFind().orElseThrow().shift(frame.pixelsPerM()));
    Box inner = Box.around(box.centre(), 0.5 * box.width(), 0.6 * box.height());
    Patch patch = look.evidence().patch();
    int contrast = patch.brightness(inner, 0.95) - patch.brightness(box, 0.15);
    IndicatorReading reading =
        networks
            .indicators()
            .read(look.pixels(), box.mapped(1, 1, -look.left(), -look.top()), indicator);
    if (reading instanceof IndicatorReading.Lit lit) {
      if (contrast >= STROKE_CONTRAST) {
        decoder.see(timeS, type.aspect(lit.text()).orElseThrow());
      } else {
        decoder.seeLit(timeS);
      }
    } else if (reading instanceof IndicatorReading.Unreadable unreadable
        && !isPlainlyDark(look, inner, unreadable)) {
      decoder.miss(timeS, reasonFor(unreadable.reason()));
    } else if (box.height() < MIN_DARK_PX) {
      decoder.miss(timeS, Abstention.TOO_FAR);
    } else if (mayBeCovered(look, inner, box)) {
      decoder.miss(timeS, Abstention.HIDDEN);
    } else if (contrast > GLINT_CONTRAST) {
      decoder.miss(timeS, Abstention.INDICATOR_UNREADABLE);
    } else {
      decoder.see(timeS, type.aspect(Indicator.DARK).orElseThrow());
    }
  }

  /** Only the signal's own backboard tells how dark an uncovered display is. */
  private static boolean mayBeCovered(Look look, Box inner, Box display) {
    return look.boardGrey()
        .map(grey -> new Backboard(look.evidence().patch(), display).isCovered(inner, grey))
        .orElse(true);
  }

  /**
   * At night, or against a dark gantry, the network sees no display at all. It is dark all the same
   * if no pixel of it is brighter than the signal's own backboard.
   */
  private static boolean isPlainlyDark(Look look, Box inner, IndicatorReading.Unreadable reading) {
    int brightest = look.evidence().patch().brightness(inner.grown(0.2 * inner.width()), 1);
    return (reading.reason() == IndicatorReading.Reason.NO_CHARACTER
            || reading.reason() == IndicatorReading.Reason.AMBIGUOUS)
        && look.lastFind().filter(head -> brightest <= head.boardGrey() + OVER_BOARD).isPresent();
  }

  private static Abstention reasonFor(IndicatorReading.Reason reason) {
    return switch (reason) {
      case TOO_SMALL -> Abstention.TOO_FAR;
      case OUT_OF_VIEW -> Abstention.OUT_OF_VIEW;
      case NO_CHARACTER, AMBIGUOUS, OTHER_COLOUR -> Abstention.INDICATOR_UNREADABLE;
    };
  }
}
