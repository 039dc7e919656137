package lineside.app.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;

/** A seeded network in memory, between boxes whose clocks differ in origin and in rate. */
public final class Network {
  /** A datagram under way. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Packet(int from, int to, double dueS, byte[] bytes) {
    private static final int HEADER_BYTES = 45;

    /** 1 and 2 are the vehicle link's, 3 and 4 PER's, 5 and 6 the on-board's. */
    public int channel() {
      return bytes[3];
    }

    public byte[] payload() {
      return Arrays.copyOfRange(bytes, HEADER_BYTES, bytes.length - trailerBytes());
    }

    /** As someone without the key can change it: all is right but a signature, if it has one. */
    public Packet with(byte[] payload) {
      return withBytes(
          ByteBuffer.allocate(HEADER_BYTES + payload.length + trailerBytes())
              .put(bytes, 0, HEADER_BYTES)
              .put(payload)
              .put(bytes, bytes.length - trailerBytes(), trailerBytes())
              .array());
    }

    /** With other bytes, and their checksum. */
    public Packet withBytes(byte[] changed) {
      CRC32 crc = new CRC32();
      crc.update(changed, 0, changed.length - 4);
      ByteBuffer.wrap(changed).putInt(changed.length - 4, (int) crc.getValue());
      return new Packet(from, to, dueS, changed);
    }

    /** As a sender makes it that has never heard the receiver. */
    public Packet withoutEcho() {
      byte[] changed = bytes.clone();
      Arrays.fill(changed, HEADER_BYTES - 16, HEADER_BYTES, (byte) 0);
      return withBytes(changed);
    }

    public Packet later(double seconds) {
      return new Packet(from, to, dueS + seconds, bytes);
    }

    private int trailerBytes() {
      return 4 + Key.SIGNATURE_BYTES * bytes[4];
    }
  }

  /** A computer. */
  public final class Box {
    private double originS;
    private final double rate;

    private Box(double originS, double rate) {
      this.originS = originS;
      this.rate = rate;
    }

    public double nowS() {
      return at(nowS);
    }

    /** Its clock has not counted these seconds. */
    public void pause(double seconds) {
      originS -= seconds;
    }

    /** Its clock at a true time. */
    public double at(double trueS) {
      return originS + rate * trueS;
    }

    public Endpoint listen(Purpose purpose, Optional<Key> key) {
      return new Endpoint(
          purpose, new Plug(port(purpose), this), Optional.empty(), key, this::nowS);
    }

    public Endpoint call(Purpose purpose, Optional<Key> key) {
      return new Endpoint(
          purpose,
          new Plug(++lastPort, this),
          Optional.of(address(port(purpose))),
          key,
          this::nowS);
    }
  }

  private final Random random;
  private final List<Packet> underWay = new ArrayList<>();
  private final List<Packet> log = new ArrayList<>();
  private Function<Packet, List<Packet>> way = List::of;
  private double nowS;
  private int lastPort = 50_000;

  public Network(long seed) {
    random = new Random(seed);
  }

  /** A key that is made from a word, in a file of this folder. */
  public static Optional<Key> key(Path folder, String word) {
    try {
      return Optional.of(
          Key.read(
              Files.writeString(
                  folder.resolve(word + ".key"), word + "-0123456789abcdefghijklmnopqrstuv\n")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static int port(Purpose purpose) {
    return 4701 + purpose.ordinal();
  }

  public Box box(double originS, double rate) {
    return new Box(originS, rate);
  }

  public double nowS() {
    return nowS;
  }

  public void advance(double seconds) {
    nowS += seconds;
  }

  public void advanceTo(double timeS) {
    nowS = timeS;
  }

  /** What becomes of each datagram from now on. */
  public void carry(Function<Packet, List<Packet>> next) {
    way = next;
  }

  public void change(UnaryOperator<Packet> change) {
    carry(packet -> List.of(change.apply(packet)));
  }

  public void cut(int... channels) {
    carry(
        packet ->
            Arrays.stream(channels).anyMatch(it -> it == packet.channel())
                ? List.of()
                : List.of(packet));
  }

  public void mend() {
    carry(List::of);
  }

  /** Loses this share; repeats, damages and holds back 5 % each, and delays all by up to 80 ms. */
  public void spoil(double lost) {
    carry(
        packet -> {
          double lot = random.nextDouble() - lost;
          Packet delayed = packet.later(0.08 * random.nextDouble());
          if (lot < 0) {
            return List.of();
          }
          if (lot < 0.05) {
            return List.of(delayed, delayed.later(0.1));
          }
          if (lot < 0.1) {
            byte[] bytes = packet.bytes().clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            return List.of(new Packet(packet.from(), packet.to(), delayed.dueS(), bytes));
          }
          return List.of(lot < 0.15 ? delayed.later(0.7) : delayed);
        });
  }

  /** Everything that was sent, as it was sent. */
  public List<Packet> log() {
    return List.copyOf(log);
  }

  public Packet last() {
    return log.get(log.size() - 1);
  }

  /** Delivers bytes now. */
  public void inject(int from, int to, byte[] bytes) {
    underWay.add(new Packet(from, to, nowS, bytes));
  }

  public void replay(Packet packet) {
    inject(packet.from(), packet.to(), packet.bytes());
  }

  private static InetSocketAddress address(int port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }

  private final class Plug implements Carrier {
    private final int port;
    private final Box box;

    Plug(int port, Box box) {
      this.port = port;
      this.box = box;
      underWay.removeIf(it -> it.to() == port && it.dueS() <= nowS);
    }

    @Override
    public boolean send(InetSocketAddress to, byte[] datagram) {
      var packet = new Packet(port, to.getPort(), nowS, datagram);
      log.add(packet);
      underWay.addAll(way.apply(packet));
      return true;
    }

    @Override
    public List<Arrival> drain() {
      List<Packet> due =
          underWay.stream()
              .filter(this::isDue)
              .sorted(Comparator.comparingDouble(Packet::dueS))
              .toList();
      underWay.removeIf(this::isDue);
      return due.stream()
          .map(it -> new Arrival(address(it.from()), box.at(it.dueS()), it.bytes()))
          .toList();
    }

    private boolean isDue(Packet packet) {
      return packet.to() == port && packet.dueS() <= nowS;
    }

    @Override
    public long overflowed() {
      return 0;
    }

    @Override
    public int port() {
      return port;
    }

    @Override
    public void close() {}
  }
}
