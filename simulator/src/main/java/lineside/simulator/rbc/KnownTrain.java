package lineside.simulator.rbc;

import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.L_DOUBTOVER;
import static lineside.etcs.language.Variable.L_TRAININT;
import static lineside.etcs.language.Variable.M_LEVEL;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.language.Variable.Q_DLRBG;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.Packet;

/** What an RBC knows of one train. */
final class KnownTrain {
  /** M_LEVEL. */
  private static final int LEVEL_2 = 3;

  private static final int LEVEL_3 = 4;

  final Call call = new Call();
  final Set<Integer> stops = new HashSet<>();

  /** The stops that are to be revoked as soon as the train has left Trip. */
  final Set<Integer> revocations = new HashSet<>();

  /** Present while the train faces along the route, at a group that the RBC knows. */
  Optional<RbcLine.Group> lrbg = Optional.empty();

  String mode = "SB";
  boolean inRbcLevel;
  boolean wasInRbcLevel;
  boolean asksToStart;
  double lengthM = Double.NaN;
  double frontM = Double.NaN;
  double minSafeFrontM = Double.NaN;

  /** The track behind this place is free of the train. */
  double rearM = Double.NaN;

  /** The end of the last authority; not a number if the train needs a new one. */
  double grantedM = Double.NaN;

  double unacknowledgedSinceS = Double.POSITIVE_INFINITY;
  double proposedM = Double.NaN;

  /** Takes packet 0 or 1. In level 3 the rear end moves on only with confirmed integrity. */
  void locate(Packet report, RbcLine line) {
    mode = report.meaning(M_MODE);
    inRbcLevel = report.get(M_LEVEL) >= LEVEL_2;
    if (inRbcLevel && !wasInRbcLevel) {
      wasInRbcLevel = true;
      grantedM = Double.NaN; // the next authority can announce the exit
    }
    lrbg =
        line.find(report.get(NID_LRBG))
            .filter(
                group ->
                    report.number() == 0
                        && report.get(Q_DIRLRBG) == (group.nominal() ? 1 : 0)
                        && !report.isSpecial(D_LRBG)
                        && !report.isSpecial(L_DOUBTOVER));
    if (lrbg.isEmpty()) {
      return;
    }
    frontM =
        lrbg.get().placeM()
            + report.metres(D_LRBG) * (report.get(Q_DLRBG) == report.get(Q_DIRLRBG) ? 1 : -1);
    minSafeFrontM = frontM - report.metres(L_DOUBTOVER);
    if (report.has(L_TRAININT)) {
      rearM = frontM - report.metres(L_TRAININT);
    } else if (report.get(M_LEVEL) != LEVEL_3 || Double.isNaN(rearM)) {
      rearM = minSafeFrontM - lengthM;
    }
  }

  /**
   * Whether an authority may be sent now. A train at rest in Stand By or Post Trip must ask first.
   */
  boolean takesAuthority() {
    boolean underWay = Set.of("FS", "OS", "LS", "SR", "UN", "SN").contains(mode);
    return call.isOpen()
        && lrbg.isPresent()
        && !Double.isNaN(lengthM)
        && stops.isEmpty()
        && (underWay || asksToStart);
  }
}
