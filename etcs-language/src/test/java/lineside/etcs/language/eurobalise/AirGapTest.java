package lineside.etcs.language.eurobalise;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Refusal;
import lineside.etcs.language.Samples;
import lineside.etcs.language.Telegram;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AirGapTest {
  private static final Telegram TELEGRAM =
      Samples.telegram(Packet.toTrain(12, Samples.authority(1200)));
  private static final Map<TelegramFormat, Bits> SHAPED =
      Map.of(
          TelegramFormat.SHORT, Shaper.shape(TELEGRAM.bits(), TelegramFormat.SHORT).bits(),
          TelegramFormat.LONG, Shaper.shape(TELEGRAM.bits(), TelegramFormat.LONG).bits());

  private final Random random = new Random(36);

  @Test
  void theAlphabetHasTheCheckSumsOfAnnexB2() {
    assertThat(IntStream.range(0, 512).map(Words::word).sum()).isEqualTo(267_528);
    assertThat(IntStream.range(0, 1024).map(Words::word).sum()).isEqualTo(1_048_064);
    assertThat(IntStream.range(0, 1024).map(Words::word).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void theEncodersConditionsLeave474ShapingsOfAllOnes() {
    assertThat(Shaper.all(Bits.EMPTY, TelegramFormat.LONG).size()).isEqualTo(474);
  }

  @Test
  void aCandidateThatRepeatsLikeAShortTelegramOrSurvivesUnderSamplingIsNotSent() {
    Bits shaped = SHAPED.get(TelegramFormat.SHORT);
    // Doubling the index undoes a step of 171, since 2 * 171 = 1 (mod 341).
    Bits.Writer spread = Bits.writer();
    IntStream.range(0, 341).forEach(i -> spread.add(shaped.get(i * 171 % 341)));

    assertThat(Conditions.allHold(repeated(shaped, 0, 1023), TelegramFormat.LONG)).isFalse();
    assertThat(Conditions.aperiodic(repeated(shaped, 0, 1023))).isFalse();
    assertThat(Conditions.underSampling(shaped)).isTrue();
    assertThat(Conditions.underSampling(spread.toBits())).isFalse();
  }

  @Test
  void oneCopyIsReadFromWhicheverBitItStartsAt() {
    SHAPED.forEach(
        (format, shaped) -> {
          for (int from = 0; from < format.length(); from++) {
            Reception reception =
                Receiver.receive(repeated(shaped, from, format.length())).orElseThrow();

            assertThat(reception.userBits())
                .isEqualTo(TELEGRAM.bits().filled(format.userBits(), true));
            assertThat(reception.startBit()).isEqualTo((format.length() - from) % format.length());
          }
        });
  }

  @Test
  void everySingleBitErrorIsRefused() {
    SHAPED.forEach(
        (format, shaped) -> {
          for (int i = 0; i < format.length(); i++) {
            Bits damaged = Samples.overwritten(shaped, i, 1, shaped.get(i) ? 0 : 1);

            assertThat(reason(BaliseLog.read(damaged.toHex())))
                .as("bit %s", i)
                .contains(Refusal.DAMAGED);
          }
        });
  }

  @Test
  void aTelegramIsFoundInNoiseOnlyWithAllItsExtraBits() {
    SHAPED.forEach(
        (format, shaped) -> {
          int needed = format.length() + (format == TelegramFormat.LONG ? 77 : 121);

          assertThat(Receiver.receive(inNoise(shaped, 333, needed)).orElseThrow().format())
              .isEqualTo(format);
          assertThat(reason(Receiver.receive(inNoise(shaped, 333, needed - 1))))
              .contains(Refusal.DAMAGED);
        });
  }

  @Test
  void afterALongSearchAWholeSecondCopyIsNeeded() {
    Bits shaped = SHAPED.get(TelegramFormat.SHORT);

    assertThat(reason(Receiver.receive(inNoise(shaped, 7600, 681)))).contains(Refusal.DAMAGED);
    assertThat(reason(Receiver.receive(inNoise(shaped, 7600, 682)))).isEmpty();
  }

  @Test
  void threeShortTelegramsAreNotALongOne() {
    Bits thrice = repeated(SHAPED.get(TelegramFormat.SHORT), 5, 1023);

    assertThat(Receiver.receive(thrice).orElseThrow().format()).isEqualTo(TelegramFormat.SHORT);
  }

  @Test
  void aLostBitSpoilsAStream() {
    Bits stream = repeated(SHAPED.get(TelegramFormat.LONG), 0, 1500);

    assertThat(reason(Receiver.receive(stream.slice(0, 700).concat(stream.slice(701, 1500)))))
        .contains(Refusal.DAMAGED);
  }

  @Test
  void anInvertedTelegramIsReportedAndNeverTakenFromALog() {
    SHAPED.forEach(
        (format, shaped) -> {
          Reception reception = Receiver.receive(shaped.inverted()).orElseThrow();

          assertThat(reception.inverted()).isTrue();
          assertThat(Telegram.decode(reception.userBits())).isEqualTo(Decoded.of(TELEGRAM));
          assertThat(reason(BaliseLog.read(shaped.inverted().toHex()))).contains(Refusal.INVERTED);
        });
  }

  @Test
  void goodParityDoesNotExcuseOtherControlBitsOrAWordOutsideTheAlphabet() {
    Bits shaped = SHAPED.get(TelegramFormat.SHORT);
    Bits otherFormat =
        IntStream.range(0, 1 << 22)
            .mapToObj(
                free ->
                    withCheckBits(
                        Bits.writer()
                            .add(shaped.slice(0, 231))
                            .add(0b011, 3)
                            .add(free * 1021L, 22)
                            .toBits()))
            .filter(Words::allValid)
            .findFirst()
            .orElseThrow();
    Bits badWord = withCheckBits(Samples.overwritten(shaped, 0, 11, 0).slice(0, 256));

    assertThat(Receiver.receive(otherFormat))
        .isEqualTo(Decoded.refused(Refusal.UNKNOWN_FORMAT, "unknown telegram format"));
    assertThat(Receiver.receive(badWord).refusal().orElseThrow().detail()).contains("alphabet");
  }

  @Test
  void anIdleLineHoldsNoTelegram() {
    assertThat(reason(Receiver.receive(Bits.EMPTY.filled(200_000, false))))
        .contains(Refusal.DAMAGED);
    assertThat(reason(Receiver.receive(Bits.EMPTY.filled(1023, true)))).contains(Refusal.DAMAGED);
  }

  @Test
  void aLogRowMayHoldEitherFormEvenWhenUserBitsAreAsLongAsAShortTelegram() {
    List<Bits> rows = new ArrayList<>(SHAPED.values());
    for (int length : new int[] {0, 210, 341, 500, 830}) {
      rows.add(TELEGRAM.bits().filled(length, true));
      rows.add(TELEGRAM.bits().filled(length, false));
    }

    assertThat(rows)
        .allSatisfy(row -> assertThat(BaliseLog.read(row.toHex())).isEqualTo(Decoded.of(TELEGRAM)));
  }

  @Property(tries = 40, seed = "36")
  void anyUserBitsComeBackFromTheAirGap(@ForAll long seed, @ForAll TelegramFormat format) {
    Bits user = Samples.randomBits(new Random(seed), format.userBits());

    assertThat(Receiver.receive(Shaper.shape(user, format).bits()).orElseThrow().userBits())
        .isEqualTo(user);
  }

  private static Bits withCheckBits(Bits head) {
    TelegramFormat format = TelegramFormat.SHORT;
    BigInteger check =
        Polynomials.remainder(
                Polynomials.of(head).shiftLeft(85),
                Polynomials.product(format.synchronisation, format.parity))
            .xor(format.parity);
    return Bits.writer()
        .add(head)
        .add(check.shiftRight(64).longValue(), 21)
        .add(check.longValue(), 64)
        .toBits();
  }

  /** Exactly {@code intact} good bits: the noise differs from the telegram where they meet. */
  private Bits inNoise(Bits shaped, int noiseBefore, int intact) {
    Bits wide = repeated(shaped, 100, intact + 2);
    return Bits.writer()
        .add(Samples.randomBits(random, noiseBefore))
        .add(!wide.get(0))
        .add(wide.slice(1, intact + 1))
        .add(!wide.get(intact + 1))
        .add(Samples.randomBits(random, 50))
        .toBits();
  }

  private static Bits repeated(Bits shaped, int from, int length) {
    Bits.Writer out = Bits.writer();
    IntStream.range(from, from + length).forEach(i -> out.add(shaped.get(i % shaped.length())));
    return out.toBits();
  }

  private static Optional<Refusal> reason(Decoded<?> decoded) {
    return decoded.refusal().map(Decoded.Refused::reason);
  }
}
