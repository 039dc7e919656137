package lineside.maps.osm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import lineside.files.BadInputException;
import lineside.files.Numbers;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads OSM's XML, as the API, Overpass and JOSM write it. A DOCTYPE, and so any entity, is
 * refused.
 */
final class XmlFormat extends DefaultHandler {
  /** OSM's own elements nest four deep. */
  private static final int MAX_DEPTH = 32;

  /** OSM itself allows 2,000 nodes in a way. */
  private static final int MAX_MEMBERS = 1_000_000;

  private final Path file;
  private final OsmHandler handler;
  private final List<Long> nodes = new ArrayList<>();
  private final Map<String, String> tags = new HashMap<>();
  private @Nullable Locator locator;
  private int depth;
  private boolean live;
  private long id;
  private double latitudeDeg;
  private double longitudeDeg;

  private XmlFormat(Path file, OsmHandler handler) {
    this.file = file;
    this.handler = handler;
  }

  static void read(Path file, OsmHandler handler) {
    try (var text = XmlText.open(file)) {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(text), new XmlFormat(file, handler));
    } catch (SAXParseException e) {
      throw new BadInputException(
          file,
          "line " + e.getLineNumber(),
          "is cut short or not valid OSM XML: " + e.getMessage());
    } catch (IOException e) {
      throw new BadInputException(file, e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if (++depth > MAX_DEPTH || nodes.size() + tags.size() > MAX_MEMBERS) {
      throw error("passes the limit of " + MAX_DEPTH + " nested elements or a million members");
    }
    if (depth == 1 && !name.equals("osm")) {
      throw error("holds <" + name + ">, not the <osm> of an OpenStreetMap extract");
    }
    if (depth == 2) {
      nodes.clear();
      tags.clear();
      live =
          (name.equals("node") || name.equals("way"))
              && !"delete".equals(attributes.getValue("action"))
              && !"false".equals(attributes.getValue("visible"));
    }
    if (!live) {
      return;
    }
    switch (name) {
      case "node", "way" -> {
        id = id(attributes, "id");
        latitudeDeg = degrees(attributes, "lat");
        longitudeDeg = degrees(attributes, "lon");
      }
      case "tag" -> tags.put(text(attributes, "k"), text(attributes, "v"));
      case "nd" -> {
        nodes.add(id(attributes, "ref"));
        // Overpass's "out geom" puts the coordinates here.
        if (handler.wantsNodes() && attributes.getValue("lat") != null) {
          handler.node(
              id(attributes, "ref"),
              degrees(attributes, "lat"),
              degrees(attributes, "lon"),
              Map.of());
        }
      }
      default -> {}
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (depth-- != 2 || !live) {
      return;
    }
    if (name.equals("node") && handler.wantsNodes()) {
      handler.node(id, latitudeDeg, longitudeDeg, tags);
    } else if (name.equals("way") && !handler.wantsNodes()) {
      handler.way(id, nodes, tags);
    }
  }

  private long id(Attributes attributes, String key) {
    try {
      return Long.parseLong(text(attributes, key));
    } catch (NumberFormatException e) {
      throw error(key + " must be a whole number");
    }
  }

  private double degrees(Attributes attributes, String key) {
    return handler.wantsNodes()
        ? Numbers.parse(text(attributes, key)).orElse(Double.NaN)
        : Double.NaN;
  }

  private static String text(Attributes attributes, String key) {
    return Objects.requireNonNullElse(attributes.getValue(key), "").strip();
  }

  private BadInputException error(String problem) {
    return new BadInputException(
        file, locator == null ? "" : "line " + locator.getLineNumber(), problem);
  }
}
