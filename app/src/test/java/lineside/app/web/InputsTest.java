package lineside.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.app.journal.Entry;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.TrainData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InputsTest {

  private static final String TRAIN =
      "'length_m':320,'max_speed_kmh':120,'cant_deficiency':'MM_100','axle_load':'D4','loading_gauge':'GB','airtight':true,'brake_position':'FREIGHT_P','brake_percentage':90";

  private final Bench bench = new Bench();
  private final Caller caller = bench.caller;

  @AfterEach
  void close() {
    bench.close();
  }

  private ObjectNode acknowledgement() {
    return caller.input(
        "acknowledge",
        "'request':'STAFF_RESPONSIBLE','question':"
            + caller.state().at("/questions/acknowledgement"));
  }

  private int post(ObjectNode input) {
    return caller.post("/api/input", input).status();
  }

  @Test
  void anAcknowledgementThatWasHeldUpDoesNotAnswerALaterRequest() {
    bench.start();
    ObjectNode heldUp = acknowledgement();
    bench.step(new DriverAction.EnterLevel(Level.L1));
    bench.step(new DriverAction.Start());

    assertThat(post(heldUp)).isEqualTo(409);
    assertThat(bench.step().status().mode()).isEqualTo(Mode.SB);
    assertThat(post(acknowledgement())).isEqualTo(204);
    assertThat(bench.step().status().mode()).isEqualTo(Mode.SR);
  }

  @Test
  void twoAnswersToOneRequestReachTheOnBoardOnce() {
    bench.start();
    assertThat(post(acknowledgement())).isEqualTo(204);
    assertThat(post(acknowledgement())).isEqualTo(204);
    assertThat(bench.page.inputs()).hasSize(1);
  }

  @Test
  void theSameTextAskedAgainIsAnotherQuestion() {
    var prompt = new Prompt();
    prompt.follow(Optional.of("Level crossing"));
    long first = prompt.number();
    assertThat(prompt.answer(first)).isTrue();
    prompt.follow(Optional.of("Level crossing"));
    assertThat(prompt.number()).as("while the answer may be on its way").isEqualTo(Prompt.NONE);

    IntStream.range(0, 20).forEach(i -> prompt.follow(Optional.of("Level crossing")));
    assertThat(prompt.answer(first)).isFalse();
    assertThat(prompt.answer(prompt.number())).isTrue();
  }

  @Test
  void anInputCountsOnceAndInItsOrder() {
    ObjectNode earlier = caller.input("override", "");
    ObjectNode later = caller.input("start", "");
    assertThat(List.of(post(later), post(later), post(earlier))).containsExactly(204, 409, 409);
    assertThat(bench.page.inputs()).containsExactly(new Entry.ToOnBoard(new DriverAction.Start()));
  }

  @Test
  void anInputMadeOnAnOldDisplayOrInAnotherRunIsRefused() {
    assertThat(post(caller.input("override", "").put("run", "yesterday's"))).isEqualTo(409);
    assertThat(post(caller.input("override", "").put("seen", 5000))).isEqualTo(409);
    ObjectNode late = caller.input("override", "");
    bench.clockMs.addAndGet(Inbox.FRESH_MS + 1);
    bench.step();
    assertThat(post(late)).isEqualTo(409);
  }

  @Test
  void inputsDoNotPileUpBeforeAStalledCycle() {
    List<Integer> statuses =
        IntStream.range(0, 40).mapToObj(i -> caller.send("override", "").status()).toList();
    assertThat(statuses).startsWith(204).endsWith(429);
    bench.clockMs.addAndGet(Inbox.FRESH_MS + 1);
    assertThat(bench.page.inputs()).isEmpty();
  }

  @Test
  void nothingIsConfirmedThatWasNotAsked() {
    assertThat(caller.send("converter_track_free", "'question':0").status()).isEqualTo(409);
    assertThat(caller.send("rbc_track_free", "'question':1").status()).isEqualTo(409);
    assertThat(caller.send("handles", "'lever':1").body()).contains("no simulation");
  }

  @Test
  void badDataIsRefusedWithTheReason() {
    assertThat(caller.send("driver_id", "'id':'<b>'").body()).contains("letters or digits");
    assertThat(caller.send("level", "'level':'L9'").body()).contains("one of");
    assertThat(caller.send("train_data", TRAIN.replace("320", "4000")).body())
        .contains("conversion model");
    assertThat(caller.send("staff_responsible", "'speed_kmh':1e999,'distance_m':1").status())
        .isEqualTo(400);
    assertThat(bench.page.inputs()).isEmpty();
  }

  @Test
  void whatIsEnteredComesBackOnTheDisplay() {
    caller.send("driver_id", "'id':'A7'");
    caller.send("level", "'level':'L2'");
    caller.send("train_data", TRAIN);
    caller.send("rbc", "'nid_c':81,'nid_rbc':5,'phone':'9004930'");
    bench.step();

    JsonNode screen = caller.state().path("screen");
    assertThat(screen.at("/data/driver_id").asText()).isEqualTo("A7");
    assertThat(screen.at("/data/rbc/phone").asText()).isEqualTo("9004930");
    assertThat(bench.step().data().rbc().orElseThrow().number()).isEqualTo(0x9004930FFFFFFFFFL);
    assertThat(screen.path("train").toString().replace(".0", "").replace('"', '\''))
        .contains(TRAIN.split(","));
  }

  @Test
  void everyActionOfTheDriverCanBeMade() {
    bench.start();
    String fields =
        TRAIN
            + ",'id':'1','level':'L1','nid_ntc':6,'number':'1','request':'STAFF_RESPONSIBLE','speed_kmh':30,'distance_m':500,"
            + "'slippery':true,'nid_c':1,'marker':1,'days':1,'language':'FRENCH','what':'SUPERVISION_LIMITS','shown':true,'network':'1','nid_rbc':1,'phone':'1'";
    String actions =
        "driver_id level national_system open_train_data train_data running_number start acknowledge override "
            + "open_staff_responsible staff_responsible cancel_entry adhesion set_cover remove_cover shunting exit_shunting "
            + "continue_shunting non_leading isolate language show radio_network rbc last_rbc short_number rbc_track_free integrity";
    var board = new Board(() -> 0);
    board.publish(0, Optional.empty(), Optional.of(bench.step()), Optional.empty(), List.of());
    Set<Class<?>> made = new HashSet<>();
    for (String action : actions.split(" ")) {
      Entry entry =
          DriverInputs.read(
              new Form(caller.input(action, fields)), TrainData.PASSENGER, board.latest());
      made.add(((Entry.ToOnBoard) entry).input().getClass());
    }
    assertThat(made)
        .containsAll(
            Stream.of(DriverAction.class, DriverAction.OnRadio.class)
                .flatMap(it -> Stream.of(it.getPermittedSubclasses()))
                .filter(Class::isRecord)
                .toList());
  }
}
