package lineside.app.web;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import lineside.app.journal.Entry;
import lineside.app.link.Address;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.dmi.Screen;
import lineside.maps.Route;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;

/**
 * The web page of a run. One thread publishes the cycles and takes the inputs; another may give the
 * pictures. None of their calls waits for a browser.
 */
public final class WebPage implements AutoCloseable {

  private final Address address;
  private final Board board;
  private final Inbox inbox;
  private final CameraFeed camera;
  private final Server server;

  WebPage(
      WebOptions options,
      Supplier<List<Component>> health,
      Supplier<String> metrics,
      LongSupplier clockMs) {
    board = new Board(clockMs);
    inbox = new Inbox(board, options.train());
    camera = new CameraFeed(clockMs);
    server = new Server(options);
    address = new Address(options.address().host(), server.port());
    server.serve(
        new Routes(
            new Origins(options),
            options.key().map(key -> new Login(key, address.port(), clockMs, Instant::now)),
            new StateJson(options.title(), board, inbox, camera, health),
            metrics));
  }

  /**
   * Starts to serve, or throws a {@link BadInputException} if the address cannot be had.
   *
   * @param health is asked from the server's threads, ten times a second for each browser
   * @param metrics Prometheus' text format, asked from the server's threads
   */
  public static WebPage start(
      WebOptions options, Supplier<List<Component>> health, Supplier<String> metrics) {
    long startNs = System.nanoTime();
    return new WebPage(options, health, metrics, () -> (System.nanoTime() - startNs) / 1_000_000);
  }

  /** Where a browser finds it. */
  public String url() {
    return "http://" + address + "/";
  }

  /** The port, which matters where the system chose it. */
  public int port() {
    return address.port();
  }

  /** Publishes a cycle of the whole chain. Every cycle must come, or its events are missed. */
  public void cycle(Cycle cycle, Optional<Screen> screen, Optional<Route> route) {
    board.publish(cycle.timeS(), Optional.of(cycle), screen, route, cycle.events());
  }

  /** Publishes a cycle of a box that has only the on-board, or only PER. */
  public void cycle(double timeS, Optional<Screen> screen, List<RunEvent> events) {
    board.publish(timeS, Optional.empty(), screen, Optional.empty(), events);
  }

  /** What the driver has done. Take it just before the step that it goes into. */
  public List<Entry> inputs() {
    return inbox.drain();
  }

  /** Whether {@link #picture} would take one now. Asking tells the page that there is a camera. */
  public boolean wantsPicture() {
    return camera.wantsPicture();
  }

  /** Offers a picture, which stays the caller's. It is copied only if {@link #wantsPicture}. */
  public void picture(Picture picture, Optional<Observation> seen) {
    camera.offer(picture, seen);
  }

  /** Gives the page the controls of a simulation, set like this. */
  public void offer(Handles handles) {
    inbox.offer(handles);
  }

  /** The controls as the user has set them; empty unless they were {@linkplain #offer offered}. */
  public Optional<Handles> handles() {
    return inbox.handles();
  }

  /** Says that the last cycle still holds, since a simulation's time has not moved on. */
  public void standBy() {
    board.restamp();
  }

  @Override
  public void close() {
    server.close();
    camera.close();
  }
}
