package lineside.maps.site;

import java.util.Arrays;
import java.util.List;
import lineside.maps.SignalFrame;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;

/**
 * A frame of a site's signal.
 *
 * @param offsetM its top left corner's distance to the right of the track centre
 * @param heightM that corner's height above the rail top
 * @param alongM how far it stands in advance of the signal's place
 * @param aspects those of its type that it can show here
 */
public record SiteFrame(
    FrameType type,
    double offsetM,
    double heightM,
    double alongM,
    SignalFrame.Bounds bounds,
    List<Aspect> aspects) {

  /** Copies the list. */
  public SiteFrame {
    aspects = List.copyOf(aspects);
  }

  /** A surveyed frame that can show every aspect of its type. */
  public static SiteFrame of(FrameType type, double offsetM, double heightM) {
    return new SiteFrame(type, offsetM, heightM, 0, SignalFrame.Bounds.SURVEYED, type.aspects());
  }

  /** The same frame, showing only the aspects with these names; for an indicator, its texts. */
  public SiteFrame showing(String... names) {
    List<Aspect> shown = Arrays.stream(names).map(it -> type.aspect(it).orElseThrow()).toList();
    return new SiteFrame(type, offsetM, heightM, alongM, bounds, shown);
  }
}
