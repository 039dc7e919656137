package lineside.app.live.config;

import java.time.Instant;
import java.util.Optional;
import lineside.app.link.Key;
import lineside.app.sensors.GnssOptions;
import lineside.app.sensors.GnssReceiver;
import lineside.app.sensors.GnssSource;
import lineside.app.sensors.RunClock;
import lineside.per.internal.sensing.Playback;

/** The {@code gnss} section of CONFIG. */
public record GnssConfig(GnssSource source, double latencyS, double timeoutS) {
  static GnssConfig read(Section section, Optional<Key> key) {
    Section named = section.with("source", "latency_s", "timeout_s").get("source");
    GnssSource source =
        named.parsed(
            text -> {
              GnssSource parsed = GnssSource.parse(text, section.folder());
              if (parsed instanceof GnssSource.Link link) {
                link.address().requireAllowed(key);
              }
              return parsed;
            });
    if (source instanceof GnssSource.Log log) {
      named.mustExist(log.path());
    }
    GnssOptions usual = GnssOptions.DEFAULT;
    return new GnssConfig(
        source,
        section.number("latency_s", 0, 1, usual.latencyS()),
        section.number("timeout_s", 1, 60, usual.timeoutS()));
  }

  /**
   * Starts the receiver.
   *
   * @param origin the instant of a log that is due at {@code playsAtS}
   */
  public GnssReceiver start(
      RunClock clock,
      Optional<Key> key,
      Optional<Instant> origin,
      double playsAtS,
      GnssReceiver.Listener listener) {
    return GnssReceiver.start(
        source instanceof GnssSource.Log log ? new GnssSource.Log(log.path(), origin) : source,
        new GnssOptions(latencyS, timeoutS, key, Playback.once(playsAtS)),
        clock,
        listener);
  }
}
