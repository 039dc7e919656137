package lineside.datasets.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.datasets.Label;
import lineside.per.internal.decoding.Patterns;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;

/** The aspects that a labelled frame may be showing; the first is the one meant. */
record Aspects(FrameType type, List<Aspect> accepted) {
  /** The lens that a lamp's label is taken to show, for its scale. */
  static final double LENS_M = 0.2;

  /** One lens that shows any colour stands in for the unknown frame of a labelled lamp. */
  private static final FrameType LENS = lens();

  /** Those of a frame of known type, or of a lamp whose colour has a meaning. */
  static Optional<Aspects> of(Label label, Catalogue catalogue) {
    if (label.kind() == Label.Kind.LAMP) {
      return label
          .colour()
          .flatMap(colour -> LENS.aspect(colour.name()))
          .map(it -> new Aspects(LENS, List.of(it)));
    }
    return catalogue
        .byName(label.shown().frameType())
        .filter(type -> label.kind() == Label.Kind.HEAD)
        .map(
            type ->
                new Aspects(
                    type,
                    label.shown().aspects().stream()
                        .flatMap(it -> type.aspect(it).stream())
                        .toList()));
  }

  String truth() {
    return name(accepted.get(0));
  }

  boolean isExposed() {
    return type.aspects().stream()
        .anyMatch(it -> !isAccepted(Patterns.bright(it)) && allowsMore(it));
  }

  /**
   * One picture cannot tell flashing from steady, so aspects with the same lamps are equal here.
   */
  boolean isAccepted(Set<Lamp> lit) {
    return accepted.stream()
        .anyMatch(it -> Patterns.bright(it).equals(lit) || Set.copyOf(it.steady()).equals(lit));
  }

  /** The reading of an aspect that the frame does not show. */
  Reading misread(Aspect seen, double score) {
    Aspect read = overTime(seen);
    if (read.vector().equals(accepted.get(0).vector())) {
      return new Reading(Outcome.RIGHT, truth(), score);
    }
    return new Reading(
        allowsMore(read) ? Outcome.WRONG_SIDE : Outcome.SAFE_SIDE, name(read), score);
  }

  boolean allowsMore(Aspect read) {
    return AspectMeaning.allowsMore(overTime(read).vector(), accepted.get(0).vector());
  }

  /** The aspect with these lamps in which those flash that really do, if the type has one. */
  private Aspect overTime(Aspect seen) {
    Set<Lamp> lit = Patterns.bright(seen);
    Set<Lamp> flashing =
        accepted.get(0).flashing().stream().filter(lit::contains).collect(Collectors.toSet());
    return type.aspects().stream()
        .filter(
            it ->
                !flashing.isEmpty()
                    && Patterns.bright(it).equals(lit)
                    && Set.copyOf(it.flashing()).equals(flashing))
        .findFirst()
        .orElse(seen);
  }

  private String name(Aspect aspect) {
    return type.equals(LENS) ? aspect.name() : AspectMeaning.describe(aspect.vector());
  }

  private static FrameType lens() {
    FrameType plain = Catalogue.builtIn().byName("three-lamp").orElseThrow();
    List<Aspect> aspects = new ArrayList<>();
    for (Aspect aspect : plain.aspects()) {
      Lamp lamp = aspect.steady().get(0);
      var centred = new Lamp(lamp.name(), lamp.colour(), LENS_M / 2, LENS_M / 2, LENS_M);
      aspects.add(new Aspect(lamp.name(), aspect.vector(), List.of(centred), List.of()));
    }
    return new FrameType(
        "lens",
        0,
        plain.role(),
        LENS_M,
        LENS_M,
        aspects.stream().map(it -> it.steady().get(0)).toList(),
        aspects,
        Optional.empty(),
        plain.flashRate(),
        true,
        List.of());
  }
}
