package lineside.app.link.vehicle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.app.journal.Entry;
import lineside.app.link.Count;
import lineside.app.link.Endpoint;
import lineside.app.link.Network;
import lineside.app.link.Purpose;
import lineside.app.simulate.SeparateBoxes;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.eurobalise.Shaper;
import lineside.etcs.language.eurobalise.TelegramFormat;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.maps.DigitalMap;
import lineside.maps.Vip;
import lineside.signalling.aspect.SignalVector;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VehicleLinkTest {
  private static final DigitalMap MAP = SeparateBoxes.map();
  private static final Bits TELEGRAM = Telegram.builder(new GroupId(1, 7)).build().userBits();

  private final Network network = new Network(1);
  private final Network.Box box = network.box(0, 1);
  private final VehicleLink link =
      new VehicleLink(box.listen(Purpose.VEHICLE, Optional.empty()), MAP);
  private Endpoint sender;

  @BeforeEach
  void startSender() {
    sender = network.box(5000, 1).call(Purpose.VEHICLE, Optional.empty());
    sender.send(new byte[0]);
    link.poll(box.nowS());
    sender.receive();
  }

  private void send(String json) {
    sender.send(json.replace('\'', '"').getBytes(UTF_8));
  }

  /** What the messages give, sent a tenth of a second after the last. */
  private List<Entry> after(String... messages) {
    network.advance(0.1);
    List.of(messages).forEach(this::send);
    return link.poll(box.nowS());
  }

  private List<Input> inputsAfter(String... messages) {
    return after(messages).stream().map(it -> ((Entry.ToOnBoard) it).input()).toList();
  }

  private List<Input> inputsWithin(double seconds) {
    List<Input> inputs = new ArrayList<>();
    for (int i = 0; i < 10 * seconds; i++) {
      inputs.addAll(inputsAfter());
    }
    return inputs;
  }

  private double odometer(double distanceM, double speedMps) {
    var entry =
        (Entry.Odometer)
            after("{'type':'odometry','distance_m':" + distanceM + ",'speed_mps':" + speedMps + "}")
                .get(0);
    return entry.sample().distanceM();
  }

  private static String balise(int count) {
    return "{'type':'balise','count':" + count + ",'hex':'" + TELEGRAM.toHex() + "'}";
  }

  @Test
  void aMeasurementIsDatedBackByItsAgeAndItsDelay() {
    network.change(packet -> packet.later(0.2));
    send("{'type':'odometry','distance_m':12.5,'speed_mps':3,'age_s':0.3}");
    network.advance(0.2);
    var sample = ((Entry.Odometer) link.poll(box.nowS()).get(0)).sample();

    assertThat(sample.timeS()).isCloseTo(-0.3, within(1e-3));
    assertThat(sample.distanceM()).isEqualTo(12.5);
    assertThat(link.heardS()).containsOnlyKeys(VehicleLink.Kind.ODOMETRY);
  }

  @Test
  void aSenderThatNeverListensIsStillSeenToBeLate() {
    network.change(Network.Packet::withoutEcho);
    assertThat(after("{'type':'odometry','distance_m':0,'speed_mps':0}")).hasSize(1);
    network.change(packet -> packet.withoutEcho().later(0.6));
    after("{'type':'odometry','distance_m':0,'speed_mps':0}");

    assertThat(inputsWithin(1)).isEmpty();
    assertThat(link.status().count(Count.LATE)).isEqualTo(1);
  }

  @Test
  void anOdometerThatJumpsOrRestartsRunsOnByItsSpeed() {
    odometer(5000, 20);
    odometer(5002, 20);
    assertThat(odometer(0, 20)).isCloseTo(5004, within(0.01));
    assertThat(odometer(2, 20)).isCloseTo(5006, within(0.01));
    assertThat(odometer(900, 20)).isCloseTo(5008, within(0.01));
    assertThat(link.status().count(Count.ODOMETER_JUMPS)).isEqualTo(2);
  }

  @Test
  void aTrainThatSetsBackIsNoJumpButASenderThatRestartsIs() {
    odometer(1, 0.5);
    odometer(1.05, 0.5);
    assertThat(odometer(1.02, -0.3)).isEqualTo(1.02);
    odometer(1.05, 0.3);
    startSender();
    assertThat(odometer(0, 0)).isCloseTo(1.065, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'odometry','distance_m':NaN,'speed_mps':1}                  | distance_m
          {'type':'odometry','distance_m':'NaN','speed_mps':1}                | distance_m
          {'type':'odometry','distance_m':1e999,'speed_mps':1}                | distance_m
          {'type':'odometry','distance_m':1,'speed_mps':170}                  | speed_mps
          {'type':'odometry','distance_m':1}                                  | speed_mps
          {'type':'odometry','distance_m':1,'speed_mps':1,'age_s':-1}         | age_s
          {'type':'odometry','distance_m':1,'speed_mps':1,'age':0.1}          | age
          {'type':'cab','cab':'c','controller':'forward'}                     | cab
          {'type':'cab','cab':'a'}                                            | controller
          {'type':'balise','count':0}                                         | count
          {'type':'expected','signal':'S9','vector':'01FFFFFFFFFF'}           | no light signal
          {'type':'expected','signal':'S1','vector':'green'}                  | 12 hex digits
          {'type':'route','tracks':[{'track':'x','direction':'forward'}]}     | no track
          {'type':'route','tracks':[]}                                        | empty
          {'type':'proceed'}                                                  | type
          [1]                                                                 | message
          null                                                                | message
          """)
  void aBadMessageIsRefusedWithItsField(String message, String problem) {
    assertThat(after(message)).isEmpty();
    assertThat(link.status().count(Count.INVALID)).isEqualTo(1);
    assertThat(link.status().problem().orElseThrow()).contains(problem);
    assertThat(link.heardS()).isEmpty();
  }

  @Test
  void balisesComeOnceAndInOrderThoughResentAndOvertaken() {
    assertThat(inputsAfter(balise(1), balise(1))).singleElement().isInstanceOf(Input.Balise.class);
    assertThat(inputsAfter("{'type':'balise','count':3}")).isEmpty();
    assertThat(inputsAfter(balise(2)))
        .hasExactlyElementsOfTypes(Input.Balise.class, Input.UndecodedBalise.class);
    assertThat(link.status().count(Count.BALISES_MISSED)).isZero();
  }

  @Test
  void aLostBaliseIsNoticedByTheNextOrByASignOfLife() {
    inputsAfter("{'type':'balise_reader','count':40}", balise(42));
    assertThat(inputsWithin(0.4))
        .hasExactlyElementsOfTypes(Input.UndecodedBalise.class, Input.Balise.class);
    inputsAfter("{'type':'balise_reader','count':43}");
    assertThat(inputsWithin(0.4)).hasExactlyElementsOfTypes(Input.UndecodedBalise.class);
    assertThat(link.status().count(Count.BALISES_MISSED)).isEqualTo(2);
  }

  @Test
  void aReaderThatRestartsCountsFromOneAgain() {
    inputsAfter(balise(40));
    startSender();
    assertThat(inputsAfter(balise(1))).hasExactlyElementsOfTypes(Input.Balise.class);
  }

  @Test
  void aCountThatIsResetHidesNoBalise() {
    inputsAfter(balise(65_535));
    inputsWithin(3);
    inputsAfter(balise(2));
    assertThat(inputsWithin(0.4))
        .hasExactlyElementsOfTypes(Input.UndecodedBalise.class, Input.Balise.class);
  }

  @Test
  void aShapedTelegramGivesItsUserBitsAndAnUnreadableOneStillCounts() {
    Bits shaped = Shaper.shape(TELEGRAM, TelegramFormat.SHORT).bits();
    var passed =
        (Input.Balise)
            inputsAfter("{'type':'balise','count':1,'hex':'" + shaped.toHex() + "'}").get(0);
    assertThat(passed.userBits()).isEqualTo(TELEGRAM);
    assertThat(inputsAfter("{'type':'balise','count':2,'hex':'xyz'}"))
        .hasExactlyElementsOfTypes(Input.UndecodedBalise.class);
  }

  @Test
  void aReaderThatFallsSilentRaisesItsAlarm() {
    inputsAfter("{'type':'balise_reader','count':0}");
    assertThat(inputsWithin(1.9)).isEmpty();
    assertThat(inputsWithin(1)).containsExactly(new Input.BaliseReaderAlarm(true));
    assertThat(inputsAfter("{'type':'balise_reader','count':0}"))
        .containsExactly(new Input.BaliseReaderAlarm(false));
  }

  @Test
  void theCabStateGivesItsChangesAndLapsesToNeutral() {
    String forward = "{'type':'cab','cab':'b','controller':'forward','non_leading':true}";
    assertThat(inputsAfter(forward))
        .contains(new Input.DeskOpened(Cab.B), new Input.NonLeading(true));
    assertThat(inputsAfter(forward)).isEmpty();
    assertThat(inputsAfter("{'type':'cab','cab':'a','controller':'backward','age_s':0.5}"))
        .isEmpty();
    assertThat(inputsWithin(2))
        .containsOnlyOnce(
            new Input.ControllerMoved(Controller.NEUTRAL), new Input.NonLeading(false));
    assertThat(inputsAfter(forward)).contains(new Input.ControllerMoved(Controller.FORWARD));
  }

  @Test
  void whatTheTrainDoesByItselfFallsToTheDriverWhenTheCabIsSilent() {
    assertThat(
            inputsAfter(
                "{'type':'cab','cab':'a','controller':'forward','automatic_conditions':true,"
                    + "'set_speed_mps':20,'isolated_systems':[6],'traction':true,'train_data_entry':'fixed'}"))
        .contains(
            new Input.ConditionHandling(true),
            new Input.SetSpeed(OptionalDouble.of(20)),
            new Input.NationalIsolation(Set.of(6)),
            new Input.Traction(true),
            new Input.TrainDataEntry(Input.TrainDataEntry.Type.FIXED));
    assertThat(inputsWithin(2.2))
        .contains(new Input.ConditionHandling(false), new Input.SetSpeed(OptionalDouble.empty()));
  }

  @Test
  void theLastStatusOfARunIsToBrake() {
    after("{'type':'subscribe'}");
    link.close();
    assertThat(new String(sender.receive().get(0).payload(), UTF_8)).contains("emergency");
  }

  @Test
  void theSupplyCanBeSwitched() {
    assertThat(inputsAfter("{'type':'cab','cab':'none','controller':'neutral','powered':false}"))
        .contains(new Input.PowerOff());
    assertThat(inputsAfter("{'type':'cab','cab':'none','controller':'neutral'}"))
        .containsExactly(new Input.PowerOn(ColdMovement.UNKNOWN));
  }

  @Test
  void anExpectedAspectNamesItsSignalAndIsNotSafeUnlessItSaysSo() {
    var aspect =
        ((Entry.Expected) after("{'type':'expected','signal':'S2','vector':'01FFFFFFFFFF'}").get(0))
            .aspect();
    assertThat(aspect.nidVip()).isEqualTo(((Vip) MAP.landmark("S2").orElseThrow()).nidVip());
    assertThat(aspect.vector()).isEqualTo(SignalVector.STOP);
    assertThat(aspect.safe()).isFalse();
  }

  @Test
  void aRouteThatIsRepeatedIsSetOnce() {
    String route = "{'type':'route','tracks':[{'track':'main','direction':'forward'}]}";
    assertThat(after(route, route)).hasExactlyElementsOfTypes(Entry.RouteSet.class);
    assertThat(after(route.replace("forward", "backward"))).hasSize(1);
  }

  @Test
  void onlyASubscriberIsToldTheBrakeCommand() {
    after(balise(1));
    link.publish(Optional.empty());
    assertThat(sender.receive()).isEmpty();

    after("{'type':'subscribe'}");
    link.publish(Optional.empty());
    link.publish(
        Optional.of(new OnBoard(Settings.DEFAULT).cycle(0, List.of(Input.Odometry.exact(0, 0)))));
    List<String> told =
        sender.receive().stream()
            .map(it -> new String(it.payload(), UTF_8).replace('"', '\''))
            .toList();
    assertThat(told.get(0)).contains("'brake':'emergency','reason':'no_on_board'");
    assertThat(told.get(1)).contains("'brake':'released'", "'mode':'SB'");

    inputsWithin(5.2);
    link.publish(Optional.empty());
    assertThat(sender.receive()).isEmpty();
  }
}
