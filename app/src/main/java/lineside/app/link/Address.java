package lineside.app.link;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.BadInputException;

/**
 * A host and port as the user wrote them. Nothing is looked up until {@link #resolve}.
 *
 * @param port 0 lets the system choose one to listen on
 */
public record Address(String host, int port) {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int MAX_PORT = 0xFFFF;
  private static final Pattern FORM =
      Pattern.compile("(?:(?:\\[([0-9A-Fa-f:.]+(?:%[\\w.-]+)?)]|([\\w.-]+))?:)?(\\d{1,5})");

  /** Only what is loopback by its spelling: a name could point anywhere tomorrow. */
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile(
          "(?i)localhost|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}|::1|(0{1,4}:){7}0{0,3}1");

  /** This port on loopback. */
  public static Address loopback(int port) {
    return new Address(LOOPBACK, port);
  }

  /** Reads {@code PORT} (on loopback), {@code HOST:PORT} or {@code [IPV6]:PORT}. */
  public static Address parse(String text) {
    Matcher form = FORM.matcher(text.strip().replaceFirst("(?i)^udp://", ""));
    if (!form.matches() || Integer.parseInt(form.group(3)) > MAX_PORT) {
      throw new BadInputException(
          "'"
              + text
              + "' is no address; write PORT, HOST:PORT or [IPV6]:PORT, with a port up to "
              + MAX_PORT);
    }
    String host = form.group(1) != null ? form.group(1) : form.group(2);
    return new Address(host == null ? LOOPBACK : host, Integer.parseInt(form.group(3)));
  }

  /** Whether only this computer can be meant. */
  public boolean isLoopback() {
    return LOOPBACK_HOST.matcher(host).matches();
  }

  /** Refuses any address but loopback unless there is a key. It touches no network. */
  public void requireAllowed(Optional<Key> key) {
    if (key.isEmpty() && !isLoopback()) {
      throw new BadInputException(
          this
              + " is not a loopback address, so it needs a key; give a key file, or use "
              + loopback(port));
    }
  }

  /** The socket address, if it {@linkplain #requireAllowed is allowed}. */
  public InetSocketAddress resolve(Optional<Key> key) {
    requireAllowed(key);
    try {
      return new InetSocketAddress(
          InetAddress.getByName(host.equalsIgnoreCase("localhost") ? LOOPBACK : host), port);
    } catch (UnknownHostException e) {
      throw new BadInputException(
          this + ": the host is not known; check its name, or give its IP address");
    }
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
