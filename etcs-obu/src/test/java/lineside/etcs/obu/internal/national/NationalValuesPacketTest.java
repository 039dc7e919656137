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
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.L_NVKRINT;
import static lineside.etcs.language.Variable.M_NVAVADH;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.M_NVDERUN;
import static lineside.etcs.language.Variable.M_NVEBCL;
import static lineside.etcs.language.Variable.M_NVKRINT;
import static lineside.etcs.language.Variable.M_NVKTINT;
import static lineside.etcs.language.Variable.M_NVKVINT;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.Q_NVDRIVER_ADHES;
import static lineside.etcs.language.Variable.Q_NVEMRRLS;
import static lineside.etcs.language.Variable.Q_NVGUIPERM;
import static lineside.etcs.language.Variable.Q_NVINHSMICPERM;
import static lineside.etcs.language.Variable.Q_NVKVINTSET;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_NVSBFBPERM;
import static lineside.etcs.language.Variable.Q_NVSBTSMPERM;
import static lineside.etcs.language.Variable.Q_SCALE;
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
import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.internal.track.NationalValuesStore;
import lineside.etcs.obu.train.StepFunction;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class NationalValuesPacketTest {
  /** The table of A.3.2, as a trackside would send it. */
  private static Values defaults() {
    return new Values()
        .set(D_VALIDNV, 0)
        .set(NID_C, 1)
        .kmh(V_NVSHUNT, 30)
        .kmh(V_NVSTFF, 40)
        .kmh(V_NVONSIGHT, 30)
        .kmh(V_NVLIMSUPERV, 100)
        .kmh(V_NVUNFIT, 100)
        .kmh(V_NVREL, 40)
        .metres(D_NVROLL, 2)
        .set(Q_NVSBTSMPERM, 1)
        .set(Q_NVEMRRLS, 0)
        .set(Q_NVGUIPERM, 0)
        .set(Q_NVSBFBPERM, 0)
        .set(Q_NVINHSMICPERM, 0)
        .kmh(V_NVALLOWOVTRP, 0)
        .kmh(V_NVSUPOVTRP, 30)
        .metres(D_NVOVTRP, 200)
        .seconds(T_NVOVTRP, 60)
        .metres(D_NVPOTRP, 200)
        .set(M_NVCONTACT, 2)
        .set(T_NVCONTACT, 255)
        .set(M_NVDERUN, 1)
        .set(D_NVSTFF, 32767)
        .set(Q_NVDRIVER_ADHES, 0)
        .set(A_NVMAXREDADH1, 20)
        .set(A_NVMAXREDADH2, 14)
        .set(A_NVMAXREDADH3, 14)
        .set(Q_NVLOCACC, 12)
        .set(M_NVAVADH, 0)
        .set(M_NVEBCL, 9);
  }

  private static NationalValues read(Values values) {
    return NationalValuesPacket.read(Packet.toTrain(3, values));
  }

  @Test
  @Subset026("3.18.2.5")
  void theDefaultsAreThoseOfTheAppendix() {
    assertThat(read(defaults())).isEqualTo(NationalValues.DEFAULT);
  }

  @Test
  @Subset026({"3.13.2.3.7.5", "3.13.2.3.7.6", "3.13.2.3.7.7"})
  void everyVariableLandsInItsOwnPlace() {
    NationalValues values =
        read(
            new Values()
                .set(Q_SCALE, 2)
                .set(D_VALIDNV, 0)
                .set(NID_C, 1)
                .kmh(V_NVSHUNT, 5)
                .kmh(V_NVSTFF, 10)
                .kmh(V_NVONSIGHT, 15)
                .kmh(V_NVLIMSUPERV, 20)
                .kmh(V_NVUNFIT, 25)
                .kmh(V_NVREL, 30)
                .set(D_NVROLL, 1)
                .set(Q_NVSBTSMPERM, 0)
                .set(Q_NVEMRRLS, 1)
                .set(Q_NVGUIPERM, 0)
                .set(Q_NVSBFBPERM, 1)
                .set(Q_NVINHSMICPERM, 0)
                .kmh(V_NVALLOWOVTRP, 35)
                .kmh(V_NVSUPOVTRP, 40)
                .set(D_NVOVTRP, 2)
                .set(T_NVOVTRP, 7)
                .set(D_NVPOTRP, 3)
                .set(M_NVCONTACT, 1)
                .set(T_NVCONTACT, 8)
                .set(M_NVDERUN, 0)
                .set(D_NVSTFF, 4)
                .set(Q_NVDRIVER_ADHES, 1)
                .set(A_NVMAXREDADH1, 61)
                .set(A_NVMAXREDADH2, 62)
                .set(A_NVMAXREDADH3, 63)
                .set(Q_NVLOCACC, 9)
                .set(M_NVAVADH, 10)
                .set(M_NVEBCL, 3));

    assertThat(values)
        .isEqualTo(
            new NationalValues(
                new NationalValues.Speeds(mps(5), mps(10), mps(15), mps(20), mps(25), mps(30)),
                new NationalValues.Distances(10, 30, 40, 9),
                new NationalValues.OverrideLimits(mps(35), mps(40), 20, 7),
                new NationalValues.RadioContact(NationalValues.ContactReaction.SERVICE_BRAKE, 8),
                new NationalValues.DriverRights(true, false),
                new BrakingValues(
                    Set.of(Permission.EARLY_EMERGENCY_RELEASE, Permission.SERVICE_BRAKE_FEEDBACK),
                    new Adhesion(
                        0.5,
                        3,
                        Adhesion.Reduced.unlimited(Adhesion.Aid.TARGET),
                        Adhesion.Reduced.unlimited(Adhesion.Aid.TIME_TO_INDICATION),
                        Adhesion.Reduced.unlimited(Adhesion.Aid.NONE)),
                    CorrectionFactors.DEFAULT)));
  }

  @Test
  @Subset026({
    "3.13.2.3.7.11.1",
    "3.13.2.3.7.11.3",
    "3.13.2.3.7.11.4",
    "3.13.2.3.7.12.1",
    "3.13.2.3.7.14"
  })
  void bothSetsOfKvAndKrMayHaveFiveSteps() {
    Values freight =
        new Values()
            .set(Q_NVKVINTSET, 0)
            .sequence(
                fiveSteps(
                    step -> new Values().kmh(V_NVKVINT, 20 * step).set(M_NVKVINT, 50 - step)));
    Values passenger =
        new Values()
            .set(Q_NVKVINTSET, 1)
            .set(A_NVP12, 20)
            .set(A_NVP23, 28)
            .sequence(
                fiveSteps(
                    step ->
                        new Values()
                            .kmh(V_NVKVINT, 40 * step)
                            .set(M_NVKVINT, 45 - step)
                            .set(M_NVKVINT, 35 - step)));

    CorrectionFactors factors =
        read(defaults()
                .sequence(List.of(freight, passenger))
                .sequence(
                    fiveSteps(
                        step -> new Values().set(L_NVKRINT, 2 * step).set(M_NVKRINT, 20 - step)))
                .set(M_NVKTINT, 24))
            .braking()
            .factors();

    assertThat(
            new double[] {
              factors.freight().at(mps(80)),
              factors.freight().at(mps(81)),
              factors.passenger().select(1).at(0),
              factors.passenger().select(1.4).at(0),
              factors.passenger().select(1.2).at(mps(161)),
              factors.length().at(200),
              factors.length().at(401),
              factors.buildUp()
            })
        .containsExactly(new double[] {0.94, 0.92, 0.9, 0.7, 0.72, 0.9, 0.8, 1.2}, within(1e-9));
  }

  @Test
  void aStepOutOfOrderIsLeftOutAndAMissingSetKeepsItsDefault() {
    Values freight =
        new Values()
            .set(Q_NVKVINTSET, 0)
            .sequence(fiveSteps(step -> new Values().kmh(V_NVKVINT, 0).set(M_NVKVINT, 25 + step)));

    CorrectionFactors factors =
        read(defaults()
                .sequence(List.of(freight))
                .set(L_NVKRINT, 0)
                .set(M_NVKRINT, 20)
                .set(M_NVKTINT, 20))
            .braking()
            .factors();

    assertThat(factors.freight()).isEqualTo(StepFunction.constant(0.5));
    assertThat(factors.passenger()).isEqualTo(CorrectionFactors.DEFAULT.passenger());
  }

  private static List<Values> fiveSteps(IntFunction<Values> step) {
    return IntStream.range(0, 5).mapToObj(step).toList();
  }

  @Test
  @Subset026("3.18.2.5")
  void aSetHoldsInEveryCountryThatItNames() {
    NationalValuesStore store = new NationalValuesStore();
    store.apply(Packet.toTrain(3, defaults().iteration(new Values().set(NID_C, 2))));

    store.enterCountry(2);
    assertThat(store.packet()).isPresent();
    store.enterCountry(3);
    assertThat(store.packet()).isEmpty();
  }
}
