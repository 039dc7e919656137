package lineside.per.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lineside.per.Abstention;
import lineside.per.internal.association.Association;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.association.Match;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.decoding.LampDecoder;
import lineside.per.internal.decoding.Sighting;
import lineside.per.internal.decoding.Verdict;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.Detections;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;

/** Reads one signal over one approach: detects, associates, checks and decodes. */
public final class SignalReader {
  /**
   * The largest standard deviations of the signal's place. A light is taken up to 2 m beside that
   * place, so one of the next track stays out even where the map lacks its signal.
   */
  private static final double NARROW_ACROSS_M = 1.1;

  private static final double NARROW_HEIGHT_M = 1.5;

  /** Beyond this, not even a red in the region says anything about the target. */
  private static final double HOPELESS_M = 2.2;

  private static final double MIN_SEARCHED_LENS_PX = 0.35;
  private static final double USUAL_LENS_M = 0.2;
  private static final double MIN_IN_VIEW = 0.3;

  private final List<FrameReader> frames = new ArrayList<>();
  private final List<SignalVector> lastSafe = new ArrayList<>();
  private final Networks networks;
  private final boolean associates;
  private final double lensM;
  private final boolean hasWhite;

  /** Starts an approach to a signal with frames of these types. */
  public SignalReader(List<FrameType> types, Networks networks, Set<Safeguard> without) {
    this.networks = networks;
    this.associates = !without.contains(Safeguard.ASSOCIATION);
    for (FrameType type : types) {
      frames.add(
          type.indicator()
              .<FrameReader>map(it -> new IndicatorFrameReader(type, it, networks))
              .orElseGet(() -> new LampFrameReader(type, networks.confidence(), without)));
      lastSafe.add(SignalVector.NOT_DETECTED);
    }
    hasWhite =
        types.stream()
            .flatMap(type -> type.lamps().stream())
            .anyMatch(lamp -> lamp.colour() == LampColour.WHITE);
    lensM =
        types.stream()
            .flatMap(type -> type.lamps().stream())
            .mapToDouble(Lamp::diameterM)
            .max()
            .orElse(USUAL_LENS_M);
  }

  /** Takes a picture in which the signal's frames, in the order of their types, are expected so. */
  public Findings read(
      Picture picture, Moment moment, List<ExpectedFrame> target, List<ExpectedFrame> neighbours) {
    List<ExpectedFrame> rivals = associates ? neighbours : List.of();
    Region region = SearchRegion.of(target, rivals, picture.bounds());
    Optional<Abstention> hopeless = whyNotSearch(target, region, picture);
    if (hopeless.isPresent()) {
      miss(moment.timeS(), hopeless.get());
      return new Findings(
          Findings.NONE.region(), boxes(target), boxes(neighbours), List.of(), List.of());
    }
    try (Mat pixels = picture.bgr(region)) {
      double lensPx = lensM * target.get(0).pixelsPerM();
      Detections detected =
          networks.lamps().inRegion(pixels, lensPx).shifted(region.x(), region.y());
      Optional<Anchor.Find> last =
          frames.stream().flatMap(frame -> frame.lastFind(moment.timeS()).stream()).findFirst();
      var patch = new Patch(region, pixels);
      List<SeenLamp> lamps = detected.lamps();
      for (int i = 0; i < target.size(); i++) {
        ExpectedFrame frame = target.get(i);
        if (CloseLook.helps(frame)) {
          Optional<Pixel> shift =
              last.isPresent()
                  ? Optional.of(last.get().shift(frame.pixelsPerM()))
                  : firstShift(i, target, rivals, detected);
          if (shift.isPresent()) {
            lamps = CloseLook.at(picture, frame, shift.get(), lamps, networks.lamps());
          }
        }
      }
      List<SeenLamp> all = sorted(lamps, patch, picture, target, last);
      List<SeenLamp> lights = all.stream().filter(SeenLamp::confident).toList();
      Optional<List<Match>> matches =
          associate(target, rivals, lights)
              .map(sure -> completed(sure, target, rivals, all, patch));
      if (matches.isEmpty()) {
        miss(moment.timeS(), Abstention.TOO_MANY_LIGHTS);
        return new Findings(region, boxes(target), boxes(neighbours), lights, List.of());
      }
      boolean narrow = isWithin(target.get(0), NARROW_ACROSS_M, NARROW_HEIGHT_M);
      var look =
          new FrameReader.Look(
              moment,
              new Evidence(
                  patch, all, detected.confident().heads(), picture.width(), picture.height()),
              pixels,
              region.x(),
              region.y(),
              narrow && matches.get().stream().anyMatch(SignalReader::isCertain),
              narrow,
              last,
              frames.stream()
                  .flatMap(frame -> frame.boardGrey(moment.timeS()).stream())
                  .findFirst());
      List<Box> found = new ArrayList<>();
      for (int i = 0; i < frames.size(); i++) {
        frames.get(i).read(look, target.get(i), matches.get().get(i));
        found.add(target.get(i).box(matches.get().get(i).shift()));
      }
      restartOnChange(moment.timeS());
      List<SeenLamp> own =
          lights.stream()
              .filter(
                  light -> matches.get().stream().anyMatch(it -> it.lamps().containsValue(light)))
              .toList();
      return new Findings(region, found, boxes(neighbours), lights, own);
    }
  }

