package lineside.app.sensors;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A serial port, to which nothing is written. */
final class SerialWire implements Wire {
  private static final String MISSING =
      "there is no such port; plug the receiver in, or find it in /dev/serial/by-id";

  private final SerialPort port;

  SerialWire(GnssSource.Serial source) throws IOException {
    try {
      port = SerialPort.getCommPort(device(source.port()));
    } catch (SerialPortInvalidPortException e) {
      throw new IOException(MISSING, e);
    } catch (LinkageError e) {
      throw new IOException(
          "the serial library does not load; let the temporary folder hold programs, or use gpsd",
          e);
    }
    port.setComPortParameters(source.baud(), 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, WAIT_MS, 0);
    if (!port.openPort()) {
      throw new IOException(
          "it cannot be opened (error "
              + port.getLastErrorCode()
              + "); check that it is a serial port, and that gpsd or ModemManager does not hold it");
    }
  }

  /** For a path that is missing, the library would open a namesake in /dev. */
  private static String device(String name) throws IOException {
    if (name.matches("COM\\d+")) {
      return name;
    }
    Path path = Path.of("/dev").resolve(name);
    if (!Files.exists(path)) {
      throw new IOException(MISSING);
    }
    if (!Files.isReadable(path) || !Files.isWritable(path)) {
      throw new IOException("permission denied; add this user to the group dialout");
    }
    return path.toRealPath().toString();
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    int length = port.readBytes(buffer, buffer.length);
    if (length < 0 || (length == 0 && port.bytesAvailable() < 0)) {
      throw new IOException("the port is gone; plug the receiver in again");
    }
    return length;
  }

  @Override
  public String silenceMend() {
    return "check the receiver's power and cable, and that it sends NMEA on this port";
  }

  @Override
  public void close() {
    port.closePort();
  }
}
