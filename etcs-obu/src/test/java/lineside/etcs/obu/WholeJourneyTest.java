package lineside.etcs.obu;

import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.virtual;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

/** One train from a level 2 line over balises and camera-read signals into a yard. */
class WholeJourneyTest {
  @Test
  @Tauro("3.1.1.1.2")
  void level2ThenBalisesThenVirtualGroupsThenAYard() {
    Air air = Air.inLevel2(route(1600, packet(41, levelOrder(Level.L1, 900, 0))));
    Ride ride = air.ride.cycleEvery(0.5);
    ride.group(900, 2, proceed(1600, linking(link(3, 1000, Reaction.TRIP))));
    ride.group(1900, 3, proceed(1000, linking(link(4, 1000, Reaction.TRIP)), virtual(4)));
    ride.vip(2900, 4, 0.4, proceed(1000, modeArea(Mode.SH, 700, 0, 200)));
    List<String> story = new ArrayList<>();
    ride.listen(
        inputs -> {
          Status status = ride.status();
          String now =
              status.mode()
                  + " "
                  + status.level()
                  + (status.permitsAutomaticDriving() ? " automatic" : "");
          if (story.isEmpty() || !story.get(story.size() - 1).equals(now)) {
            story.add(now);
          }
        });

    ride.runTo(1400, 60);
    air.say(24, session(Messages.RBC, false));
    ride.runTo(2400, 60)
        .infill(4, proceed(1000))
        .runTo(3300, 60)
        .runTo(3420, 20)
        .acknowledge()
        .runTo(3700, 20);

    assertThat(story).containsExactly("FS L2", "FS L2 automatic", "FS L1 automatic", "SH L1");
    assertThat(ride.passedGroups()).containsExactly(1, 2, 3, 4);
    assertThat(ride.events(Event.BrakeChanged.class)).isEmpty();
    assertThat(air.radio().supervisor()).isEmpty();
  }
}
