package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_INFILL;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.Q_INFILL;
import static lineside.etcs.language.Variable.Q_RIU;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.linking.LinkingChain;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import org.jspecify.annotations.Nullable;

/**
 * The radio infill area that the train is in, and the orders that wait for their places (3.9.3).
 */
public final class InfillAreas {
  private final List<Order> orders = new ArrayList<>();
  private @Nullable Order current;
  private @Nullable Session told;
  private boolean signalWasAnnounced;

  private record Order(boolean establish, Contact contact, Location at, GroupId signal) {}

  /** Takes packet 133. */
  public void order(Packet packet, Location origin) {
    Order order =
        new Order(
            packet.flag(Q_RIU),
            Contact.in(packet),
            origin.plus(packet.metres(D_INFILL)),
            packet.split(NID_C).get(1).group(0));
    orders.removeIf(
        old -> old.establish() == order.establish() && old.contact().equals(order.contact()));
    orders.add(order);
  }

  /** 4.10. */
  public void clear() {
    orders.clear();
    current = null;
  }

  /** A.3.4. */
  public void deleteBeyond(Location limit) {
    orders.removeIf(order -> order.at().isBeyond(limit));
  }

  /** The unit of the present area. */
  public Optional<Peer> unit() {
    return Optional.ofNullable(current).map(order -> order.contact().peer());
  }

  /** Carries out the orders whose places have been reached (3.9.3.5, 3.9.3.16). */
  public void advance(Front front, Sessions sessions) {
    List<Order> reached =
        orders.stream().filter(order -> front.estimatedM() >= order.at().estimatedM()).toList();
    orders.removeAll(reached);
    for (Order order : reached) {
      Peer named = order.contact().peer();
      if (!order.establish()) {
        sessions.terminate(named::equals);
      } else if (sessions.terminals().isRegistered()) { // 3.5.6.7
        sessions.terminate(peer -> !peer.isRbc() && !peer.equals(named));
        sessions.open(order.contact(), Session.Attempts.UNLIMITED);
        current = order;
        told = null;
        signalWasAnnounced = false;
      }
    }
  }

  /**
   * Tells the unit that the train has entered its area, or has read or missed the signal
   * (3.9.3.10).
   */
  public void inform(
      Sessions sessions,
      LinkingChain linking,
      Optional<GroupId> lrbg,
      BiConsumer<Session, Outgoing> sender) {
    Order area = current;
    if (area == null) {
      return;
    }
    boolean announced = linking.find(area.signal()).isPresent();
    boolean left = lrbg.equals(Optional.of(area.signal())) || (signalWasAnnounced && !announced);
    signalWasAnnounced = announced;
    Session session =
        sessions.find(area.contact().peer()).filter(Session::isEstablished).orElse(null);
    if (session != null && (left || !session.equals(told))) {
      told = session;
      sender.accept(
          session,
          Outgoing.of(TrainMessage.INFILL_REQUEST)
              .with(NID_C, area.signal().nidC())
              .with(NID_BG, area.signal().nidBg())
              .with(Q_INFILL, left ? 1 : 0));
    }
    if (left) {
      current = null;
    }
  }
}
