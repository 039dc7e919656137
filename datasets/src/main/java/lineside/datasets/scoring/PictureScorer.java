package lineside.datasets.scoring;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.datasets.CocoWriter;
import lineside.datasets.Label;
import lineside.datasets.LabelledPicture;
import lineside.datasets.Trait;
import lineside.datasets.scoring.CocoMatching.Role;
import lineside.datasets.scoring.CocoMatching.Target;
import lineside.files.BadInputException;
import lineside.files.Numbers;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.Detections;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.video.Stills;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * Scores labelled pictures with the shipped PER code, on one thread.
 *
 * @param errorM the standard deviation by which guided reading displaces the labels
 */
public record PictureScorer(Networks networks, Catalogue catalogue, double errorM, long seed) {
  /** The picture's result. A file that cannot be read gives a broken one. */
  public Scored score(LabelledPicture labelled) {
    Picture read;
    try {
      read = Stills.read(labelled.file());
    } catch (BadInputException e) {
      return Scored.brokenBy(String.valueOf(e.getMessage()));
    }
    try (Picture picture = read) {
      List<Label> labels;
      try {
        labels = labelled.labelsIn(picture.width(), picture.height());
      } catch (BadInputException e) {
        return Scored.brokenBy(String.valueOf(e.getMessage()));
      }
      return score(labelled, picture, labels);
    }
  }

  private Scored score(LabelledPicture labelled, Picture picture, List<Label> all) {
    var bounds = new Box(0, 0, picture.width(), picture.height());
    List<String> problems =
        all.stream()
            .filter(it -> it.box().overlap(bounds) == 0)
            .map(
                it ->
                    labelled.file()
                        + ": a box of "
                        + Numbers.quote(it.category())
                        + " lies outside the picture")
            .toList();
    List<Label> labels = all.stream().filter(it -> it.box().overlap(bounds) > 0).toList();
    Detections candidates;
    try (Mat bgr = picture.bgr()) {
      candidates = networks.lamps().candidatesInPicture(bgr);
    }
    List<Label> objects = labels.stream().filter(it -> it.kind() != Label.Kind.IGNORED).toList();
    List<Reading> mapFree = mapFree(objects, candidates.confident());
    Map<Integer, Reading> guided =
        new GuidedReading(objects, catalogue, errorM, seed * 1_000_003 + labelled.id())
            .read(picture, networks);
    List<Judged> judged = new ArrayList<>();
    for (int i = 0; i < objects.size(); i++) {
      Map<Mode, Reading> readings = new EnumMap<>(Map.of(Mode.MAP_FREE, mapFree.get(i)));
      if (guided.containsKey(i)) {
        readings.put(Mode.GUIDED, guided.get(i));
      }
      judged.add(judged(labelled, objects.get(i), readings));
    }
    List<Target> targets = labels.stream().flatMap(PictureScorer::targets).toList();
    return new Scored(
        false,
        problems,
        picture.width(),
        picture.height(),
        judged,
        CocoMatching.match(detections(candidates), targets),
        targets);
  }

  /** A reading for each label, in their order. */
  List<Reading> mapFree(List<Label> objects, Detections found) {
    Iterator<LampMatching.Match> lamps =
        LampMatching.of(
                objects.stream().filter(it -> it.kind() == Label.Kind.LAMP).toList(), found.lamps())
            .matches()
            .iterator();
    List<Reading> readings = new ArrayList<>();
    for (Label label : objects) {
      if (label.kind() == Label.Kind.LAMP) {
        readings.add(MapFreeReading.ofLamp(lamps.next()));
      } else if (label.shown().colours().isEmpty()) {
        readings.add(MapFreeReading.ofOutline(label, found.heads()));
      } else {
        List<SeenLamp> own =
            found.lamps().stream().filter(lamp -> isNearestFrame(label, objects, lamp)).toList();
        readings.add(MapFreeReading.ofFrame(label, Aspects.of(label, catalogue), own));
      }
    }
    return readings;
  }

  private static boolean isNearestFrame(Label frame, List<Label> objects, SeenLamp lamp) {
    double nearness = CocoMatching.nearness(lamp.box(), frame.box());
    return nearness > 0
        && objects.stream()
            .noneMatch(
                it ->
                    it.kind() == Label.Kind.HEAD
                        && CocoMatching.nearness(lamp.box(), it.box()) > nearness);
  }

  private Judged judged(LabelledPicture picture, Label label, Map<Mode, Reading> readings) {
    Map<Facet, String> facets =
        Facet.of(label.category(), Trait.joined(picture.traits(), label.traits()));
    facets.put(Facet.SIZE, Facet.size(label.box()));
    if (!label.shown().frameType().isEmpty()) {
      facets.put(Facet.FRAME_TYPE, label.shown().frameType());
    }
    Optional<Aspects> aspects = Aspects.of(label, catalogue);
    List<LampColour> colours = label.shown().colours();
    return new Judged(
        picture.approach(),
        aspects
            .map(Aspects::truth)
            .orElse(colours.isEmpty() ? Detection.FRAME : MapFreeReading.name(colours)),
        label.box(),
        aspects.map(Aspects::isExposed).orElse(MapFreeReading.isExposed(colours)),
        facets,
        readings);
  }

  private static List<Detection> detections(Detections found) {
    return Stream.concat(
            found.lamps().stream()
                .map(
                    it ->
                        new Detection(
                            CocoWriter.lampCategory(it.colour()),
                            it.box(),
                            it.score(),
                            it.confident(),
                            List.of())),
            found.heads().stream()
                .map(
                    it ->
                        new Detection(
                            Detection.FRAME, it.box(), it.score(), it.confident(), List.of())))
        .toList();
  }

  private static Stream<Target> targets(Label label) {
    List<LampColour> lit = label.shown().colours();
    boolean ignored = label.kind() == Label.Kind.IGNORED;
    Stream<Target> lamps =
        ignored || lit.isEmpty()
            ? Stream.of(LampColour.values())
                .map(it -> new Target(CocoWriter.lampCategory(it), label.box(), Role.CROWD))
            : lit.stream()
                .map(
                    it ->
                        new Target(
                            CocoWriter.lampCategory(it),
                            label.box(),
                            label.kind() == Label.Kind.LAMP ? Role.OBJECT : Role.HOLDER));
    return label.kind() == Label.Kind.LAMP
        ? lamps
        : Stream.concat(
            lamps,
            Stream.of(
                new Target(Detection.FRAME, label.box(), ignored ? Role.CROWD : Role.OBJECT)));
  }
}
