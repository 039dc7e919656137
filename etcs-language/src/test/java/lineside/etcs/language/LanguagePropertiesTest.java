package lineside.etcs.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lineside.etcs.language.eurobalise.BaliseLog;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LanguagePropertiesTest {
  private static final List<SystemVersion> VERSIONS =
      List.of(SystemVersion.V1_1, SystemVersion.V2_1);

  @Property(tries = 60, seed = "26")
  void everyPacketOfEveryVersionReadsBackAsItWasWritten(@ForAll long seed) {
    Random random = new Random(seed);
    for (SystemVersion version : VERSIONS) {
      for (Flow flow : Flow.values()) {
        for (int number : Samples.packetNumbers(flow, version)) {
          Packet packet = Samples.randomPacket(flow, number, version, random);

          assertThat(
                  Packet.decode(
                      packet.bits().concat(Samples.randomBits(random, 20)), flow, version))
              .isEqualTo(Decoded.of(packet));
        }
      }
    }
  }

  @Property(tries = 30, seed = "26")
  void everyRadioMessageReadsBackAsItWasWritten(@ForAll long seed) {
    Random random = new Random(seed);
    for (SystemVersion version : VERSIONS) {
      for (int number = 0; number < 256; number++) {
        MessageTypes.find(number, version)
            .map(type -> randomMessage(type, version, random))
            .ifPresent(
                message -> {
                  assertThat(message.problems()).isEmpty();
                  assertThat(RadioMessage.decode(message.bits(), version))
                      .isEqualTo(Decoded.of(message));
                });
      }
    }
  }

  @Property(tries = 3000, seed = "26")
  void damagedOrArbitraryBitsGiveARefusalOrExactlyWhatTheySay(@ForAll long seed) {
    Random random = new Random(seed);
    SystemVersion version = VERSIONS.get(random.nextInt(2));
    List<Integer> numbers = Samples.packetNumbers(Flow.TO_TRAIN, version);
    List<Packet> packets =
        List.of(
            Samples.randomPacket(
                Flow.TO_TRAIN, numbers.get(random.nextInt(numbers.size())), version, random));
    Bits telegram =
        Telegram.builder(Samples.HOME_SIGNAL).version(version).addAll(packets).build().bits();
    Bits radio = RadioMessage.of(24, version, Samples.fromRbc(), packets).bits();

    for (Bits bits :
        List.of(
            damaged(telegram, random),
            damaged(radio, random),
            Samples.randomBits(random, random.nextInt(1200)))) {
      Stream.of(Telegram.decode(bits), LoopMessage.decode(bits), RadioMessage.decode(bits, version))
          .flatMap(decoded -> decoded.toOptional().stream())
          .forEach(
              message -> {
                // A radio message's padding may hold anything.
                int length = message.bits().length() - (message instanceof RadioMessage ? 7 : 0);
                assertThat(message.bits().slice(0, length)).isEqualTo(bits.slice(0, length));
                assertThat(message.problems()).doesNotContainNull();
                assertThat(Explanation.of(message)).isNotEmpty();
              });
      assertThat(BaliseLog.read(bits.toHex())).isNotNull();
      assertThat(VirtualMessage.decode(bits.toBytes()).refusal()).isPresent();
    }
  }

  private static RadioMessage randomMessage(
      MessageType type, SystemVersion version, Random random) {
    Fields header =
        Walk.of(type.header(), Samples.randomSource(type.number(), version, random), version);
    List<Packet> packets = new ArrayList<>();
    for (Set<Integer> alternatives : type.required()) {
      int number = alternatives.stream().sorted().toList().get(random.nextInt(alternatives.size()));
      packets.add(Samples.randomPacket(type.flow(), number, version, random));
    }
    return RadioMessage.of(version, header.flat(), packets);
  }

  private static Bits damaged(Bits bits, Random random) {
    return Samples.overwritten(bits, random.nextInt(bits.length() - 4), 4, random.nextInt(16));
  }
}
