package lineside.app.simulate.scenario;

import java.util.List;
import java.util.Optional;
import lineside.files.Node;
import lineside.maps.LightSignal;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;

/** Aspects as a scenario names them. */
final class Aspects {
  private Aspects() {}

  static Aspect named(FrameType type, Node name) {
    return type.aspect(name.text())
        .orElseThrow(
            () ->
                name.error(
                    "%s has no aspect %s; it has %s"
                        .formatted(
                            type.name(),
                            name.text(),
                            type.aspects().stream().map(Aspect::name).toList())));
  }

  /** {@code dark}, the head's aspect, or a list with an aspect for each frame. */
  static SignalVector of(LightSignal signal, Node node) {
    if (!node.isList() && node.text().equalsIgnoreCase("dark")) {
      return SignalVector.DARK;
    }
    List<Node> names = Numbers.oneOrMore(node);
    if (names.size() > signal.frames().size()) {
      throw node.error("%s has only %d frames".formatted(signal.id(), signal.frames().size()));
    }
    Optional<SignalVector> whole = Optional.of(SignalVector.DARK);
    for (int i = 0; i < names.size(); i++) {
      whole = whole.flatMap(named(signal.frames().get(i).type(), names.get(i)).vector()::merge);
    }
    return whole
        .filter(signal.aspects()::contains)
        .orElseThrow(() -> node.error(signal.id() + " cannot show these together"));
  }
}
