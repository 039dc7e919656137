package lineside.etcs.obu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.etcs.language.Bits;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** The balises of Amsterdam-Utrecht, in system version 1.0, read by a train without radio. */
class RealLineTest {
  private static final Pattern BALISE =
      Pattern.compile("\"kind\": \"balise\", \"position_m\": ([\\d.]+).*\"hex\": \"(\\w+)\"");

  @Test
  void everyGroupIsAssembledAndFoundConsistent() throws IOException {
    Ride ride = Ride.unfitted().cycleEvery(1);
    for (String line :
        Files.readAllLines(SharedData.path("data/etcs/amsterdam-utrecht/track.jsonl"))) {
      Matcher balise = BALISE.matcher(line);
      if (balise.find()) {
        Bits bits = Bits.ofHex(balise.group(2));
        ride.lay(Double.parseDouble(balise.group(1)), passedS -> new Input.Balise(passedS, bits));
      }
    }

    ride.runTo(34_000, 100);

    assertThat(ride.events(Event.MessageRejected.class)).isEmpty();
    assertThat(ride.passedGroups()).hasSize(98);
  }
}
