package lineside.maps.file;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lineside.files.AtomicFile;
import lineside.signalling.geo.GeoPoint;

/** Writes a JSON object with each item of its lists on a line, so that grep and diff work on it. */
final class JsonLines {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private JsonLines() {}

  /** An object with its keys in this order. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return object;
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static double millimetres(double metres) {
    return Math.round(metres * 1000) / 1000.0;
  }

  /** A GeoJSON position. */
  static double[] position(GeoPoint point) {
    return new double[] {point.longitudeDeg(), point.latitudeDeg(), point.heightM()};
  }

  /** Writes the members; one that is a stream becomes a list, and is never held whole. */
  static void write(Path file, Map<String, Object> members) {
    AtomicFile.write(
        file,
        out -> {
          String before = "{\n";
          for (Map.Entry<String, Object> member : members.entrySet()) {
            print(out, before + "\"" + member.getKey() + "\": ");
            if (member.getValue() instanceof Stream<?> items) {
              writeList(out, items);
            } else {
              JSON.writeValue(out, member.getValue());
            }
            before = ",\n";
          }
          print(out, "\n}\n");
        });
  }

  private static void writeList(OutputStream out, Stream<?> items) throws IOException {
    print(out, "[");
    String before = "\n";
    for (var each = items.iterator(); each.hasNext(); before = ",\n") {
      print(out, before);
      JSON.writeValue(out, each.next());
    }
    print(out, "]");
  }

  private static void print(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
