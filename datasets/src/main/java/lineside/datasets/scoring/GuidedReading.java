package lineside.datasets.scoring;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lineside.datasets.Label;
import lineside.datasets.Trait;
import lineside.files.Numbers;
import lineside.per.Abstention;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.decoding.Patterns;
import lineside.per.internal.decoding.Sighting;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.Findings;
import lineside.per.internal.reading.Moment;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.reading.SignalReader;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;

/**
 * Has PER's own signal reader read each label of one picture. The labels, all displaced by one
 * random error, stand in for the map: one is the target, and the others are its neighbours.
 */
final class GuidedReading {
  private final List<Label> labels;
  private final Catalogue catalogue;
  private final double errorM;
  private final double rightM;
  private final double downM;

  /**
   * Draws the picture's error.
   *
   * @param errorM its standard deviation at the signal, sideways and in height
   */
  GuidedReading(List<Label> labels, Catalogue catalogue, double errorM, long seed) {
    this.labels = labels;
    this.catalogue = catalogue;
    this.errorM = errorM;
    var random = new Random(new SplittableRandom(seed).nextLong());
    rightM = errorM * random.nextGaussian();
    downM = errorM * random.nextGaussian();
  }

  /** The readings by the label's place in the list. A label of unknown layout has none. */
  Map<Integer, Reading> read(Picture picture, Networks networks) {
    Map<Integer, Reading> readings = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      if (readings.containsKey(i) || aspects(i).isEmpty()) {
        continue;
      }
      List<Integer> signal = signalOf(i);
      List<ExpectedFrame> target = signal.stream().map(this::expected).toList();
      List<ExpectedFrame> neighbours =
          IntStream.range(0, labels.size())
              .filter(it -> !signal.contains(it))
              .mapToObj(this::expected)
              .toList();
      var reader =
          new SignalReader(target.stream().map(ExpectedFrame::type).toList(), networks, Set.of());
      Findings findings = reader.read(picture, new Moment(0, 0, false), target, neighbours);
      for (int frame = 0; frame < signal.size(); frame++) {
        Aspects aspects = aspects(signal.get(frame)).orElseThrow();
        readings.put(
            signal.get(frame),
            judge(aspects, reader.sighting(frame).orElseThrow(), findings, frame));
      }
    }
    return readings;
  }

  private static Reading judge(Aspects aspects, Sighting sighting, Findings findings, int frame) {
    Optional<Aspect> read = Patterns.suggestedBy(aspects.type(), sighting.lit());
    if (sighting.doubt().isPresent() || sighting.lit().isEmpty() || read.isEmpty()) {
      return Reading.unread(
          sighting.doubt().orElse(Abstention.NO_LAMP).name().toLowerCase(Locale.ROOT));
    }
    Box outline = findings.frames().get(frame);
    double score =
        Patterns.stops(read.get())
            ? 1
            : findings.ownLights().stream()
                .filter(
                    it ->
                        findings.frames().stream()
                            .allMatch(other -> distance(it, outline) <= distance(it, other)))
                .mapToDouble(SeenLamp::score)
                .min()
                .orElse(1);
    return aspects.isAccepted(sighting.lit())
        ? new Reading(Outcome.RIGHT, aspects.truth(), score)
        : aspects.misread(read.get(), score);
  }

  private static double distance(SeenLamp lamp, Box frame) {
    return Math.hypot(lamp.x() - frame.centreX(), lamp.y() - frame.centreY());
  }

  /** Lamps of one approach are frames of one signal. Any other label is a signal of its own. */
  private List<Integer> signalOf(int index) {
    String approach = labels.get(index).traits().get(Trait.APPROACH);
    if (approach == null
        || labels.get(index).kind() != Label.Kind.LAMP
        || aspects(index).isEmpty()) {
      return List.of(index);
    }
    return IntStream.range(0, labels.size())
        .filter(it -> labels.get(it).kind() == Label.Kind.LAMP && aspects(it).isPresent())
        .filter(it -> approach.equals(labels.get(it).traits().get(Trait.APPROACH)))
        .boxed()
        .toList();
  }

  private ExpectedFrame expected(int index) {
    Label label = labels.get(index);
    // Of a neighbour only the size matters, so a plain head stands in for an unknown type.
    FrameType type =
        aspects(index)
            .map(Aspects::type)
            .orElseGet(() -> Catalogue.builtIn().byName("three-lamp").orElseThrow());
    double perM =
        label.kind() == Label.Kind.LAMP
            ? signalOf(index).stream()
                    .mapToDouble(it -> lensPx(labels.get(it)))
                    .average()
                    .orElseThrow()
                / Aspects.LENS_M
            : label.box().height() / type.heightM();
    Pixel centre = label.box().centre();
    var corner =
        new Pixel(
            centre.x() + (rightM - type.widthM() / 2) * perM,
            centre.y() + (downM - type.heightM() / 2) * perM);
    return ExpectedFrame.upright(type, corner, perM, errorM * perM, errorM * perM);
  }

  private static double lensPx(Label lamp) {
    double stated = Numbers.parse(lamp.traits().getOrDefault(Trait.LENS_PX, "")).orElse(0);
    return stated > 0 ? stated : lamp.box().longerSide();
  }

  private Optional<Aspects> aspects(int index) {
    return Aspects.of(labels.get(index), catalogue);
  }
}
