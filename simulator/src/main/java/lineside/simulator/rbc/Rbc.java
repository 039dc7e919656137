package lineside.simulator.rbc;

import static lineside.etcs.language.Variable.D_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.D_TAFDISPLAY;
import static lineside.etcs.language.Variable.L_TAFDISPLAY;
import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.M_ACK;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_ENGINE;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_PRVLRBG;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.Q_MARQSTREASON;
import static lineside.etcs.language.Variable.Q_ORIENTATION;
import static lineside.etcs.language.Variable.Q_STATUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.Values;
import lineside.etcs.language.Variable;

/**
 * A radio block centre for one route. It gives each train an authority up to where the signaller
 * has cleared the route or to the rear of the train ahead, and renews it when that place moves.
 */
public final class Rbc implements RadioStation {
  private static final double KEEP_ALIVE_S = 5;
  private static final double REPEAT_S = 5;
  private static final int STAFF_RESPONSIBLE_M = 1000;
  private static final int STOP_REJECTED = 3;

  private final int nidC;
  private final int nidRbc;
  private final RbcLine line;
  private final Map<Integer, KnownTrain> trains = new TreeMap<>();
  private Optional<Border> entry = Optional.empty();
  private Optional<Border> exit = Optional.empty();
  private double clearedM = Double.NEGATIVE_INFINITY;
  private double onSightFromM = Double.POSITIVE_INFINITY;
  private double onSightToM = Double.NEGATIVE_INFINITY;

  /** An RBC whose route is not yet cleared. */
  public Rbc(int nidC, int nidRbc, RbcLine line) {
    this.nidC = nidC;
    this.nidRbc = nidRbc;
    this.line = line;
  }

  /** Announces level 2 or 3 to the trains that call from another level. */
  public Rbc enteredAt(Border.ToLevel border) {
    entry = Optional.of(border);
    return this;
  }

  /** Announces this border, and lets go of the trains whose rear end has passed it. */
  public Rbc leftAt(Border border) {
    exit = Optional.of(border);
    return this;
  }

  /**
   * Clears the route up to a place. A nearer place than before shortens authorities without asking.
   */
  public Rbc clearTo(double placeM) {
    clearedM = placeM;
    return this;
  }

  /** Makes a stretch On Sight in the authorities that are sent from now on. */
  public Rbc onSight(double fromM, double toM) {
    onSightFromM = fromM;
    onSightToM = toM;
    return this;
  }

  /** Whether it is in session with a train, as the signaller's commands need. */
  public boolean talksTo(int nidEngine) {
    KnownTrain train = trains.get(nidEngine);
    return train != null && train.call.isOpen();
  }

  /** Trips a train (3.10.2.3). */
  public void stop(int nidEngine, int nidEm) {
    KnownTrain train = known(nidEngine);
    train.stops.add(nidEm);
    train.revocations.remove(nidEm);
    train.call.say(16, new Values().set(NID_EM, nidEm));
  }

  /** Stops a train at a place, unless it has passed it (3.10.2.2). */
  public void stopAt(int nidEngine, int nidEm, double placeM) {
    KnownTrain train = known(nidEngine);
    Values header = towards(train, D_EMERGENCYSTOP, placeM).set(NID_EM, nidEm);
    train.stops.add(nidEm);
    train.call.say(15, header);
  }

  /** Revokes an emergency stop (3.10.3). A train in Trip would reject that, so it is told after. */
  public void revoke(int nidEngine, int nidEm) {
    KnownTrain train = known(nidEngine);
    if (train.mode.equals("TR")) {
      train.revocations.add(nidEm);
    } else {
      revokeNow(train, nidEm);
    }
  }

  private static void revokeNow(KnownTrain train, int nidEm) {
    train.stops.remove(nidEm);
    train.grantedM = Double.NaN;
    train.call.say(18, new Values().set(NID_EM, nidEm));
  }

  /**
   * Asks a train to give back the route beyond a place, which is cancelled if it agrees (3.8.6).
   */
  public void askToShorten(int nidEngine, double placeM) {
    KnownTrain train = known(nidEngine);
    train.call.say(9, new Values(), RbcLine.authority(lrbgOf(train), placeM));
    train.proposedM = placeM;
  }

  /** Asks whether the track is free over the On Sight stretch, which is lifted if so (3.15.5). */
  public void askTrackAheadFree(int nidEngine, double fromM, double lengthM) {
    KnownTrain train = known(nidEngine);
    train.call.say(34, towards(train, D_TAFDISPLAY, fromM).metres(L_TAFDISPLAY, lengthM));
  }

  @Override
  public void receive(double timeS, Bits bits) {
    RadioMessage message = Call.read(bits).orElse(null);
    if (message == null) {
      return;
    }
    int engine = message.get(NID_ENGINE);
    KnownTrain train = trains.computeIfAbsent(engine, unused -> new KnownTrain());
    if (train.call.hear(timeS, message)) {
      message.packet(11).ifPresent(data -> train.lengthM = data.metres(L_TRAIN));
      message.packet(0).or(() -> message.packet(1)).ifPresent(report -> follow(train, report));
      answer(train, message);
    }
  }

  @Override
  public List<Bits> transmit(double timeS, int nidEngine) {
    KnownTrain train = trains.get(nidEngine);
    if (train == null) {
      return List.of();
    }
    if (train.takesAuthority()
        && !hasLeft(train)
        && (train.inRbcLevel || (entry.isPresent() && !train.wasInRbcLevel))) {
      authorise(timeS, train);
    }
    if (train.call.isOpen() && train.call.silentForS(timeS) >= KEEP_ALIVE_S) { // 3.16.3.4.7
      train.call.say(24, new Values());
    }
    return train.call.flush(timeS);
  }

