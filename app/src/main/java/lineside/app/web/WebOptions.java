package lineside.app.web;

import java.util.List;
import java.util.Optional;
import lineside.app.link.Address;
import lineside.app.link.Key;
import lineside.etcs.obu.train.TrainData;
import lineside.files.BadInputException;

/**
 * Where the page is served, and to whom.
 *
 * @param hostNames the names under which browsers reach it, beside IP addresses, "localhost" and
 *     the address's own host
 * @param train what the entry of train data starts from
 */
public record WebOptions(
    Address address, Optional<Key> key, List<String> hostNames, String title, TrainData train) {

  /** The port that the page has unless the user names another. */
  public static final int DEFAULT_PORT = 4700;

  /** Refuses, with a {@link BadInputException}, to be reached from elsewhere without a key. */
  public WebOptions {
    hostNames = List.copyOf(hostNames);
    address.requireAllowed(key);
    if (key.isEmpty() && !hostNames.isEmpty()) {
      throw new BadInputException(
          "the host name "
              + hostNames.get(0)
              + " opens the page to other computers; give a key file");
    }
  }

  /** On loopback, without a key. Port 0 lets the system choose. */
  public static WebOptions local(int port, String title, TrainData train) {
    return new WebOptions(Address.loopback(port), Optional.empty(), List.of(), title, train);
  }
}
