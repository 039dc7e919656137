package lineside.app.sensors;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.app.link.Address;
import lineside.files.BadInputException;

/** Where live positions come from. */
public sealed interface GnssSource {
  /**
   * Reads {@code /dev/ttyUSB0?baud=115200}, {@code serial:PORT}, {@code tcp://HOST:PORT}, {@code
   * udp://PORT}, {@code link://HOST:PORT}, {@code gpsd://HOST:PORT}, or a log's name. It opens
   * nothing.
   *
   * @param base the folder that a relative file name starts from
   */
  static GnssSource parse(String text, Path base) {
    String source = text.strip();
    Matcher url =
        Pattern.compile("(?is)(serial|tcp|udp|link|gpsd|file|[a-z][\\w+]+(?=:/)):(?://)?(.*)")
            .matcher(source);
    try {
      if (url.matches()) {
        return parse(url.group(1).toLowerCase(Locale.ROOT), url.group(2), base);
      }
      if (source.matches("/dev/(?!shm/).*|COM\\d+(\\?.*)?")) {
        return Serial.parse(source);
      }
      return source.equals("gpsd") ? parse("gpsd", "", base) : parse("file", source, base);
    } catch (InvalidPathException e) {
      throw unknown();
    }
  }

  private static GnssSource parse(String scheme, String rest, Path base) {
    if (rest.contains("@") && !scheme.equals("file")) {
      throw new BadInputException("a GNSS source takes no user or password; write HOST:PORT");
    }
    if (rest.isEmpty() && !scheme.equals("gpsd")) {
      throw unknown();
    }
    return switch (scheme) {
      case "serial" -> Serial.parse(rest);
      case "tcp" -> new Tcp(Address.parse(rest));
      case "udp" -> new Udp(Address.parse(rest));
      case "link" -> new Link(Address.parse(rest));
      case "gpsd" ->
          new Gpsd(Address.parse(rest.matches("(.*:)?\\d+") ? rest : rest + ":" + Gpsd.USUAL_PORT));
      case "file" -> new Log(base.resolve(rest), Optional.empty());
      default -> throw unknown();
    };
  }

  private static BadInputException unknown() {
    return new BadInputException(
        "this is no GNSS source; write /dev/ttyUSB0?baud=9600, tcp://HOST:PORT, udp://PORT,"
            + " link://HOST:PORT, gpsd://HOST, or the name of a log");
  }

  /** NMEA on a serial port, with 8 data bits, no parity and one stop bit. */
  record Serial(String port, int baud) implements GnssSource {
    private static final int USUAL_BAUD = 9600;
    private static final Pattern FORM = Pattern.compile("([^?\\x00]+)(?:\\?baud=([1-9]\\d{2,6}))?");

    private static Serial parse(String text) {
      Matcher form = FORM.matcher(text);
      if (!form.matches()) {
        throw new BadInputException(
            "'" + text + "' is no serial port; write it like /dev/ttyUSB0?baud=115200");
      }
      return new Serial(
          form.group(1), form.group(2) == null ? USUAL_BAUD : Integer.parseInt(form.group(2)));
    }

    @Override
    public String toString() {
      return port + "?baud=" + baud;
    }
  }

  /** NMEA from a TCP server. */
  record Tcp(Address address) implements GnssSource {
    @Override
    public String toString() {
      return "tcp://" + address;
    }
  }

  /** Plain NMEA datagrams. Whoever can send one moves the train, so only loopback is allowed. */
  record Udp(Address address) implements GnssSource {
    /** Refuses any other address. */
    public Udp {
      if (!address.isLoopback()) {
        throw new BadInputException(
            "plain NMEA datagrams cannot be authenticated, so they are taken only on loopback;"
                + " for "
                + address
                + " use link:// with a key, or fetch the NMEA by tcp://");
      }
    }

    @Override
    public String toString() {
      return "udp://" + address;
    }
  }

  /** NMEA in the datagrams of a link, which beyond loopback needs the key. */
  record Link(Address address) implements GnssSource {
    @Override
    public String toString() {
      return "link://" + address;
    }
  }

  /** A gpsd. */
  record Gpsd(Address address) implements GnssSource {
    private static final int USUAL_PORT = 2947;

    @Override
    public String toString() {
      return "gpsd://" + address;
    }
  }

  /**
   * An NMEA, GPX or CSV log, played in real time.
   *
   * @param origin the log's instant that is due at the playback's start; by default its first fix
   */
  record Log(Path path, Optional<Instant> origin) implements GnssSource {
    @Override
    public String toString() {
      return path.toString();
    }
  }
}
