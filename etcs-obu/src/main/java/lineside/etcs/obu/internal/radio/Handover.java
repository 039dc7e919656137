package lineside.etcs.obu.internal.radio;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.obu.internal.filter.TransitionBuffer;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;

/**
 * An order to change to another RBC at a border, and how far the train has crossed it (3.15.1.3).
 */
public final class Handover {
  private final Optional<Peer> handingOver;
  private final Contact accepting;
  private final Set<Crossing> crossed = EnumSet.noneOf(Crossing.class);
  private final TransitionBuffer buffer = new TransitionBuffer();
  private Location border;

  /** The parts of the train, in the order in which they cross. */
  public enum Crossing {
    MAX_SAFE_FRONT,
    ESTIMATED_FRONT,
    MIN_SAFE_REAR
  }

  /** A handover that has just been ordered. */
  public Handover(Optional<Peer> handingOver, Contact accepting, Location border) {
    this.handingOver = handingOver;
    this.accepting = accepting;
    this.border = border;
  }

  public Optional<Peer> handingOver() {
    return handingOver;
  }

  public Contact accepting() {
    return accepting;
  }

  public Location border() {
    return border;
  }

  /** What the accepting RBC sends before it supervises the train (4.8.5.2). */
  public TransitionBuffer buffer() {
    return buffer;
  }

  /** The order has been given again. */
  public void moveBorder(Location to) {
    border = to;
  }

  /** Whether this part of the train is over the border. */
  public boolean hasCrossed(Crossing part) {
    return crossed.contains(part);
  }

  /** The parts that have crossed since the last call. */
  public List<Crossing> advance(Front front, double trainLengthM) {
    List<Crossing> now = new ArrayList<>();
    for (Crossing part : Crossing.values()) {
      boolean over =
          switch (part) {
            case MAX_SAFE_FRONT -> front.maxSafeM() >= border.againstMaxM();
            case ESTIMATED_FRONT -> front.estimatedM() >= border.estimatedM();
            case MIN_SAFE_REAR -> border.isPassedBy(front.minSafeM() - trainLengthM);
          };
      if (over && crossed.add(part)) {
        now.add(part);
      }
    }
    return now;
  }
}
