package lineside.app.simulate.trackside;

import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.scenario.Itinerary;
import lineside.app.simulate.world.World;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Telegram;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.train.Cab;
import lineside.maps.BaliseGroup;
import lineside.maps.Landmark;
import lineside.maps.OnRoute;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.sensors.BaliseReader;
import org.jspecify.annotations.Nullable;

/** The physical balises under the train. */
public final class Balises implements Trackside {
  private @Nullable Itinerary itinerary;
  private @Nullable BaliseReader reader;

  @Override
  public void step(World world, Optional<Cycle> last, Pipeline train) {
    if (reader == null || !world.itinerary().equals(itinerary)) {
      itinerary = world.itinerary();
      reader =
          new BaliseReader(
              itinerary.route(), world.scenario().train().mounting(Cab.A).baliseAntennaM());
    }
    double reachM = world.scenario().train().mounting(Cab.A).baliseAntennaM() + 50;
    boolean near = false;
    for (OnRoute<Landmark> at : world.itinerary().route().landmarks()) {
      near |=
          at.item() instanceof BaliseGroup
              && Math.abs(at.distanceM() - world.motion().distanceM()) < reachM;
    }
    if (!near || world.has(Fault.BALISES_LOST)) {
      return;
    }
    for (var passage : reader.between(world.before(), world.motion(), id -> switched(world, id))) {
      train.toOnBoard(new Input.Balise(passage.timeS(), filled(passage.telegram())));
    }
  }

  /** The encoder of a dark signal sends the telegram of stop. */
  static SignalVector switched(World world, String signal) {
    SignalVector shown = world.interlocking().aspect(signal);
    return shown.equals(SignalVector.DARK) ? SignalVector.STOP : shown;
  }

  private static Bits filled(Bits telegram) {
    return Telegram.decode(telegram).orElseThrow().userBits();
  }
}
