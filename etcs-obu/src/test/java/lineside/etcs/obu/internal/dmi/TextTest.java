package lineside.etcs.obu.internal.dmi;

import static lineside.etcs.language.Variable.D_TEXTDISPLAY;
import static lineside.etcs.language.Variable.L_TEXTDISPLAY;
import static lineside.etcs.language.Variable.M_LEVELTEXTDISPLAY;
import static lineside.etcs.language.Variable.M_MODETEXTDISPLAY;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.NID_TEXTMESSAGE;
import static lineside.etcs.language.Variable.Q_CONFTEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_TEXT;
import static lineside.etcs.language.Variable.Q_TEXTCLASS;
import static lineside.etcs.language.Variable.Q_TEXTCONFIRM;
import static lineside.etcs.language.Variable.Q_TEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_TEXTREPORT;
import static lineside.etcs.language.Variable.T_TEXTDISPLAY;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.text;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.dmi.DriverInput;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Sound;
import lineside.etcs.obu.dmi.Text;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts from group 1, at 100 m. The train is at 130 m, in Full Supervision. */
class TextTest {
  private static Ride told(Map<Variable, Integer> start, Map<Variable, Integer> rest) {
    return Ride.from(proceed(3000, packet(72, text(start, rest).text("Slow"))));
  }

  private static Map<Variable, Integer> confirmed(int confirmation, int alsoNeedsEnd) {
    return Map.of(
        L_TEXTDISPLAY,
        200,
        Q_TEXTCONFIRM,
        confirmation,
        Q_CONFTEXTDISPLAY,
        alsoNeedsEnd,
        Q_TEXTREPORT,
        0);
  }

  private static boolean shows(Ride ride) {
    return ride.screen().shown().contains(DriverOutput.PLAIN_TEXT);
  }

  @Test
  @Subset026({"3.12.3.1.1", "3.12.3.1.2", "3.12.3.4.5", "A.3.5.1"})
  void aTextIsShownOverItsStretchAndNotAgain() {
    Ride ride = told(Map.of(D_TEXTDISPLAY, 100), Map.of(L_TEXTDISPLAY, 50));

    assertThat(shows(ride.runTo(199, 30))).isFalse();
    assertThat(shows(ride.runTo(201, 30).runTo(199.5, 5))).isTrue();
    assertThat(shows(ride.runTo(249, 30))).isTrue();
    assertThat(shows(ride.runTo(251, 30).runTo(249.5, 5))).isFalse();
    assertThat(ride.events(Event.TextChanged.class))
        .map(Event.TextChanged::shown)
        .containsExactly(true, false);
  }

  @Test
  @Subset026({"3.12.3.1.4", "3.12.3.1.9", "3.12.3.3.1"})
  void aFixedTextComesInTheDriversLanguage() {
    Ride ride = Ride.from(packet(76, text(Map.of(), Map.of(Q_TEXT, 0, Q_TEXTCLASS, 1))));

    assertThat(ride.screen().texts())
        .containsExactly(new Text("Level crossing not protected", OptionalInt.of(0), true, false));
    assertThat(
            Stream.of(Language.values())
                .map(l -> ride.act(new DriverAction.SelectLanguage(l)).screen().texts()))
        .doesNotHaveDuplicates();
    assertThat(told(Map.of(), Map.of()).screen().texts())
        .containsExactly(new Text("Slow", OptionalInt.empty(), false, false));
  }

  @ParameterizedTest
  @CsvSource({"0, true, false", "1, false, true"})
  @Subset026({"3.12.3.4.1", "3.12.3.4.3.1"})
  void oneEventOrAllAreNeededAtBothEnds(int all, boolean beforeThePlace, boolean afterTheTime) {
    Ride ride =
        told(
            Map.of(D_TEXTDISPLAY, 100, M_MODETEXTDISPLAY, 0),
            Map.of(Q_TEXTDISPLAY, all, L_TEXTDISPLAY, 100, T_TEXTDISPLAY, 20));

    assertThat(shows(ride)).isEqualTo(beforeThePlace);
    assertThat(shows(ride.runTo(210, 30).standFor(25))).isEqualTo(afterTheTime);
    assertThat(shows(ride.runTo(310, 30))).isFalse();
  }

  @Test
  @Subset026("3.12.3.4.1")
  void aTextMayStartInALevelAndEndWithAMode() {
    Ride ride = told(Map.of(M_LEVELTEXTDISPLAY, 0), Map.of(M_MODETEXTDISPLAY, 4)).halt();

    assertThat(shows(ride)).isFalse();
    assertThat(shows(ride.act(new DriverAction.EnterLevel(Level.L0)))).isTrue();
    assertThat(
            shows(
                ride.act(new DriverAction.SelectOverride(), new DriverAction.EnterLevel(Level.L1))))
        .isFalse();
  }

  @Test
  @Subset026({"3.12.3.4.4", "3.12.3.4.6", "3.12.3.1.9"})
  void aTextWhoseStretchIsBehindWhenItsModeComesIsNeverShown() {
    Map<Variable, Integer> rest = new HashMap<>(confirmed(2, 0));
    rest.put(Q_TEXTDISPLAY, 1);
    Ride ride = told(Map.of(D_TEXTDISPLAY, 0, M_MODETEXTDISPLAY, 2), rest).runTo(350, 60).halt();

    assertThat(ride.act(new DriverAction.SelectOverride()).events(Event.TextChanged.class))
        .isEmpty();
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
  }

