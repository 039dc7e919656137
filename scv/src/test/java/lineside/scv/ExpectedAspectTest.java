package lineside.scv;

import static lineside.scv.Ride.CAUTION;
import static lineside.scv.Ride.CLEAR;
import static lineside.scv.Ride.DARK;
import static lineside.scv.Ride.STOP;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c26.ExpectedCancel;
import lineside.signalling.c26.ExpectedRequest;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedAspectTest {
  private static final ScvSettings AT_A = ScvSettings.DEFAULT.withExpectedAspectsAt(Set.of("A"));
  private final Ride ride = new Ride(AT_A).reads(CLEAR, DARK);

  @Test
  @Tauro({
    "9.2.3.1.1",
    "9.2.3.1.1.2",
    "9.2.3.2.1",
    "9.2.3.2.2",
    "9.2.3.2.3",
    "9.2.3.4.1",
    "9.2.3.7.2"
  })
  void agreementGivesTheAspectAndTheRequestEndsAtTheVip() {
    assertThat(ride.expects(CLEAR).to(1210).messages()).contains("A main " + CLEAR);
    assertThat(ride.toRep).containsExactly(new ExpectedRequest(1), new ExpectedCancel());
  }

  @Test
  @Tauro({"9.2.3.4.2", "9.2.3.5.7"})
  void disagreementGivesNoAspect() {
    assertThat(ride.expects(CAUTION).to(510).sent).isEmpty();
    assertThat(ride.withheldAtFirstSignal()).contains(Withheld.EXPECTED_DIFFERS);
  }

  @Test
  void missingOrStaleExpectedAspectGivesNoAspect() {
    assertThat(ride.to(510).withheldAtFirstSignal()).contains(Withheld.NO_EXPECTED_ASPECT);
    Ride silent = new Ride(AT_A).reads(CLEAR, DARK).expects(CLEAR).to(360).expects(null).to(510);
    assertThat(silent.messages()).containsExactly("A infill " + CLEAR, "A infill " + STOP);
  }

  @Test
  void stopFromEitherSourceWithdrawsAProceedAtOnce() {
    assertThat(ride.expects(CLEAR).to(400).expects(STOP).to(404).messages())
        .endsWith("A infill " + STOP);
    Ride seen = new Ride(AT_A).reads(CLEAR, DARK).expects(CLEAR).to(400).reads(STOP + "?", DARK);
    assertThat(seen.to(402).messages()).endsWith("A infill " + STOP);
  }

  @Test
  @Tauro({"9.2.3.2.4", "9.2.3.2.5", "9.2.3.2.6"})
  void aspectsOfAnotherSignalOrImpossibleOnesAreDiscarded() {
    ride.expects(CLEAR).to(400).expects(null);
    ride.give(new ScvInput.Expected(new ExpectedAspect(3, ride.timeS, SignalVector.STOP, true)));
    ride.give(
        new ScvInput.Expected(
            new ExpectedAspect(1, ride.timeS, SignalVector.of("04FF02FFFFFF"), true)));
    assertThat(ride.to(410).messages()).containsExactly("A infill " + CLEAR);
  }

  @ParameterizedTest
  @CsvSource({
    "PERCEIVED, '', ?, true",
    "PERCEIVED, ?, '', false",
    "BOTH, '', ?, false",
    "BOTH, '', '', true",
    "EITHER, ?, '', true",
    "EITHER, ?, ?, false"
  })
  @Tauro({"9.2.3.5.8", "9.2.3.5.9"})
  void targetConfidenceFollowsTheRule(
      ConfidenceRule rule, String perceived, String expected, boolean used) {
    Ride each =
        new Ride(AT_A.withRule(rule)).reads(CLEAR + perceived, DARK).expects(CLEAR + expected);
    assertThat(each.to(510).withheldAtFirstSignal().isEmpty()).isEqualTo(used);
  }
}
