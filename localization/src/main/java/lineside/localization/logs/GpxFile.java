package lineside.localization.logs;

import java.io.StringReader;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lineside.files.BadInputException;
import lineside.files.Numbers;
import lineside.localization.Fix;
import lineside.localization.FixQuality;

/** The track points of GPX 1.0 and 1.1, with the speed, course and accuracy of usual extensions. */
final class GpxFile {
  /** Real files nest 8 deep. */
  static final int MAX_DEPTH = 64;

  private final LogDraft log;
  private final XMLStreamReader xml;
  private final Map<String, String> point = new HashMap<>();
  private final List<String> open = new ArrayList<>();
  private final StringBuilder content = new StringBuilder();
  private int trackPoints;
  private int otherPoints;
  private int pointLine;

  private GpxFile(LogDraft log, XMLStreamReader xml) {
    this.log = log;
    this.xml = xml;
  }

  static void read(String text, LogDraft log) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Loggers use extension prefixes that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      new GpxFile(log, factory.createXMLStreamReader(new StringReader(text.stripLeading()))).read();
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      // A logger that loses power leaves its file unclosed; the points up to there are good.
      if (!log.fixes.isEmpty()
          && !text.substring(text.length() - 40).contains("gpx>")
          && line >= text.strip().lines().count()) {
        log.note("the file breaks off at line " + line + "; the points before that were read");
        return;
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInputException(
          log.file,
          "line " + line,
          "is not well-formed XML; export it again (" + cause.strip() + ")");
    }
  }

  private void read() throws XMLStreamException {
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> start();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            content.append(xml.getText());
        case XMLStreamConstants.END_ELEMENT -> end();
        default -> {}
      }
    }
    if (trackPoints == 0) {
      throw new BadInputException(
          log.file,
          "has no track points (trkpt)"
              + (otherPoints > 0 ? ", only waypoints or a planned route" : "")
              + "; export the recorded track");
    }
  }

  private void start() {
    String qualified = xml.getLocalName();
    String name = qualified.substring(qualified.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    open.add(name);
    content.setLength(0);
    if (open.size() > MAX_DEPTH) {
      throw new BadInputException(
          log.file,
          "line " + xml.getLocation().getLineNumber(),
          "elements nest deeper than the limit of " + MAX_DEPTH);
    }
    if (name.equals("trkpt")) {
      trackPoints++;
      pointLine = xml.getLocation().getLineNumber();
      point.clear();
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        point.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      }
    } else if (name.equals("wpt") || name.equals("rtept")) {
      otherPoints++;
    }
  }

  private void end() {
    String name = open.remove(open.size() - 1);
    if (name.equals("trkpt")) {
      addPoint();
    } else if (open.contains("trkpt")) {
      point.putIfAbsent(name, content.toString().strip());
    }
    content.setLength(0);
  }

  private void addPoint() {
    double latitude = number("lat").orElse(Double.NaN);
    double longitude = number("lon").orElse(Double.NaN);
    if (!Fix.isOnEarth(latitude, longitude)) {
      throw error("a track point needs lat and lon in degrees, such as lat=\"50.9\" lon=\"4.5\"");
    }
    String time = point.getOrDefault("time", "");
    String kind = point.getOrDefault("fix", "");
    if (time.isEmpty() || kind.equals("none") || (latitude == 0 && longitude == 0)) {
      log.skip(time.isEmpty() ? Skipped.NO_TIME : Skipped.NO_FIX, 1);
      return;
    }
    // An elevation is above sea level, and gives a height only with the geoid's.
    double heightM = number("ele").orElse(Double.NaN) + number("geoidheight").orElse(Double.NaN);
    try {
      log.add(
          new Fix(
              Timestamps.parse(time),
              latitude,
              longitude,
              Double.isFinite(heightM) ? OptionalDouble.of(heightM) : OptionalDouble.empty(),
              magnitude("speed"),
              magnitude("course", "bearing"),
              OptionalDouble.empty(),
              magnitude("accuracy", "hacc").stream().filter(m -> m > 0).findFirst(),
              kind.equals("dgps") ? FixQuality.DIFFERENTIAL : FixQuality.UNKNOWN));
    } catch (DateTimeException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** The first of these that is given; phones write -1 for "unknown". */
  private OptionalDouble magnitude(String... names) {
    for (String name : names) {
      if (number(name).orElse(-1) >= 0) {
        return number(name);
      }
    }
    return OptionalDouble.empty();
  }

  private OptionalDouble number(String name) {
    return Numbers.parse(point.getOrDefault(name, ""));
  }

  private BadInputException error(String problem) {
    return new BadInputException(log.file, "line " + pointLine, problem);
  }
}
