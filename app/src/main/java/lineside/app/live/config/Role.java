package lineside.app.live.config;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a process does, and the keys of CONFIG that it has a use for. */
public enum Role {
  /** Localization and the converter, with PER and the on-board unless they are remote. */
  CHAIN(
      "map",
      "route",
      "train",
      "cameras",
      "models",
      "provider",
      "confidence",
      "gnss",
      "playback",
      "vehicle",
      "converter",
      "driver",
      "perception",
      "on_board",
      "recording"),
  /** PER alone. */
  PERCEPTION("listen", "map", "train", "cameras", "models", "provider", "confidence"),
  /** The on-board alone. */
  ON_BOARD("listen", "train", "driver");

  private static final List<String> COMMON = List.of("version", "role", "out", "key_file", "web");

  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> keys;

  Role(String... own) {
    keys = List.of(own);
  }

  String[] allowedKeys() {
    return Stream.concat(COMMON.stream(), keys.stream()).toArray(String[]::new);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
