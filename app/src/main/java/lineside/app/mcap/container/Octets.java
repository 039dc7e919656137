package lineside.app.mcap.container;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Bytes in MCAP's serialization, which is little-endian. */
final class Octets extends ByteArrayOutputStream {
  Octets u8(int value) {
    write(value);
    return this;
  }

  Octets u16(int value) {
    return u8(value).u8(value >> 8);
  }

  Octets u32(long value) {
    return u16((int) value).u16((int) (value >> 16));
  }

  Octets u64(long value) {
    return u32(value).u32(value >> 32);
  }

  Octets raw(byte[] bytes) {
    writeBytes(bytes);
    return this;
  }

  Octets raw(Octets other) {
    write(other.buf, 0, other.count);
    return this;
  }

  /** An array or a map, after its length in bytes. */
  Octets sized(Octets items) {
    return u32(items.count).raw(items);
  }

  Octets text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return u32(bytes.length).raw(bytes);
  }

  Octets texts(Map<String, String> map) {
    var pairs = new Octets();
    new TreeMap<>(map).forEach((key, value) -> pairs.text(key).text(value));
    return sized(pairs);
  }

  Octets record(int opcode, Octets content) {
    return u8(opcode).u64(content.count).raw(content);
  }

  ByteBuffer view() {
    return ByteBuffer.wrap(buf, 0, count);
  }

  long crc() {
    var crc = new CRC32();
    crc.update(view());
    return crc.getValue();
  }
}
