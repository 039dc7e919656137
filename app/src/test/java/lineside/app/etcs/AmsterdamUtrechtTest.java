package lineside.app.etcs;

import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.Q_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.T_TRAIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Field;
import lineside.etcs.language.Flow;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.radio.Peer;
import lineside.simulator.rbc.RadioStation;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

/**
 * The balises and RBC messages of the real level 2 line, in system version 1.0.
 *
 * <p>The repairs that the source needs:
 *
 * <ol>
 *   <li>T_TRAIN is 0 throughout. Each message is stamped when it is sent.
 *   <li>Message 8 names the stamp of the recorded train's data. It gets that of this train's.
 *   <li>The source has no empty messages, and T_NVCONTACT is 35 s. One is sent after 10 s of
 *       silence.
 *   <li>Linking announces groups 360, 368, 369 and 384 in reverse, which trips the train. Their
 *       balises lie in nominal order, and other messages say so too. They are announced as nominal.
 *   <li>No message gives speeds or gradients from 5,672 m to 7,526 m, so the authority at 5,137 m
 *       is rejected as not covered. Its first speed and gradient are taken to hold from the former
 *       end of authority on. These values are assumed, not recorded.
 * </ol>
 *
 * <p>Two more faults are left in. The conditional stop at 17,544 m and the authority at 28,948 m
 * have the wrong Q_DIR, so the train ignores them. Linking distances to reversed groups are 3 m
 * out, which the odometer's tolerance covers.
 *
 * <p>The data's publisher had already filled in NID_C of packet 3, recomputed one L_PACKET and
 * added three packets 255.
 */
class AmsterdamUtrechtTest {
  private static final Pattern ROW =
      Pattern.compile("\"kind\": \"(\\w+)\", \"position_m\": ([\\d.]+).*\"hex\": \"(\\w+)\"");

  private static final long GAP_ENDS_M = 2484;
  private static final long FORMER_END_M = 580;
  private static final Set<Long> ANNOUNCED_IN_REVERSE = Set.of(360L, 368L, 369L, 384L);

  private final RadioTrain train = new RadioTrain(1, 0, Level.NTC);
  private final RecordedRbc rbc = new RecordedRbc();

  @Test
  void aTrainRunsFromItsNationalSystemThroughLevel2InFullSupervision() throws IOException {
    for (String line :
        Files.readAllLines(SharedData.path("data/etcs/amsterdam-utrecht/track.jsonl"))) {
      Matcher row = ROW.matcher(line);
      assertThat(row.find()).isTrue();
      double placeM = Double.parseDouble(row.group(2));
      Bits bits = Bits.ofHex(row.group(3));
      if (row.group(1).equals("balise")) {
        train.balise(placeM, bits);
      } else {
        rbc.recorded.put(placeM, RadioMessage.decode(bits, SystemVersion.V1_0).orElseThrow());
      }
    }
    train.stations.put(Peer.rbc(426, 1), rbc);

    assertThat(train.act(new DriverAction.Start()).runTo(3590).status.mode()).isEqualTo(Mode.SN);
    assertThat(train.runTo(3610).status.mode()).isEqualTo(Mode.FS);
    assertThat(train.runTo(31_995).status.mode()).isEqualTo(Mode.FS);
    train.runTo(32_560); // group 443 orders the national system again

    assertThat(train.modes()).containsExactly("SB NTC", "SN NTC", "FS 2", "SN NTC");
    assertThat(train.events(Event.GroupPassed.class)).hasSize(98);
    assertThat(train.events)
        .filteredOn(
            e ->
                e instanceof Event.BrakeChanged
                    || e instanceof Event.MessageRejected
                    || e instanceof Event.LinkingFailed)
        .isEmpty();
    assertThat(train.events(Event.InformationRejected.class))
        .map(Event.InformationRejected::kind)
        .containsOnly(InformationKind.STOP_IF_IN_SR);
    assertThat(rbc.recorded).isEmpty();
    assertThat(rbc.heard).allMatch(RadioMessage::isConsistent);
    assertThat(rbc.heard).filteredOn(m -> m.number() == 146).hasSize(48);
    // Each conditional stop lies behind the train, which version 1 reports as 1.
    assertThat(rbc.heard)
        .filteredOn(m -> m.number() == 147)
        .map(m -> m.get(Q_EMERGENCYSTOP))
        .hasSize(35)
        .containsOnly(1);
  }

  private static Packet repaired(Packet packet) {
    List<Field> fields = new ArrayList<>(packet.flat());
    for (int i = 1; i < fields.size(); i++) {
      if (fields.get(i).variable() == Q_LINKORIENTATION
          && ANNOUNCED_IN_REVERSE.contains(fields.get(i - 1).value())) {
        fields.set(i, new Field(Q_LINKORIENTATION, 1));
      }
    }
    for (Variable step : List.of(D_STATIC, D_GRADIENT)) {
      if (packet.has(step) && packet.raw(step) == GAP_ENDS_M) {
        int[] at =
            IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).variable() == step)
                .toArray();
        fields.set(at[0], new Field(step, FORMER_END_M));
        fields.set(at[1], new Field(step, fields.get(at[1]).value() + GAP_ENDS_M - FORMER_END_M));
      }
    }
    return Packet.of(Flow.TO_TRAIN, SystemVersion.V1_0, fields, Bits.EMPTY);
  }

  /** Sends each recorded message where the recorded train received it. */
  private final class RecordedRbc implements RadioStation {
    private final TreeMap<Double, RadioMessage> recorded = new TreeMap<>();
    private final List<RadioMessage> heard = new ArrayList<>();
    private long trainDataStamp;
    private double sentS = Double.POSITIVE_INFINITY;

    @Override
    public void receive(double timeS, Bits bits) {
      RadioMessage message = RadioMessage.decode(bits, SystemVersion.V1_0).orElseThrow();
      heard.add(message);
      if (message.number() == 129) {
        trainDataStamp = message.raw(T_TRAIN);
      }
    }

    @Override
    public List<Bits> transmit(double timeS, int nidEngine) {
      long stamp = Math.round(timeS * 100);
      if (!recorded.isEmpty() && recorded.firstKey() <= train.atM) {
        sentS = timeS;
        RadioMessage message = recorded.pollFirstEntry().getValue();
        Deque<Long> stamps = new ArrayDeque<>(List.of(stamp, trainDataStamp));
        List<Field> header =
            message.flat().stream()
                .map(f -> f.variable() == T_TRAIN ? new Field(T_TRAIN, stamps.removeFirst()) : f)
                .toList();
        return List.of(
            RadioMessage.of(
                    SystemVersion.V1_0,
                    header,
                    message.packets().stream().map(AmsterdamUtrechtTest::repaired).toList())
                .bits());
      }
      if (timeS - sentS < 10) {
        return List.of();
      }
      sentS = timeS;
      Values header =
          new Values()
              .set(T_TRAIN, stamp)
              .set(NID_LRBG, train.status.position().orElseThrow().lrbg().raw());
      return List.of(RadioMessage.of(24, SystemVersion.V1_0, header, List.of()).bits());
    }
  }
}
