package lineside.app.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;

/**
 * A UDP socket. A thread of its own only stamps and queues what comes, because a time taken at the
 * next cycle would make a measurement look newer than it is.
 */
final class UdpCarrier implements Carrier {
  static final int INBOX = 512;
  private static final int SOCKET_BUFFER_BYTES = 1 << 20;

  private final DatagramChannel channel;
  private final Selector selector;
  private final int port;
  private final BlockingQueue<Arrival> inbox = new ArrayBlockingQueue<>(INBOX);
  private final AtomicLong overflowed = new AtomicLong();

  private UdpCarrier(DatagramChannel channel) throws IOException {
    this.channel = channel;
    port = ((InetSocketAddress) channel.getLocalAddress()).getPort();
    selector = Selector.open();
    channel.register(selector, SelectionKey.OP_READ);
  }

  static UdpCarrier open(InetSocketAddress local, Purpose purpose, DoubleSupplier clock)
      throws IOException {
    DatagramChannel channel = DatagramChannel.open();
    try {
      channel.setOption(StandardSocketOptions.SO_RCVBUF, SOCKET_BUFFER_BYTES);
      channel.setOption(StandardSocketOptions.SO_SNDBUF, SOCKET_BUFFER_BYTES);
      channel.bind(local).configureBlocking(false);
      var carrier = new UdpCarrier(channel);
      var reader =
          new Thread(() -> carrier.read(purpose.maxBytes, clock), "link-" + purpose.label());
      reader.setDaemon(true);
      reader.start();
      return carrier;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  @Override
  public boolean send(InetSocketAddress to, byte[] datagram) {
    try {
      return channel.send(ByteBuffer.wrap(datagram), to) > 0;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public List<Arrival> drain() {
    List<Arrival> all = new ArrayList<>();
    inbox.drainTo(all);
    return all;
  }

  @Override
  public long overflowed() {
    return overflowed.get();
  }

  @Override
  public int port() {
    return port;
  }

  @Override
  public void close() {
    try (channel) {
      selector.close();
    } catch (IOException e) {
      throw new IllegalStateException("UDP port " + port + " would not close", e);
    }
  }

  private void read(int maxBytes, DoubleSupplier clock) {
    // One byte more than is allowed shows that a datagram was too long.
    ByteBuffer buffer = ByteBuffer.allocate(maxBytes + 1);
    while (channel.isOpen()) {
      try {
        selector.select();
        selector.selectedKeys().clear();
        while (channel.receive(buffer.clear()) instanceof InetSocketAddress from) {
          queue(
              new Arrival(
                  from, clock.getAsDouble(), Arrays.copyOf(buffer.array(), buffer.position())));
        }
      } catch (ClosedSelectorException e) {
        return;
      } catch (IOException e) {
        // Some systems report an earlier send's failure here; the socket still works.
      }
    }
  }

  /** The newest wins. */
  private void queue(Arrival arrival) {
    while (!inbox.offer(arrival)) {
      if (inbox.poll() != null) {
        overflowed.incrementAndGet();
      }
    }
  }
}
