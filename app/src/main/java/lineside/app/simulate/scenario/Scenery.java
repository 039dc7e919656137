package lineside.app.simulate.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.maps.LightSignal;
import lineside.signalling.internal.frame.FrameType;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Fixture;
import lineside.simulator.scene.Lamps;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.Tunnel;

/**
 * What the map does not hold.
 *
 * @param tunnels along the scenario's first route
 * @param heads the signals that differ from a sound one at its mapped place
 */
public record Scenery(
    List<Tunnel> tunnels, List<Fixture> fixtures, Map<String, Head> heads, boolean electrified) {

  /** How a signal's lamps behave, and how far it stands from its mapped place. */
  public record Head(Lamps lamps, double rightM, double upM) {}

  /** The railway as the camera sees it. */
  public Scene scene(Line line, Function<String, Display> displays) {
    Scene mapped = line.survey().scene(line.map(), displays);
    return new Scene(
        mapped.tracks(),
        mapped.frames().stream().map(this::asBuilt).toList(),
        Stream.concat(mapped.tunnels().stream(), tunnels.stream()).toList(),
        Stream.concat(mapped.fixtures().stream(), fixtures.stream()).toList(),
        electrified);
  }

  private SceneFrame asBuilt(SceneFrame frame) {
    Head head = heads.get(frame.signal());
    return head == null
        ? frame
        : new SceneFrame(
            frame.signal(),
            frame.type(),
            frame.corner().moved(0, head.rightM, head.upM),
            frame.display(),
            head.lamps);
  }

  static Scenery read(Node section, Line line, Centreline along) {
    Numbers.section(section, "tunnels", "fixtures", "signals", "electrified");
    List<Tunnel> tunnels = new ArrayList<>();
    for (Node tunnel : section.get("tunnels").itemsOrNone()) {
      tunnel.allowOnly("from_m", "to_m");
      double fromM = tunnel.get("from_m").numberIn(0, along.lengthM() - 1);
      tunnels.add(
          new Tunnel(along, fromM, tunnel.get("to_m").numberIn(fromM + 1, along.lengthM())));
    }
    List<Fixture> fixtures = new ArrayList<>();
    for (Node fixture : section.get("fixtures").itemsOrNone()) {
      fixture.allowOnly("kind", "at_m", "right_m");
      Placement foot =
          along
              .placementAt(fixture.get("at_m").numberIn(0, along.lengthM()))
              .moved(0, fixture.get("right_m").numberIn(-200, 200), 0);
      fixtures.add(new Fixture(fixture.get("kind").choice(Fixture.Kind.class), foot));
    }
    Map<String, Head> heads = new HashMap<>();
    for (Node head : section.get("signals").itemsOrNone()) {
      LightSignal signal = line.signal(head.get("id"));
      heads.put(signal.id(), head(head, signal.frames().get(0).type()));
    }
    return new Scenery(tunnels, fixtures, heads, section.get("electrified").bool(true));
  }

  private static Head head(Node node, FrameType type) {
    node.allowOnly(
        "id",
        "failed",
        "flash_hz",
        "phase_s",
        "beat_period_s",
        "beat_dark_s",
        "off_right_m",
        "off_up_m");
    List<String> names = type.lamps().stream().map(it -> it.name()).toList();
    Set<String> failed = new HashSet<>();
    for (Node lamp : Numbers.oneOrMore(node.get("failed"))) {
      if (!names.contains(lamp.text())) {
        throw lamp.error("%s has the lamps %s".formatted(type.name(), names));
      }
      failed.add(lamp.text());
    }
    double beatS = Numbers.in(node.get("beat_period_s"), 0.1, 600, 1);
    return new Head(
        new Lamps(
            failed,
            Numbers.in(node.get("flash_hz"), 0.1, 10, type.flashRate().typicalHz()),
            Numbers.in(node.get("phase_s"), 0, 600, 0),
            beatS,
            Numbers.in(node.get("beat_dark_s"), 0, 0.9 * beatS, 0)),
        Numbers.in(node.get("off_right_m"), -20, 20, 0),
        Numbers.in(node.get("off_up_m"), -10, 10, 0));
  }
}
