package lineside.app.mcap;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import lineside.app.journal.Setup;
import lineside.app.mcap.container.McapReader;
import lineside.app.mcap.container.McapWriter;
import lineside.app.mcap.form.Forms;
import lineside.files.BadInputException;
import lineside.files.TextFile;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;

/** The setup of a live run, which every segment carries so that it opens alone. */
final class Attachments {
  private static final String SETUP = "setup.json";
  private static final String MAP = "map.json.gz";
  private static final int MAX_MAP_BYTES = 512 << 20;

  private final byte[] setup;
  private final byte[] map;

  /** The map goes in as the user's own bytes: written anew, its numbers could be rounded. */
  Attachments(Setup setup, Path mapFile) {
    this.setup = Json.bytes(Forms.setup(setup.map()).write(setup));
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      Files.copy(mapFile, out);
    } catch (IOException e) {
      throw new BadInputException(mapFile, e);
    }
    map = packed.toByteArray();
  }

  long bytes() {
    return (long) setup.length + map.length;
  }

  void write(McapWriter out, long timeNs) {
    out.attach(SETUP, "application/json", timeNs, setup);
    out.attach(MAP, "application/gzip", timeNs, map);
  }

  /** The setup in a segment; empty if it is damaged or cut off. */
  static Optional<Setup> read(Path file) {
    Map<String, byte[]> found = new HashMap<>();
    McapReader.read(
        file,
        new McapReader.Visitor() {
          @Override
          public void attachment(String name, String mediaType, long timeNs, ByteBuffer data) {
            if (name.equals(SETUP) || name.equals(MAP)) {
              found.put(name, McapReader.array(data));
            }
          }

          @Override
          public boolean hasEnough() {
            return found.size() == 2;
          }
        });
    byte[] setup = found.get(SETUP);
    byte[] map = found.get(MAP);
    if (setup == null || map == null) {
      return Optional.empty();
    }
    try (var in = new GZIPInputStream(new ByteArrayInputStream(map))) {
      byte[] text = in.readNBytes(MAX_MAP_BYTES);
      if (in.read() >= 0) {
        throw new BadInputException(file, MAP, "holds more than 512 MB, which no map does");
      }
      DigitalMap parsed = MapFile.parse(file.resolve(MAP), TextFile.decode(text));
      return Optional.of(Forms.setup(parsed).read(Json.parse(ByteBuffer.wrap(setup))));
    } catch (IOException e) {
      throw new BadInputException(file, MAP, "cannot be unpacked: " + e.getMessage());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file, SETUP, String.valueOf(e.getMessage()));
    }
  }
}
