package lineside.datasets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import lineside.datasets.LabelledPicture.Canvas;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.files.Numbers;
import lineside.files.TextFile;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads Pascal VOC, and GERALD. In VOC a {@code difficult} object is ignored; in GERALD that flag
 * marks the signals that apply to the train.
 */
final class VocFiles {
  private static final int MAX_BYTES = 8 << 20;

  private static final Pattern CODE_PAGE = Pattern.compile("(?i)<\\?xml[^>]*encoding=[\"'](?!utf)");

  private final DocumentBuilder parser = parser();
  private final Map<String, List<Path>> imagesByStem;
  private final Map<String, Map<Trait, String>> info = new HashMap<>();
  private final Markings into;
  private final boolean gerald;

  private VocFiles(Listing listing, Markings into) {
    this.into = into;
    // Given the folder of the annotations, the pictures lie beside it.
    boolean inside =
        listing.images().isEmpty() && Listing.name(listing.root()).equalsIgnoreCase("annotations");
    Path root = inside ? Listing.folderOf(listing.root()) : listing.root();
    Listing all = inside ? Listing.of(root) : listing;
    imagesByStem = all.images().stream().collect(Collectors.groupingBy(Listing::stem));
    all.files().stream()
        .filter(it -> Listing.name(it).equals("info.json"))
        .forEach(it -> into.attempt(() -> readInfo(it)));
    gerald =
        info.values().stream().anyMatch(it -> it.containsKey(Trait.WEATHER))
            || listing.ending(".xml").stream().anyMatch(it -> Listing.name(it).contains("#t="));
  }

  static Format read(Listing listing, Markings into) {
    var reader = new VocFiles(listing, into);
    listing.ending(".xml").forEach(file -> into.attempt(() -> reader.readOne(file)));
    return reader.gerald ? Format.GERALD : Format.VOC;
  }

  private void readInfo(Path file) {
    Node root = Node.json(file);
    root.keys()
        .forEach(
            name ->
                info.put(name.replaceFirst("(?i)\\.(jpe?g|png)$", ""), Trait.in(root.get(name))));
  }

  private void readOne(Path file) {
    Element root = parse(file);
    if (!root.getTagName().equals("annotation")) {
      return;
    }
    Canvas canvas =
        children(root, "size")
            .findFirst()
            .map(
                size ->
                    Canvas.stated(
                        Numbers.parse(text(size, "width")).orElse(0),
                        Numbers.parse(text(size, "height")).orElse(0)))
            .orElse(Canvas.UNSTATED);
    Map<Trait, String> traits =
        Trait.joined(
            info.getOrDefault(Listing.stem(file), Map.of()), Trait.in(key -> text(root, key)));
    Path image = image(file, text(root, "filename"));
    if (into.has(image)) {
      throw new BadInputException(
          file, "labels " + image + " a second time; only the first labels are used");
    }
    Markings.Sheet sheet = into.sheet(OptionalLong.empty(), image, canvas, traits);
    List<Element> objects = children(root, "object").toList();
    for (int i = 0; i < objects.size(); i++) {
      Element object = objects.get(i);
      String place = "object " + (i + 1);
      into.attempt(
          () ->
              sheet
                  .markings()
                  .add(marking(object, why -> new BadInputException(file, place, why))));
    }
  }

  private Marking marking(Element object, Function<String, BadInputException> refusal) {
    String name = text(object, "name");
    if (name.isEmpty()) {
      throw refusal.apply("has no name");
    }
    Element box =
        children(object, "bndbox").findFirst().orElseThrow(() -> refusal.apply("has no bndbox"));
    double[] n =
        Stream.of("xmin", "ymin", "xmax", "ymax")
            .mapToDouble(
                key ->
                    Numbers.parse(text(box, key))
                        .orElseThrow(() -> refusal.apply(key + " is missing or not a number")))
            .toArray();
    boolean difficult = text(object, "difficult").matches("(?i)1|true");
    return new Marking(
        name,
        Marking.box(n[0], n[1], n[2] - n[0], n[3] - n[1], refusal),
        gerald ? Marking.Hint.FRAME : difficult ? Marking.Hint.IGNORED : Marking.Hint.NONE,
        Trait.joined(
            Trait.in(key -> text(object, key)),
            gerald ? Map.of(Trait.OWN_TRACK, String.valueOf(difficult)) : Map.of()));
  }

  /** Files get renamed in pairs, so the annotation's own name counts before the one it holds. */
  private Path image(Path file, String written) {
    String stem = written.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    return imagesByStem
        .getOrDefault(Listing.stem(file), imagesByStem.getOrDefault(stem, List.of()))
        .stream()
        .min(
            Comparator.comparingInt(
                image -> Listing.folderOf(file).relativize(Listing.folderOf(image)).getNameCount()))
        .orElseThrow(() -> new BadInputException(file, "no picture has its name"));
  }

  private Element parse(Path file) {
    try {
      String text = TextFile.read(file, MAX_BYTES).strip();
      InputSource source =
          CODE_PAGE.matcher(text).lookingAt()
              ? new InputSource(new ByteArrayInputStream(Files.readAllBytes(file)))
              : new InputSource(new StringReader(text));
      return parser.parse(source).getDocumentElement();
    } catch (SAXException | IOException e) {
      String place = e instanceof SAXParseException at ? "line " + at.getLineNumber() : "";
      throw new BadInputException(file, place, "is not valid XML: " + e.getMessage());
    }
  }

  private static Stream<Element> children(Element parent, String name) {
    return Stream.iterate(
            parent.getFirstChild(), Objects::nonNull, org.w3c.dom.Node::getNextSibling)
        .filter(child -> child instanceof Element && child.getNodeName().equalsIgnoreCase(name))
        .map(Element.class::cast);
  }

  private static String text(Element parent, String name) {
    return children(parent, name).findFirst().map(it -> it.getTextContent().strip()).orElse("");
  }

  /** With no document type, an annotation cannot make the parser open another file. */
  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
