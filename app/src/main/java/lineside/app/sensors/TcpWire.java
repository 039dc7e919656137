package lineside.app.sensors;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import lineside.app.link.Address;

/** A connection to a server of NMEA, or to gpsd. */
final class TcpWire implements Wire {
  private static final int CONNECT_MS = 2000;

  private final Socket socket = new Socket(Proxy.NO_PROXY);

  TcpWire(Address address, String greeting) throws IOException {
    try {
      socket.connect(new InetSocketAddress(address.host(), address.port()), CONNECT_MS);
      socket.setSoTimeout(WAIT_MS);
      socket.getOutputStream().write(greeting.getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      socket.close();
      throw new IOException(
          e instanceof UnknownHostException
              ? "the host is not known; check its name, or give its IP address"
              : "cannot connect (" + e.getMessage() + "); check the address, and that it runs",
          e);
    }
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    int length;
    try {
      length = socket.getInputStream().read(buffer);
    } catch (SocketTimeoutException e) {
      return 0;
    } catch (IOException e) {
      throw new IOException("the connection broke (" + e.getMessage() + "); check the network", e);
    }
    if (length < 0) {
      throw new IOException("it closed the connection; check that it runs and takes more clients");
    }
    return length;
  }

  @Override
  public String silenceMend() {
    return "check the network, and that a receiver is attached at the other end";
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