  /** Records a picture, or the lack of one, that says nothing about the signal. */
  public void miss(double timeS, Abstention reason) {
    frames.forEach(frame -> frame.decoder().miss(timeS, reason));
  }

  /** A verdict for each frame. */
  public List<Verdict> verdicts(double timeS) {
    return frames.stream().map(frame -> frame.decoder().at(timeS)).toList();
  }

  /** What the last picture alone shows of a frame of lamps, by its place among the types. */
  public Optional<Sighting> sighting(int frame) {
    return frames.get(frame).decoder() instanceof LampDecoder lamps
        ? lamps.latest()
        : Optional.empty();
  }

  private Optional<List<Match>> associate(
      List<ExpectedFrame> target, List<ExpectedFrame> rivals, List<SeenLamp> lights) {
    return Association.of(
        target, frames.stream().map(FrameReader::patterns).toList(), rivals, lights);
  }

  /** The matches of the sure lights, or those in which weak ones complete a frame's pattern. */
  private List<Match> completed(
      List<Match> sure,
      List<ExpectedFrame> target,
      List<ExpectedFrame> rivals,
      List<SeenLamp> all,
      Patch patch) {
    double reachPx = boxes(target).stream().mapToDouble(Box::longerSide).max().orElseThrow();
    List<SeenLamp> weak = Lights.brightYellows(all, patch, reachPx);
    if (weak.isEmpty()) {
      return sure;
    }
    List<SeenLamp> lights = all.stream().filter(it -> it.confident() || weak.contains(it)).toList();
    return associate(target, rivals, lights)
        .filter(
            fuller ->
                IntStream.range(0, frames.size())
                    .anyMatch(i -> frames.get(i).isCompleted(sure.get(i), fuller.get(i))))
        .orElse(sure);
  }

  /** Where the search alone puts a frame that is not followed yet, if it gives it a light. */
  private Optional<Pixel> firstShift(
      int frame, List<ExpectedFrame> target, List<ExpectedFrame> rivals, Detections detected) {
    return associate(target, rivals, detected.confident().lamps())
        .map(matches -> matches.get(frame))
        .filter(match -> !match.lamps().isEmpty())
        .map(Match::shift);
  }

  private List<SeenLamp> sorted(
      List<SeenLamp> lamps,
      Patch patch,
      Picture picture,
      List<ExpectedFrame> target,
      Optional<Anchor.Find> last) {
    double perM = target.get(0).pixelsPerM();
    Pixel shift = last.map(find -> find.shift(perM)).orElse(new Pixel(0, 0));
    Box outline = target.get(0).box(shift);
    List<SeenLamp> near =
        last.map(find -> FollowedSignal.of(target, find, patch, lensM * perM, isProvedFlashing()))
            .map(signal -> lamps.stream().filter(signal::mayOwn).toList())
            .orElse(lamps);
    return Lights.sorted(
        near,
        patch,
        outline,
        outline.overlap(new Box(0, 0, picture.width(), picture.height())) > 0.99,
        last.map(Anchor.Find::glow).orElse(0),
        hasWhite);
  }

  private boolean isProvedFlashing() {
    return frames.stream()
        .anyMatch(frame -> frame.decoder() instanceof LampDecoder lamps && lamps.isFlashing());
  }

  /** Frames change together, so what the others showed before says nothing of the new aspect. */
  private void restartOnChange(double timeS) {
    List<Verdict> verdicts = verdicts(timeS);
    for (int i = 0; i < frames.size(); i++) {
      if (verdicts.get(i).isSafe()) {
        SignalVector before = lastSafe.set(i, verdicts.get(i).vector());
        if (before.isComplete() && !before.equals(verdicts.get(i).vector())) {
          for (int other = 0; other < frames.size(); other++) {
            if (other != i) {
              frames.get(other).decoder().restart();
            }
          }
        }
      }
    }
  }

  private Optional<Abstention> whyNotSearch(
      List<ExpectedFrame> target, Region region, Picture picture) {
    ExpectedFrame first = target.get(0);
    // Once the signal has left the picture, its gate covers much that is only scenery.
    Box whole = new Box(0, 0, picture.width(), picture.height());
    if (region.isEmpty()
        || boxes(target).stream().allMatch(box -> box.overlap(whole) < MIN_IN_VIEW)) {
      return Optional.of(Abstention.OUT_OF_VIEW);
    }
    if (lensM * first.pixelsPerM() < MIN_SEARCHED_LENS_PX) {
      return Optional.of(Abstention.TOO_FAR);
    }
    return associates && !isWithin(first, HOPELESS_M, 2 * HOPELESS_M)
        ? Optional.of(Abstention.POSE_TOO_UNCERTAIN)
        : Optional.empty();
  }

  private static boolean isWithin(ExpectedFrame frame, double acrossM, double heightM) {
    return frame.sigmaXPx() <= acrossM * frame.pixelsPerM()
        && frame.sigmaYPx() <= heightM * frame.pixelsPerM();
  }

  private static boolean isCertain(Match match) {
    return !match.lamps().isEmpty()
        && Math.min(match.leadOverNeighbours(), match.leadOverOthers())
            >= LampFrameReader.CLEAR_LEAD;
  }

  private static List<Box> boxes(List<ExpectedFrame> frames) {
    return frames.stream().map(frame -> frame.box(new Pixel(0, 0))).toList();
  }
}
