package lineside.etcs.obu.internal.national;

import static lineside.etcs.language.Variable.A_NVMAXREDADH1;
import static lineside.etcs.language.Variable.A_NVMAXREDADH2;
import static lineside.etcs.language.Variable.A_NVMAXREDADH3;
import static lineside.etcs.language.Variable.A_NVP12;
import static lineside.etcs.language.Variable.A_NVP23;
import static lineside.etcs.language.Variable.D_NVOVTRP;
import static lineside.etcs.language.Variable.D_NVPOTRP;
import static lineside.etcs.language.Variable.D_NVROLL;
import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.L_NVKRINT;
import static lineside.etcs.language.Variable.M_NVAVADH;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.M_NVDERUN;
import static lineside.etcs.language.Variable.M_NVEBCL;
import static lineside.etcs.language.Variable.M_NVKRINT;
import static lineside.etcs.language.Variable.M_NVKTINT;
import static lineside.etcs.language.Variable.M_NVKVINT;
import static lineside.etcs.language.Variable.Q_NVDRIVER_ADHES;
import static lineside.etcs.language.Variable.Q_NVEMRRLS;
import static lineside.etcs.language.Variable.Q_NVGUIPERM;
import static lineside.etcs.language.Variable.Q_NVINHSMICPERM;
import static lineside.etcs.language.Variable.Q_NVKINT;
import static lineside.etcs.language.Variable.Q_NVKVINTSET;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_NVSBFBPERM;
import static lineside.etcs.language.Variable.Q_NVSBTSMPERM;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.language.Variable.T_NVOVTRP;
import static lineside.etcs.language.Variable.V_NVALLOWOVTRP;
import static lineside.etcs.language.Variable.V_NVKVINT;
import static lineside.etcs.language.Variable.V_NVLIMSUPERV;
import static lineside.etcs.language.Variable.V_NVONSIGHT;
import static lineside.etcs.language.Variable.V_NVREL;
import static lineside.etcs.language.Variable.V_NVSHUNT;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.language.Variable.V_NVSUPOVTRP;
import static lineside.etcs.language.Variable.V_NVUNFIT;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.train.StepFunction;

/** Reads packet 3 (7.4.2.1.1). Where and in which countries it applies is for the caller. */
public final class NationalValuesPacket {
  private static final Map<Permission, Variable> PERMISSIONS =
      Map.of(
          Permission.SERVICE_BRAKE_TO_TARGET, Q_NVSBTSMPERM,
          Permission.EARLY_EMERGENCY_RELEASE, Q_NVEMRRLS,
          Permission.GUIDANCE_CURVE, Q_NVGUIPERM,
          Permission.SERVICE_BRAKE_FEEDBACK, Q_NVSBFBPERM,
          Permission.IGNORE_SPEED_INACCURACY, Q_NVINHSMICPERM);

  private NationalValuesPacket() {}

  /**
   * The values of a consistent packet of system version 2, into which an older one is translated
   * first. Correction factors that it does not carry take their defaults (3.18.2.5).
   */
  public static NationalValues read(Packet packet) {
    return new NationalValues(
        new NationalValues.Speeds(
            packet.mps(V_NVSHUNT),
            packet.mps(V_NVSTFF),
            packet.mps(V_NVONSIGHT),
            packet.mps(V_NVLIMSUPERV),
            packet.mps(V_NVUNFIT),
            packet.mps(V_NVREL)),
        new NationalValues.Distances(
            packet.metres(D_NVROLL),
            packet.metres(D_NVPOTRP),
            packet.metres(D_NVSTFF),
            packet.metres(Q_NVLOCACC)),
        new NationalValues.OverrideLimits(
            packet.mps(V_NVALLOWOVTRP),
            packet.mps(V_NVSUPOVTRP),
            packet.metres(D_NVOVTRP),
            packet.seconds(T_NVOVTRP)),
        new NationalValues.RadioContact(reaction(packet), packet.seconds(T_NVCONTACT)),
        new NationalValues.DriverRights(packet.flag(Q_NVDRIVER_ADHES), packet.flag(M_NVDERUN)),
        new BrakingValues(permissions(packet), adhesion(packet), factors(packet)));
  }

  /** 7.5.1.74. */
  private static NationalValues.ContactReaction reaction(Packet packet) {
    return switch (packet.get(M_NVCONTACT)) {
      case 1 -> NationalValues.ContactReaction.SERVICE_BRAKE;
      case 2 -> NationalValues.ContactReaction.NONE;
      default -> NationalValues.ContactReaction.TRIP;
    };
  }

  private static Set<Permission> permissions(Packet packet) {
    return PERMISSIONS.entrySet().stream()
        .filter(entry -> packet.flag(entry.getValue()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static Adhesion adhesion(Packet packet) {
    return new Adhesion(
        packet.quantity(M_NVAVADH),
        packet.get(M_NVEBCL),
        reduced(packet, A_NVMAXREDADH1),
        reduced(packet, A_NVMAXREDADH2),
        reduced(packet, A_NVMAXREDADH3));
  }

  /** 7.5.0.1. */
  private static Adhesion.Reduced reduced(Packet packet, Variable variable) {
    return switch (packet.get(variable)) {
      case 61 -> Adhesion.Reduced.unlimited(Adhesion.Aid.TARGET);
      case 62 -> Adhesion.Reduced.unlimited(Adhesion.Aid.TIME_TO_INDICATION);
      case 63 -> Adhesion.Reduced.unlimited(Adhesion.Aid.NONE);
      default -> Adhesion.Reduced.limitedTo(packet.quantity(variable));
    };
  }

  private static CorrectionFactors factors(Packet packet) {
    if (!packet.flag(Q_NVKINT)) {
      return CorrectionFactors.DEFAULT;
    }
    StepFunction freight = CorrectionFactors.DEFAULT.freight();
    CorrectionFactors.Passenger passenger = CorrectionFactors.DEFAULT.passenger();
    for (Fields set : packet.sequence(Q_NVKVINTSET)) {
      if (set.flag(Q_NVKVINTSET)) {
        passenger =
            new CorrectionFactors.Passenger(
                bySpeed(set, 0), set.quantity(A_NVP12), bySpeed(set, 1), set.quantity(A_NVP23));
      } else {
        freight = bySpeed(set, 0);
      }
    }
    StepFunction byLength =
        steps(
            packet.sequence(L_NVKRINT),
            step -> step.metres(L_NVKRINT),
            step -> step.quantity(M_NVKRINT));
    return new CorrectionFactors(freight, passenger, byLength, packet.quantity(M_NVKTINT));
  }

  private static StepFunction bySpeed(Fields set, int subset) {
    return steps(
        set.sequence(V_NVKVINT),
        step -> step.mps(V_NVKVINT),
        step -> step.split(M_NVKVINT).get(subset).quantity(M_NVKVINT));
  }

  /** A step that does not begin above the one before it covers nothing, and is left out. */
  private static StepFunction steps(
      List<Fields> steps, ToDoubleFunction<Fields> from, ToDoubleFunction<Fields> factor) {
    StepFunction function = StepFunction.constant(factor.applyAsDouble(steps.get(0)));
    for (Fields step : steps.subList(1, steps.size())) {
      if (from.applyAsDouble(step) > function.lowerLimit(function.steps() - 1)) {
        function = function.above(from.applyAsDouble(step), factor.applyAsDouble(step));
      }
    }
    return function;
  }
}
