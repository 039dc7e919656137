package lineside.simulator.scene;

import java.util.List;

/**
 * All that the renderer is told. It adds masts, wires, trees, fields and houses itself.
 *
 * @param electrified whether the tracks have overhead wires
 */
public record Scene(
    List<SceneTrack> tracks,
    List<SceneFrame> frames,
    List<Tunnel> tunnels,
    List<Fixture> fixtures,
    boolean electrified) {

  /** Copies the lists. */
  public Scene {
    tracks = List.copyOf(tracks);
    frames = List.copyOf(frames);
    tunnels = List.copyOf(tunnels);
    fixtures = List.copyOf(fixtures);
    if (tracks.isEmpty()) {
      throw new IllegalArgumentException("a scene needs a track");
    }
  }

  /** An electrified line in the open. */
  public static Scene of(List<SceneTrack> tracks, List<SceneFrame> frames) {
    return new Scene(tracks, frames, List.of(), List.of(), true);
  }

  public Scene withTunnels(List<Tunnel> value) {
    return new Scene(tracks, frames, value, fixtures, electrified);
  }

  public Scene withFixtures(List<Fixture> value) {
    return new Scene(tracks, frames, tunnels, value, electrified);
  }

  public Scene withElectrified(boolean value) {
    return new Scene(tracks, frames, tunnels, fixtures, value);
  }
}
