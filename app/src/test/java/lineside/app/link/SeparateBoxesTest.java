package lineside.app.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lineside.app.link.Network.Packet;
import lineside.app.pipeline.RunEvent;
import lineside.app.simulate.SeparateBoxes;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.per.Abstention;
import lineside.scv.TargetAspect;
import lineside.scv.Withheld;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.wire.C39Wire;
import lineside.signalling.wire.MalformedMessageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole chain across two links. The driver heeds no signal. */
class SeparateBoxesTest {
  private static final double S2_M = 1100;
  private static final double DANGER_POINT_M = 1150;
  private static final Pattern C17 = Pattern.compile("\"kind\":\"c17\",\"hex\":\"\\w+\"");

  @TempDir Path folder;

  /** A train that has read S2 as clear, and holds an authority past it. */
  private SeparateBoxes nearingAGreen(boolean keyed) {
    var train = new SeparateBoxes(1, keyed ? Network.key(folder, "train") : Optional.empty());
    train.runTo(900);
    assertThat(endOfAuthorityM(train)).isGreaterThan(1800);
    return train;
  }

  private static double endOfAuthorityM(SeparateBoxes train) {
    return train.atM() + train.status().distanceToEndM().orElseThrow();
  }

  private static List<String> told(List<RunEvent> events, String... types) {
    return events.stream()
        .filter(it -> List.of(types).contains(it.type()))
        .map(it -> it.type() + it.fields())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void onABadNetworkTheTrainPassesGreensAndIsStoppedAtARed(long seed) {
    var train = new SeparateBoxes(seed, Network.key(folder, "train"));
    train.network.spoil(0.2);
    train.runTo(1700);
    assertThat(train.status().mode()).isEqualTo(Mode.FS);
    assertThat(endOfAuthorityM(train)).isGreaterThan(2600);

    train.show("S3", SignalVector.STOP);
    train.runFor(1.5);
    assertThat(endOfAuthorityM(train)).isBetween(1880.0, 1905.0);
    train.runTo(2000);
    train.runFor(1);

    assertThat(train.atM()).isLessThan(1950);
    String[] types = {"mode", "group", "authority", "brake"};
    assertThat(told(train.events, types)).isEqualTo(told(train.boxEvents, types));
    assertThat(told(train.boxEvents, "group")).doesNotHaveDuplicates();
    assertThat(told(train.boxEvents, "on_board_link", "linking_error")).isEmpty();
    for (LinkStatus link : List.of(train.remotePer.status(), train.onBoard().status())) {
      assertThat(List.of(Count.LOST, Count.LATE, Count.REPEATED, Count.REORDERED, Count.CORRUPT))
          .allSatisfy(count -> assertThat(link.count(count)).as("%s", count).isPositive());
      assertThat(link.count(Count.INVALID)).isZero();
    }
  }

  @Test
  void theDisplayAndPersReasonComeBack() {
    SeparateBoxes train = nearingAGreen(true);
    Screen inTheBox = train.onBoard().screen().orElseThrow();
    train.step();
    assertThat(train.remoteOnBoard.screen().orElseThrow())
        .usingRecursiveComparison()
        .ignoringFields("status.timeS")
        .isEqualTo(inTheBox);

    train.show("S2", SignalVector.DARK);
    train.runFor(0.2);
    assertThat(train.last().abstention()).contains(Abstention.NO_LAMP);
  }

  @Test
  void anOnBoardThatSendsNoDisplayStillLosesItsAuthorityAtASignalThatIsNotRead() {
    var train = new SeparateBoxes(1, Optional.empty());
    train.runTo(745);
    train.network.carry(it -> it.channel() == 4 ? List.of() : List.of(withoutScreen(it)));
    train.runTo(760);
    assertThat(train.last().status()).isEmpty();
    assertThat(endOfAuthorityM(train)).isGreaterThan(1800);

    train.runTo(S2_M - 50);
    assertThat(endOfAuthorityM(train)).isLessThan(S2_M + 5);
  }

  private static Packet withoutScreen(Packet packet) {
    String json = new String(packet.payload(), UTF_8);
    return packet.channel() == 6
        ? packet.with(json.replaceFirst(",\"screen\":.*", "}").getBytes(UTF_8))
        : packet;
  }

  @Test
  void aStopThatIsLostAtFirstStillShortensTheAuthority() {
    SeparateBoxes train = nearingAGreen(true);
    train.network.cut(5);
    train.show("S2", SignalVector.STOP);
    train.runFor(0.8);
    assertThat(endOfAuthorityM(train)).isGreaterThan(1800);

    train.network.mend();
    train.step();
    assertThat(endOfAuthorityM(train)).isBetween(S2_M - 20, S2_M + 5);
    assertThat(train.status().mode()).isEqualTo(Mode.FS);
  }

  @Test
  void aMainMessageThatComesLateIsPlacedWhereItsSignalStands() {
    SeparateBoxes prompt = nearingAGreen(true);
    prompt.runTo(S2_M + 30);
    SeparateBoxes late = nearingAGreen(true);
    late.runTo(S2_M - 2);
    late.network.cut(5);
    late.runFor(0.6);
    late.network.mend();
    late.runTo(S2_M + 30);

    assertThat(
            late.status().position().orElseThrow().distanceM()
                - prompt.status().position().orElseThrow().distanceM())
        .isBetween(-0.3, 0.3);
    assertThat(late.status().mode()).isEqualTo(Mode.FS);
  }

  @Test
  void anOnBoardThatIsCutOffBrakesWithinItsTimeAndComesBackWithNoAuthority() {
    SeparateBoxes train = nearingAGreen(true);
    train.network.cut(5, 6);
    train.runFor(1.05);
    assertThat(train.status().mode()).isEqualTo(Mode.SF);
    assertThat(train.status().brake().command()).isEqualTo(BrakeCommand.EMERGENCY);
    train.step();
    assertThat(train.last().status()).isEmpty();

    train.network.mend();
    while (train.speedMps() > 0.5) {
      assertThat(train.status().brake().command()).isEqualTo(BrakeCommand.EMERGENCY);
      train.step();
    }
    train.runFor(4);
    assertThat(train.status().mode()).isEqualTo(Mode.SB);
    assertThat(train.status().distanceToEndM()).isEmpty();
    assertThat(train.remoteOnBoard.activeCab()).isEqualTo(ActiveCab.CAB_1);
    assertThat(told(train.events, "on_board_link"))
        .containsExactly(
            "on_board_link{state=failed, reason=silence}", "on_board_link{state=restarted}");
  }

  @Test
  void anOnBoardWhoseAnswersAreLostFailsToo() {
    SeparateBoxes train = nearingAGreen(true);
    train.network.cut(6);
    train.runFor(1.1);
    assertThat(train.status().mode()).isEqualTo(Mode.SF);
  }

  @Test
  void anOnBoardThatRestartsOnTheMoveHasNoAuthorityAndBrakes() {
    SeparateBoxes train = nearingAGreen(true);
    train.restartOnBoard();
    train.runFor(2);
    assertThat(train.last().status().orElseThrow().mode()).isEqualTo(Mode.SB);
    assertThat(train.status().brake().command()).isNotEqualTo(BrakeCommand.NONE);
  }

  @Test
  void aPerThatRestartsIsAskedAgain() {
    SeparateBoxes train = nearingAGreen(true);
    train.restartPer();
    train.runTo(S2_M + 100);
    assertThat(train.status().mode()).isEqualTo(Mode.FS);
    assertThat(train.atM()).isGreaterThan(S2_M + 99);
  }

  @Test
  void aDeadPerStopsTheTrainAndTheDisplaySaysSo() {
    SeparateBoxes train = nearingAGreen(true);
    train.network.cut(4);
    train.runTo(1300);
    assertThat(train.atM()).isLessThan(DANGER_POINT_M);
    assertThat(train.last().abstention()).isEmpty();
    assertThat(train.last().converter().aspect().flatMap(TargetAspect::doubt))
        .contains(Withheld.PER_UNAVAILABLE);
  }

  /** Without a key the same change gets in, so it is the key that stops it. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aForgedProceedOfPerGetsInOnlyWithoutAKey(boolean keyed) throws MalformedMessageException {
    SeparateBoxes train = nearingAGreen(keyed);
    byte[] green = sentOn(train, 4).reduce((a, b) -> b).orElseThrow().payload();
    var report =
        (DetectionReport) C39Wire.decode(Arrays.copyOfRange(green, 2, green.length)).message();
    train.show("S2", SignalVector.STOP);
    train.network.change(
        packet -> {
          byte[] body =
              C39Wire.encode(0, 0, new DetectionReport(1e9, report.status(), report.response()));
          System.arraycopy(body, 0, green, 2, body.length);
          return packet.channel() == 4 && packet.payload().length > 0 ? packet.with(green) : packet;
        });
    train.runTo(1300);

    assertThat(train.atM() < DANGER_POINT_M).isEqualTo(keyed);
    assertThat(train.remotePer.status().count(Count.UNAUTHENTICATED) > 0).isEqualTo(keyed);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aForgedProceedOnC17KeepsTheAuthorityOnlyWithoutAKey(boolean keyed) {
    SeparateBoxes train = nearingAGreen(keyed);
    String proceed =
        sentOn(train, 5)
            .flatMap(it -> C17.matcher(new String(it.payload(), UTF_8)).results())
            .map(MatchResult::group)
            .reduce((a, b) -> b)
            .orElseThrow();
    train.show("S2", SignalVector.STOP);
    train.network.change(
        it ->
            it.channel() == 5
                ? it.with(
                    C17.matcher(new String(it.payload(), UTF_8))
                        .replaceAll(proceed)
                        .getBytes(UTF_8))
                : it);
    train.runFor(1.3);

    assertThat(train.status().mode()).isEqualTo(keyed ? Mode.SF : Mode.FS);
    assertThat(train.status().brake().command())
        .isEqualTo(keyed ? BrakeCommand.EMERGENCY : BrakeCommand.NONE);
    assertThat(keyed || endOfAuthorityM(train) > 1800).isTrue();
  }

  @Test
  void greensThatAreReplayedInPlaceOfARedDoNotGetIn() {
    SeparateBoxes train = nearingAGreen(true);
    List<Packet> sent = sentOn(train, 4).toList();
    List<Packet> greens = sent.subList(sent.size() - 20, sent.size());
    train.show("S2", SignalVector.STOP);
    train.network.cut(4);
    train.step();
    long accepted = train.remotePer.status().count(Count.ACCEPTED);
    for (int i = 0; train.speedMps() > 0 && train.atM() < 1300; i++) {
      train.network.replay(greens.get(i % greens.size()));
      train.step();
    }

    assertThat(train.remotePer.status().count(Count.ACCEPTED)).isEqualTo(accepted);
    assertThat(train.atM()).isLessThan(DANGER_POINT_M);
  }

  @Test
  void greensThatAreHeldBackDoNotCarryTheTrainPastARed() {
    SeparateBoxes train = nearingAGreen(true);
    train.network.change(packet -> packet.channel() == 4 ? packet.later(10) : packet);
    train.runTo(S2_M - 60);
    train.show("S2", SignalVector.STOP);
    train.runTo(1300);

    assertThat(train.remotePer.status().count(Count.LATE)).isGreaterThan(100);
    assertThat(train.atM()).isLessThan(DANGER_POINT_M);
  }

  private static Stream<Packet> sentOn(SeparateBoxes train, int channel) {
    return train.network.log().stream().filter(it -> it.channel() == channel);
  }
}
