package lineside.app.sensors;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.Optional;

/** Plain datagrams on loopback. */
final class UdpWire implements Wire {
  private final DatagramSocket socket;

  UdpWire(GnssSource.Udp source) throws IOException {
    try {
      socket = new DatagramSocket(source.address().resolve(Optional.empty()));
    } catch (SocketException e) {
      throw new IOException("cannot listen (" + e.getMessage() + "); choose another port", e);
    }
    socket.setSoTimeout(WAIT_MS);
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    var datagram = new DatagramPacket(buffer, buffer.length - 1);
    try {
      socket.receive(datagram);
    } catch (SocketTimeoutException e) {
      return 0;
    }
    return Lines.endSentence(buffer, datagram.getLength());
  }

  @Override
  public boolean reopensOnSilence() {
    return false;
  }

  @Override
  public String silenceMend() {
    return "have NMEA sent to UDP port " + port() + " on loopback";
  }

  @Override
  public int port() {
    return socket.getLocalPort();
  }

  @Override
  public void close() {
    socket.close();
  }
}
