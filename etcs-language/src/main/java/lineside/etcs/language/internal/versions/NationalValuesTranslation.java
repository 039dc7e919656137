package lineside.etcs.language.internal.versions;

import static lineside.etcs.language.Variable.A_NVMAXREDADH1;
import static lineside.etcs.language.Variable.A_NVMAXREDADH2;
import static lineside.etcs.language.Variable.A_NVMAXREDADH3;
import static lineside.etcs.language.Variable.D_NVOVTRP;
import static lineside.etcs.language.Variable.D_NVPOTRP;
import static lineside.etcs.language.Variable.D_NVROLL;
import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.M_NVAVADH;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.M_NVDERUN;
import static lineside.etcs.language.Variable.M_NVEBCL;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_PACKET;
import static lineside.etcs.language.Variable.N_ITER;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_NVDRIVER_ADHES;
import static lineside.etcs.language.Variable.Q_NVEMRRLS;
import static lineside.etcs.language.Variable.Q_NVGUIPERM;
import static lineside.etcs.language.Variable.Q_NVINHSMICPERM;
import static lineside.etcs.language.Variable.Q_NVKINT;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_NVSBFBPERM;
import static lineside.etcs.language.Variable.Q_NVSRBKTRG;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.language.Variable.T_NVOVTRP;
import static lineside.etcs.language.Variable.V_NVALLOWOVTRP;
import static lineside.etcs.language.Variable.V_NVLIMSUPERV;
import static lineside.etcs.language.Variable.V_NVONSIGHT;
import static lineside.etcs.language.Variable.V_NVREL;
import static lineside.etcs.language.Variable.V_NVSHUNT;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.language.Variable.V_NVSUPOVTRP;
import static lineside.etcs.language.Variable.V_NVUNFIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Field;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Flow;
import lineside.etcs.language.Packet;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Variable;

/** Joins packets 3 and 203 of version 1 to a whole packet 3 (6.6.3.2.3, notes 1, 2 and 16). */
final class NationalValuesTranslation {
  /** A.3.2, as raw values. Without correction factors, their defaults apply. */
  private static final Map<Variable, Integer> DEFAULTS =
      Map.ofEntries(
          Map.entry(V_NVLIMSUPERV, 20),
          Map.entry(Q_NVLOCACC, 12),
          Map.entry(Q_NVGUIPERM, 0),
          Map.entry(Q_NVSBFBPERM, 0),
          Map.entry(Q_NVINHSMICPERM, 0),
          Map.entry(A_NVMAXREDADH1, 20),
          Map.entry(A_NVMAXREDADH2, 14),
          Map.entry(A_NVMAXREDADH3, 14),
          Map.entry(M_NVAVADH, 0),
          Map.entry(M_NVEBCL, 9));

  /** In version 2 the value above this one means "now"; in version 1 it is a distance. */
  private static final int FARTHEST_START = 32766;

  private final List<Field> fields = new ArrayList<>();

  private NationalValuesTranslation() {}

  static Packet of(Packet packet, List<Packet> message, FromVersion1.Context context) {
    Optional<Packet> braking =
        message.stream()
            .filter(other -> other.number() == 203 && other.isKnown() && overlap(packet, other))
            .findFirst()
            .or(context::nationalValues);
    Optional<Packet> newer = context.nationalValues().filter(kept -> context.operated().x() != 1);
    Optional<Packet> own = Optional.of(packet);

    NationalValuesTranslation out = new NationalValuesTranslation();
    out.copy(own, NID_PACKET, Q_DIR, Q_SCALE);
    out.fields.add(new Field(D_VALIDNV, Math.min(packet.raw(D_VALIDNV), FARTHEST_START)));
    out.countries(packet, context.senderNidC());
    out.copy(own, V_NVSHUNT, V_NVSTFF, V_NVONSIGHT);
    out.copy(newer, V_NVLIMSUPERV);
    out.copy(own, V_NVUNFIT, V_NVREL, D_NVROLL, Q_NVSRBKTRG, Q_NVEMRRLS);
    out.copy(braking, Q_NVGUIPERM, Q_NVSBFBPERM, Q_NVINHSMICPERM);
    out.copy(own, V_NVALLOWOVTRP, V_NVSUPOVTRP, D_NVOVTRP, T_NVOVTRP, D_NVPOTRP);
    out.copy(own, M_NVCONTACT, T_NVCONTACT, M_NVDERUN, D_NVSTFF, Q_NVDRIVER_ADHES);
    out.copy(braking, A_NVMAXREDADH1, A_NVMAXREDADH2, A_NVMAXREDADH3);
    out.copy(newer, Q_NVLOCACC);
    out.copy(braking, M_NVAVADH, M_NVEBCL);
    out.correctionFactors(braking);
    return Packet.of(Flow.TO_TRAIN, SystemVersion.V2_1, out.fields, Bits.EMPTY);
  }

  private static boolean overlap(Packet one, Packet other) {
    return Stream.of(Direction.NOMINAL, Direction.REVERSE)
        .anyMatch(direction -> one.isValidFor(direction) && other.isValidFor(direction));
  }

  private void copy(Optional<Packet> from, Variable... variables) {
    for (Variable variable : variables) {
      long value =
          from.isPresent()
              ? from.get().raw(variable)
              : Objects.requireNonNull(DEFAULTS.get(variable));
      fields.add(new Field(variable, value));
    }
  }

  private void countries(Packet packet, int senderNidC) {
    List<Fields> listed = packet.iterations(NID_C);
    fields.add(new Field(NID_C, listed.isEmpty() ? senderNidC : listed.get(0).get(NID_C)));
    fields.add(new Field(N_ITER, Math.max(0, listed.size() - 1)));
    listed.stream().skip(1).forEach(country -> fields.addAll(country.flat()));
  }

  private void correctionFactors(Optional<Packet> from) {
    from.map(Packet::flat).orElse(List.of(new Field(Q_NVKINT, 0))).stream()
        .dropWhile(field -> field.variable() != Q_NVKINT)
        .forEach(fields::add);
  }
}
