package lineside.maps.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import lineside.files.BadInputException;

/**
 * Reads OSM's PBF format. The blocks are framed here, because the library's own stream takes a file
 * that is cut off for a whole one.
 */
final class PbfFormat {
  /** The format's own limits. */
  private static final int MAX_HEADER_BYTES = 64 << 10;

  private static final int MAX_BLOCK_BYTES = 32 << 20;

  private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

  private final Path file;
  private final OsmHandler handler;
  private int block;

  private PbfFormat(Path file, OsmHandler handler) {
    this.file = file;
    this.handler = handler;
  }

  static void read(Path file, OsmHandler handler) {
    var format = new PbfFormat(file, handler);
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      for (in.mark(1); in.read() >= 0; in.mark(1)) {
        in.reset();
        format.readBlock(in);
      }
    } catch (EOFException e) {
      throw format.error("the file is cut short here; download it again");
    } catch (InvalidProtocolBufferException | DataFormatException | IndexOutOfBoundsException e) {
      throw format.error("is damaged; download the file again");
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  private void readBlock(DataInputStream in) throws IOException, DataFormatException {
    block++;
    var header = Fileformat.BlobHeader.parseFrom(next(in, in.readInt(), MAX_HEADER_BYTES));
    byte[] data =
        unpack(Fileformat.Blob.parseFrom(next(in, header.getDatasize(), MAX_BLOCK_BYTES)));
    if (header.getType().equals("OSMHeader")) {
      for (String feature : Osmformat.HeaderBlock.parseFrom(data).getRequiredFeaturesList()) {
        if (!FEATURES.contains(feature)) {
          throw error("needs the feature " + feature + "; give a plain extract, without history");
        }
      }
    } else if (header.getType().equals("OSMData")) {
      readElements(Osmformat.PrimitiveBlock.parseFrom(data));
    }
  }

  private byte[] next(DataInputStream in, int size, int maxSize) throws IOException {
    byte[] bytes = sized(size, maxSize);
    in.readFully(bytes);
    return bytes;
  }

  private byte[] sized(int size, int maxSize) {
    if (size < 0 || size > maxSize) {
      throw error(
          "is larger than the format's limit of " + (maxSize >> 10) + " kB; the file is damaged");
    }
    return new byte[size];
  }

  private byte[] unpack(Fileformat.Blob blob) throws DataFormatException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw error("is not packed with zlib; write the file again with the default compression");
    }
    byte[] data = sized(blob.getRawSize(), MAX_BLOCK_BYTES);
    var inflater = new Inflater();
    try {
      inflater.setInput(blob.getZlibData().toByteArray());
      if (inflater.inflate(data) != data.length || !inflater.finished()) {
        throw new DataFormatException("the stated size is wrong");
      }
    } finally {
      inflater.end();
    }
    return data;
  }

  private void readElements(Osmformat.PrimitiveBlock elements) {
    List<String> strings =
        elements.getStringtable().getSList().stream().map(text -> text.toStringUtf8()).toList();
    for (Osmformat.PrimitiveGroup group : elements.getPrimitivegroupList()) {
      if (handler.wantsNodes()) {
        for (Osmformat.Node node : group.getNodesList()) {
          Map<String, String> tags = tags(strings, node.getKeysList(), node.getValsList());
          node(elements, node.getId(), node.getLat(), node.getLon(), tags);
        }
        readDense(elements, strings, group.getDense());
        continue;
      }
      for (Osmformat.Way way : group.getWaysList()) {
        List<Long> nodes = new ArrayList<>();
        long id = 0;
        for (long step : way.getRefsList()) {
          id += step;
          nodes.add(id);
        }
        handler.way(way.getId(), nodes, tags(strings, way.getKeysList(), way.getValsList()));
      }
    }
  }

  /** Each number is the step from the node before, and a 0 ends each node's tags. */
  private void readDense(
      Osmformat.PrimitiveBlock elements, List<String> strings, Osmformat.DenseNodes dense) {
    long id = 0;
    long latitude = 0;
    long longitude = 0;
    int next = 0;
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < dense.getIdCount(); i++, next++) {
      id += dense.getId(i);
      latitude += dense.getLat(i);
      longitude += dense.getLon(i);
      tags.clear();
      for (; next < dense.getKeysValsCount() && dense.getKeysVals(next) != 0; next += 2) {
        tags.put(strings.get(dense.getKeysVals(next)), strings.get(dense.getKeysVals(next + 1)));
      }
      node(elements, id, latitude, longitude, tags);
    }
  }

  private void node(
      Osmformat.PrimitiveBlock in,
      long id,
      long latitude,
      long longitude,
      Map<String, String> tags) {
    handler.node(
        id,
        (in.getLatOffset() + in.getGranularity() * latitude) / 1e9,
        (in.getLonOffset() + in.getGranularity() * longitude) / 1e9,
        tags);
  }

  private static Map<String, String> tags(
      List<String> strings, List<Integer> keys, List<Integer> values) {
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      tags.put(strings.get(keys.get(i)), strings.get(values.get(i)));
    }
    return tags;
  }

  private BadInputException error(String problem) {
    return new BadInputException(file, "block " + block, problem);
  }
}