  @ParameterizedTest
  @CsvSource({"1, NONE", "2, SERVICE", "3, EMERGENCY"})
  @Subset026({"3.12.3.4.7", "3.12.3.4.7.1", "3.14.1.7.5"})
  void anUnacknowledgedTextStaysAndMayBrake(int confirmation, BrakeCommand brake) {
    Ride ride = told(Map.of(D_TEXTDISPLAY, 0), confirmed(confirmation, 1));

    assertThat(ride.runTo(295, 30).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(305, 30).brake()).isEqualTo(brake);
    assertThat(ride.screen().offered()).contains(DriverInput.ACK_PLAIN_TEXT);
    assertThat(ride.acknowledge().brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(shows(ride)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0, false", "1, true"})
  @Subset026({"3.12.3.4.3.2", "3.12.3.4.7.2"})
  void anEarlyAcknowledgementEndsTheTextOnlyIfTracksideSaysSo(int alsoNeedsEnd, boolean stays) {
    Ride ride = told(Map.of(D_TEXTDISPLAY, 0), confirmed(2, alsoNeedsEnd)).acknowledge();

    assertThat(shows(ride)).isEqualTo(stays);
    assertThat(shows(ride.runTo(305, 30))).isFalse();
  }

  @Test
  @Subset026({"3.12.3.1.11", "3.12.3.5.1", "3.12.3.5.2", "3.12.3.5.3", "4.8.3.1.1"})
  void theNamedRbcHearsOfTheAcknowledgementOnce() {
    Air air =
        Air.inLevel2(route(2000))
            .say(24, reported(7, 1))
            .say(24, reported(7, 1))
            .say(24, reported(8, 2));
    assertThat(air.ride.screen().texts()).hasSize(2);

    air.ride.acknowledge().acknowledge();
    assertThat(air.all(158)).map(report -> report.get(NID_TEXTMESSAGE)).containsExactly(7);
  }

  private static Packet reported(int identity, int nidRbc) {
    return packet(
        72,
        text(
                Map.of(),
                Map.of(
                    Q_TEXTCONFIRM,
                    1,
                    Q_CONFTEXTDISPLAY,
                    0,
                    Q_TEXTREPORT,
                    1,
                    NID_TEXTMESSAGE,
                    identity,
                    NID_C,
                    1,
                    NID_RBC,
                    nidRbc))
            .text("Call"));
  }

  @Test
  @Subset026("A.3.4.1.3")
  void aTextBeyondAShortenedAuthorityIsDeleted() {
    Ride ride =
        told(Map.of(D_TEXTDISPLAY, 500), Map.of())
            .group(140, 2, proceed(200))
            .group(200, 3, proceed(2000));

    assertThat(shows(ride.runTo(700, 30))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0,0", "0,1", "1,0", "1,1"})
  @Subset026({"3.12.3.1.10", "3.12.3.1.9", "3.12.3.1.2"})
  void anImportantTextOrOneToAcknowledgeIsMarkedAndSounds(int important, int confirm) {
    Map<Variable, Integer> rest = new HashMap<>(confirm == 1 ? confirmed(1, 0) : Map.of());
    rest.put(Q_TEXTCLASS, important);
    Ride ride = told(Map.of(D_TEXTDISPLAY, 100), rest).runTo(199.8, 30);
    Screen before = ride.screen();

    Screen now = ride.runTo(200.2, 30).screen();

    assertThat(now.texts())
        .containsExactly(new Text("Slow", OptionalInt.empty(), important == 1, confirm == 1));
    assertThat(Sound.between(before, now).contains(Sound.INFORMATION))
        .isEqualTo(important + confirm > 0);
  }

  @Test
  @Subset026("3.12.3.4.1")
  void aTextMayEndWithALevel() {
    Ride ride = told(Map.of(), Map.of(M_LEVELTEXTDISPLAY, 2)).halt();

    assertThat(shows(ride)).isTrue();
    assertThat(shows(ride.act(new DriverAction.EnterLevel(Level.L0)))).isFalse();
  }

  @Test
  @Subset026("3.12.3.5.3")
  void anIdentityIsFreeOnceItsTextIsAcknowledgedEvenIfThatStays() {
    Packet staying =
        packet(
            72,
            text(
                    Map.of(),
                    Map.of(
                        T_TEXTDISPLAY,
                        600,
                        Q_TEXTCONFIRM,
                        1,
                        Q_CONFTEXTDISPLAY,
                        1,
                        Q_TEXTREPORT,
                        1,
                        NID_TEXTMESSAGE,
                        7,
                        NID_C,
                        1,
                        NID_RBC,
                        1))
                .text("Wait"));
    Air air = Air.inLevel2(route(2000)).say(24, staying);
    air.ride.acknowledge();

    assertThat(air.say(24, reported(7, 1)).ride.screen().texts()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  @Subset026("3.12.3.3.1")
  void everyFixedTextIsThereInEveryLanguage(int number) {
    Ride ride = Ride.from(packet(76, text(Map.of(), Map.of(Q_TEXT, number))));

    assertThat(
            Stream.of(Language.values())
                .map(l -> ride.act(new DriverAction.SelectLanguage(l)).screen().texts()))
        .doesNotHaveDuplicates();
  }
}
