package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_CYCLOC;
import static lineside.etcs.language.Variable.D_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.D_RBCTR;
import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.M_LOC;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.Q_RBC;
import static lineside.etcs.language.Variable.Q_SLEEPSESSION;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_CYCLOC;
import static lineside.etcs.language.Variable.T_CYCRQST;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_MAR;
import static lineside.etcs.language.Variable.T_TIMEOUTRQST;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.obu.Trackside.gradient;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.speeds;
import static lineside.etcs.obu.Trackside.step;

import java.util.stream.Stream;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Trackside;
import lineside.etcs.obu.radio.Peer;

/** What an RBC and its balises say, as a signalling engineer would name it. */
public final class Messages {
  public static final Peer RBC = Peer.rbc(Trackside.COUNTRY, 1);
  public static final Peer NEXT_RBC = Peer.rbc(Trackside.COUNTRY, 2);

  private Messages() {}

  public static Values both() {
    return new Values().direction(Direction.BOTH);
  }

  public static Packet session(Peer rbc, boolean establish) {
    return packet(42, naming(rbc).set(Q_RBC, establish));
  }

  public static Packet handover(Peer rbc, double afterM) {
    return packet(131, naming(rbc).metres(D_RBCTR, afterM));
  }

  public static Values radioMa(double lengthM) {
    return new Values().kmh(V_EMA, 0).set(T_EMA, 1023).metres(L_ENDSECTION, lengthM);
  }

  /** The packets of message 3 over level track that is fit for 160 km/h. */
  public static Packet[] route(double lengthM, Packet... more) {
    return route(radioMa(lengthM), more);
  }

  public static Packet[] route(Values authority, Packet... more) {
    return Stream.concat(
            Stream.of(packet(15, authority), speeds(step(0, 160)), gradient(0)), Stream.of(more))
        .toArray(Packet[]::new);
  }

  public static Values conditionalStop(int nidEm, double afterM) {
    return new Values()
        .set(NID_EM, nidEm)
        .set(D_REF, 0)
        .direction(Direction.NOMINAL)
        .metres(D_EMERGENCYSTOP, afterM);
  }

  public static Values reporting(int everyS, int everyM, int when) {
    return both().set(T_CYCLOC, everyS).set(D_CYCLOC, everyM).set(M_LOC, when);
  }

  public static Packet requesting(int beforeBrakingS, int beforeTimeoutS, int everyS) {
    return packet(
        57,
        both()
            .set(T_MAR, beforeBrakingS)
            .set(T_TIMEOUTRQST, beforeTimeoutS)
            .set(T_CYCRQST, everyS));
  }

  public static Packet radioHole(double afterM, double lengthM) {
    return packet(
        68,
        new Values()
            .set(Q_TRACKINIT, 0)
            .metres(D_TRACKCOND, afterM)
            .metres(L_TRACKCOND, lengthM)
            .set(M_TRACKCOND, 4));
  }

  private static Values naming(Peer rbc) {
    return both()
        .set(NID_C, rbc.nidC())
        .set(NID_RBC, rbc.id())
        .set(NID_RADIO, 0x123FFFFFFFFFFFFFL)
        .set(Q_SLEEPSESSION, 0);
  }
}