  private void follow(KnownTrain train, Packet report) {
    train.locate(report, line);
    if (report.number() == 1) { // 3.4.2.3.3.6
      line.find(report.get(NID_LRBG))
          .ifPresent(
              group ->
                  line.find(report.get(NID_PRVLRBG))
                      .ifPresent(
                          before ->
                              train.call.say(
                                  45,
                                  new Values()
                                      .set(
                                          Q_ORIENTATION,
                                          group.nominal() == (before.placeM() < group.placeM())))));
    }
    if (Set.of("TR", "PT", "SB", "SR").contains(train.mode)) {
      train.grantedM = Double.NaN;
    }
    train.asksToStart &= train.mode.equals("SB") || train.mode.equals("PT");
    if (train.mode.equals("PT")) {
      train.call.say(6, new Values());
      train.revocations.forEach(nidEm -> revokeNow(train, nidEm));
      train.revocations.clear();
    }
    if (hasLeft(train) || train.mode.equals("SH")) {
      release(train);
    }
  }

  private void answer(KnownTrain train, RadioMessage message) {
    Call call = train.call;
    switch (message.number()) {
      case 159 -> {
        train.lengthM = Double.NaN;
        train.wasInRbcLevel = false;
      }
      case 157 -> {
        if (message.get(Q_STATUS) != 1) {
          call.say(41, new Values());
        }
      }
      case 129 -> {
        call.answer(message, 8);
        call.say(24, new Values(), Orders.parameters());
        train.grantedM = Double.NaN;
      }
      case 132 -> request(train, message);
      case 130 -> call.answer(message, 28);
      case 146 -> train.unacknowledgedSinceS = Double.POSITIVE_INFINITY;
      case 137 ->
          clearedM = Double.isNaN(train.proposedM) ? clearedM : Math.min(clearedM, train.proposedM);
      case 147 -> {
        if (message.get(Q_EMERGENCYSTOP) == STOP_REJECTED) {
          train.stops.remove(message.get(NID_EM));
        }
      }
      case 149 -> {
        onSight(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        train.grantedM = Double.NaN;
      }
      case 150 -> release(train);
      default -> {}
    }
  }

  private void request(KnownTrain train, RadioMessage message) {
    boolean start = (message.get(Q_MARQSTREASON) & 1) != 0;
    train.grantedM = Double.NaN;
    train.asksToStart |= start;
    if (start && train.lrbg.isEmpty()) {
      train.call.say(2, new Values().set(D_SR, STAFF_RESPONSIBLE_M));
    }
  }

  private void authorise(double timeS, KnownTrain train) {
    RbcLine.Group from = lrbgOf(train);
    double endM = Math.min(clearedM, line.reachM(from));
    for (KnownTrain other : trains.values()) {
      boolean gone = hasLeft(other) && !other.call.isOpen();
      if (other.frontM > train.frontM && !gone && !Double.isNaN(other.rearM)) {
        endM = Math.min(endM, other.rearM);
      }
    }
    boolean repeat = timeS - train.unacknowledgedSinceS >= REPEAT_S;
    if ((endM == train.grantedM && !repeat)
        || (Double.isNaN(train.grantedM) && endM <= train.frontM)) {
      return;
    }
    List<Packet> packets = new ArrayList<>(List.of(RbcLine.authority(from, endM)));
    packets.addAll(line.description(from, endM));
    if (onSightFromM < endM && onSightToM > train.minSafeFrontM) {
      double startM = Math.max(onSightFromM, from.placeM());
      packets.add(Orders.onSight(startM - from.placeM(), Math.min(onSightToM, endM) - startM));
    }
    Border border = (train.inRbcLevel ? exit : entry).orElse(null);
    if (border != null && border.placeM() <= endM) {
      packets.add(Orders.announce(border, from.placeM()));
    }
    train.call.say(3, new Values().set(M_ACK, 1), packets.toArray(Packet[]::new));
    train.grantedM = endM;
    train.unacknowledgedSinceS = timeS;
  }

  /** Past the exit with its rear end, or out of the level by its driver's choice. */
  private boolean hasLeft(KnownTrain train) {
    boolean pastExit =
        exit.filter(border -> train.minSafeFrontM - train.lengthM >= border.placeM() - 1)
            .isPresent();
    boolean beforeExit = exit.filter(border -> train.frontM >= border.placeM() - 1).isEmpty();
    return pastExit || (beforeExit && train.wasInRbcLevel && !train.inRbcLevel);
  }

  private void release(KnownTrain train) {
    train.call.say(24, new Values(), Orders.terminate(nidC, nidRbc));
  }

  private static Values towards(KnownTrain train, Variable distance, double placeM) {
    return new Values()
        .set(D_REF, 0)
        .set(Q_DIR, train.call.facing())
        .metres(distance, Math.max(0, placeM - lrbgOf(train).placeM()));
  }

  private static RbcLine.Group lrbgOf(KnownTrain train) {
    return train.lrbg.orElseThrow(
        () -> new IllegalStateException("the train has not reported a place on this route"));
  }

  private KnownTrain known(int nidEngine) {
    KnownTrain train = trains.get(nidEngine);
    if (train == null || !train.call.isOpen()) {
      throw new IllegalStateException("no session with engine " + nidEngine);
    }
    return train;
  }
}
