package lineside.app.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import lineside.app.link.Network.Packet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndpointTest {
  private static final Purpose LINK = Purpose.PERCEPTION;

  private final Network network = new Network(1);
  private final Network.Box here = network.box(7, 1);
  private final Network.Box there = network.box(90_000, 1.0005);
  @TempDir Path folder;
  private Optional<Key> key;
  private Endpoint listener;
  private Endpoint caller;

  @BeforeEach
  void connect() {
    key = Network.key(folder, "train");
    listener = here.listen(LINK, key);
    caller = there.call(LINK, key);
    greet();
  }

  private void greet() {
    for (int i = 0; i < 2; i++) {
      network.advance(0.01);
      caller.send(new byte[0]);
      listener.receive();
      caller.receive();
    }
  }

  private Packet say(String text) {
    caller.send(text.getBytes(UTF_8));
    return network.last();
  }

  private static List<String> heardBy(Endpoint end) {
    return end.receive().stream().map(it -> new String(it.payload(), UTF_8)).toList();
  }

  private long count(Count what) {
    return listener.status().count(what);
  }

  @Test
  void eachFaultIsCountedAsWhatItIs() {
    network.cut(3);
    say("lost");
    Packet overtaken = say("overtaken");
    Packet damaged = say("damaged");
    network.mend();
    network.replay(say("twice"));
    network.replay(overtaken);
    damaged.bytes()[50] ^= 4;
    network.replay(damaged);
    network.inject(1, listener.port(), new byte[3]);
    network.inject(1, listener.port(), new byte[LINK.maxBytes + 1]);
    caller.send(new byte[LINK.maxBytes]);

    assertThat(heardBy(listener)).containsExactly("twice", "overtaken");
    assertThat(listener.status().counts())
        .containsEntry(Count.LOST, 3L)
        .containsEntry(Count.REPEATED, 1L)
        .containsEntry(Count.REORDERED, 1L)
        .containsEntry(Count.CORRUPT, 2L)
        .containsEntry(Count.OVERSIZED, 1L);
    assertThat(caller.status().count(Count.UNSENT)).isEqualTo(1);
  }

  @Test
  void noByteCanBeChangedWithoutTheKey() {
    network.cut(3);
    Packet genuine = say("stop");
    for (int i = 0; i < genuine.bytes().length - 4; i++) {
      byte[] bytes = genuine.bytes().clone();
      bytes[i] ^= 1;
      network.replay(genuine.withBytes(bytes));
    }
    assertThat(heardBy(listener)).isEmpty();

    network.replay(genuine);
    assertThat(heardBy(listener)).containsExactly("stop");
  }

  @Test
  void aForgeryMovesNeitherTheWindowNorThePeerAndGetsNoAnswer() {
    long sent = count(Count.SENT);
    for (Optional<Key> other : List.of(Optional.<Key>empty(), Network.key(folder, "other"))) {
      var forged =
          new Datagram(
              3,
              caller.session(),
              1_000_000,
              there.nowS(),
              listener.session(),
              here.nowS(),
              "proceed".getBytes(UTF_8));
      network.inject(666, listener.port(), forged.toBytes(other));
    }
    assertThat(heardBy(listener)).isEmpty();
    assertThat(count(Count.UNAUTHENTICATED)).isEqualTo(2);
    assertThat(count(Count.SENT)).isEqualTo(sent);

    listener.send("report".getBytes(UTF_8));
    assertThat(heardBy(caller)).containsExactly("report");
    say("stop");
    assertThat(heardBy(listener)).containsExactly("stop");
  }

  @Test
  void aReplayFromElsewhereDoesNotDrawTheAnswersThere() {
    Packet genuine = say("once");
    network.inject(666, listener.port(), genuine.bytes());
    assertThat(heardBy(listener)).containsExactly("once");

    listener.send("report".getBytes(UTF_8));
    assertThat(network.last().to()).isEqualTo(caller.port());
  }

  @Test
  void aDatagramCannotBeReflectedOrMovedToAnotherLinkOrTrain() {
    Endpoint onBoard = here.listen(Purpose.ON_BOARD, key);
    Packet genuine = say("proceed");
    network.inject(genuine.to(), genuine.from(), genuine.bytes());
    network.inject(genuine.from(), onBoard.port(), genuine.bytes());

    assertThat(heardBy(caller)).isEmpty();
    assertThat(heardBy(onBoard)).isEmpty();
    assertThat(caller.status().count(Count.FOREIGN)).isEqualTo(1);
    assertThat(onBoard.status().summary()).contains("channel 3, not 5");
  }

  @Test
  void aDatagramThatWasHeldBackIsRefused() {
    network.change(packet -> packet.later(0.45));
    say("slow");
    network.advance(0.45);
    assertThat(heardBy(listener)).containsExactly("slow");

    network.change(packet -> packet.later(0.55));
    say("held");
    network.advance(0.55);
    assertThat(heardBy(listener)).isEmpty();
    assertThat(count(Count.LATE)).isEqualTo(1);
  }

  @Test
  void aDatagramThatWaitedInTheInboxIsRefusedToo() {
    say("proceed");
    network.advance(0.6);
    assertThat(heardBy(listener)).isEmpty();
  }

  @Test
  void nothingFromBeforeTheReceiversRestartIsTakenThoughItsClockIsTheSame() {
    say("proceed");
    List<Packet> recorded = network.log();
    listener = here.listen(LINK, key);
    recorded.forEach(network::replay);

    assertThat(heardBy(listener)).isEmpty();
    assertThat(listener.status().up()).isFalse();
    assertThat(count(Count.UNPROVEN)).isPositive();

    network.advance(0.6);
    greet();
    say("stop");
    assertThat(heardBy(listener)).containsExactly("stop");
  }

  @Test
  void nothingFromBeforeTheSendersRestartIsTakenAgain() {
    say("proceed");
    assertThat(heardBy(listener)).containsExactly("proceed");
    List<Packet> recorded = network.log();
    caller = network.box(0, 1).call(LINK, key);
    List<String> heard = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      network.advance(0.05);
      recorded.forEach(network::replay);
      say("stop");
      heard.addAll(heardBy(listener));
      caller.receive();
    }
    assertThat(heard).hasSizeGreaterThan(285).containsOnly("stop");
  }

  @Test
  void theLinkComesBackAfterOneBoxWasPaused() {
    network.advance(5);
    here.pause(5);
    greet();
    say("stop");
    assertThat(heardBy(listener)).containsExactly("stop");
  }

  @Test
  void aSecondCallerCannotTakeOverWhileTheFirstIsAlive() {
    Endpoint second = there.call(LINK, key);
    for (int i = 0; i < 40; i++) {
      network.advance(0.05);
      second.send("second".getBytes(UTF_8));
      say("first");
      assertThat(heardBy(listener)).containsExactly("first");
      second.receive();
    }
    assertThat(count(Count.OVERFLOW)).isPositive();
  }

  @Test
  void onABadNetworkEachPayloadComesAtMostOnceAndNeverSeemsNewerThanItIs() {
    network.spoil(0.2);
    List<Double> heard = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      network.advance(0.05);
      say(Double.toString(network.nowS()));
      listener.send(new byte[0]);
      caller.receive();
      for (Received received : listener.receive()) {
        double sentS = here.at(Double.parseDouble(new String(received.payload(), UTF_8)));
        assertThat(sentS)
            .isBetween(received.sentS() - 1e-9, received.sentS() + received.doubtS() + 1e-9);
        assertThat(received.sentS()).isGreaterThan(sentS - 0.03);
        heard.add(sentS);
      }
    }
    assertThat(heard).doesNotHaveDuplicates().hasSizeBetween(2600, 3000);
  }

  @Test
  void noiseWithARightChecksumIsSurvivedWithoutAKey() {
    Endpoint open = here.listen(Purpose.VEHICLE, Optional.empty());
    var random = new Random(2);
    for (int i = 0; i < 5000; i++) {
      byte[] bytes = new byte[5 + random.nextInt(90)];
      random.nextBytes(bytes);
      System.arraycopy(new byte[] {'L', 'S', 1, 1, (byte) (i % 2)}, 0, bytes, 0, 5);
      network.replay(new Packet(1, open.port(), 0, bytes).withBytes(bytes));
      assertThat(open.receive()).isEmpty();
    }
    assertThat(open.status().up()).isFalse();
  }

  @Test
  void theStatusSaysWhenThePeerFellSilent() {
    network.inject(1, listener.port(), new byte[3]);
    listener.receive();
    assertThat(listener.status().summary()).startsWith("up").contains("checksum");
    network.advance(3);
    assertThat(listener.status().summary())
        .startsWith("silent for 3 s; check that the other end runs");
  }
}
