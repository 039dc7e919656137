package lineside.simulator.rbc;

import static lineside.etcs.language.Variable.D_CYCLOC;
import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_RBCTR;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.M_LOC;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_RBC;
import static lineside.etcs.language.Variable.Q_SLEEPSESSION;
import static lineside.etcs.language.Variable.T_CYCLOC;
import static lineside.etcs.language.Variable.T_CYCRQST;
import static lineside.etcs.language.Variable.T_MAR;
import static lineside.etcs.language.Variable.T_TIMEOUTRQST;
import static lineside.etcs.language.Variable.V_MAMODE;

import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;

/** The packets with which an RBC manages its trains. */
final class Orders {
  private static final int ACKNOWLEDGEMENT_M = 200;
  private static final long SHORT_NUMBER = -1;

  private Orders() {}

  /** Requests 20 s before braking and every 10 s after; reports every 5 s and at each group. */
  static Packet[] parameters() {
    return new Packet[] {
      Packet.toTrain(57, new Values().set(T_MAR, 20).set(T_TIMEOUTRQST, 1023).set(T_CYCRQST, 10)),
      Packet.toTrain(58, new Values().set(T_CYCLOC, 5).set(D_CYCLOC, 32767).set(M_LOC, 1))
    };
  }

  static Packet terminate(int nidC, int nidRbc) {
    return Packet.toTrain(42, naming(nidC, nidRbc).set(Q_RBC, 0));
  }

  static Packet announce(Border border, double fromM) {
    double afterM = Math.max(0, border.placeM() - fromM);
    if (border instanceof Border.ToRbc next) {
      return Packet.toTrain(131, naming(next.nidC(), next.nidRbc()).metres(D_RBCTR, afterM));
    }
    Border.ToLevel change = (Border.ToLevel) border;
    Values values =
        new Values()
            .metres(D_LEVELTR, afterM)
            .set(M_LEVELTR, change.level())
            .set(L_ACKLEVELTR, ACKNOWLEDGEMENT_M);
    return Packet.toTrain(41, change.level() == 1 ? values.set(NID_NTC, change.nidNtc()) : values);
  }

  /** At the national speed. */
  static Packet onSight(double afterM, double lengthM) {
    return Packet.toTrain(
        80,
        new Values()
            .metres(D_MAMODE, afterM)
            .set(M_MAMODE, 0)
            .set(V_MAMODE, 127)
            .metres(L_MAMODE, lengthM)
            .set(L_ACKMAMODE, ACKNOWLEDGEMENT_M)
            .set(Q_MAMODE, 0));
  }

  private static Values naming(int nidC, int nidRbc) {
    return new Values()
        .set(NID_C, nidC)
        .set(NID_RBC, nidRbc)
        .set(NID_RADIO, SHORT_NUMBER)
        .set(Q_SLEEPSESSION, 0);
  }
}
