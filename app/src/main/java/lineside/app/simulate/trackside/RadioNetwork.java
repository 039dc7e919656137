package lineside.app.simulate.trackside;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.scenario.Etcs;
import lineside.app.simulate.scenario.Happening;
import lineside.app.simulate.world.World;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;
import lineside.maps.InformationPoint;
import lineside.simulator.rbc.InfillUnit;
import lineside.simulator.rbc.RadioStation;

/** A scenario's RBCs and infill unit, behind a radio that loses nothing and takes one cycle. */
public final class RadioNetwork implements Trackside {
  /** Linking, authority, gradients, speeds, the marks of virtual groups, and the mode profile. */
  private static final Set<Integer> INFILL_PACKETS = Set.of(5, 12, 21, 27, 44, 80);

  private static final int NID_EM = 1;

  private final World world;
  private final List<BlockCentre> centres = new ArrayList<>();
  private final Map<Peer, RadioStation> stations = new LinkedHashMap<>();
  private final Set<Peer> connected = new HashSet<>();

  public RadioNetwork(World world) {
    this.world = world;
    for (Etcs.Area area : world.scenario().etcs().areas()) {
      if (area.level().usesRbc()) {
        var centre = new BlockCentre(world, area);
        centres.add(centre);
        stations.put(area.rbc(), centre.rbc);
      }
    }
    stations.put(Etcs.INFILL_UNIT, new InfillUnit(this::infillOf));
  }

  @Override
  public void step(World unused, Optional<Cycle> last, Pipeline train) {
    centres.forEach(BlockCentre::clear);
    last.flatMap(Cycle::status).stream()
        .flatMap(status -> status.radio().requests().stream())
        .forEach(request -> serve(request).ifPresent(it -> train.toOnBoard(new Input.Radio(it))));
    stations.forEach(
        (peer, station) -> {
          for (Bits bits : station.transmit(world.timeS(), Etcs.ENGINE)) {
            if (connected.contains(peer)) {
              train.toOnBoard(new Input.Radio(new Transport.Received(peer, bits, false)));
            }
          }
        });
  }

  /** Has every RBC that is in session with the train give an order. */
  public void command(Happening.Command command) {
    for (BlockCentre centre : centres) {
      if (!centre.rbc.talksTo(Etcs.ENGINE)) {
        continue;
      }
      switch (command) {
        case EMERGENCY_STOP -> centre.rbc.stop(Etcs.ENGINE, NID_EM);
        case REVOKE -> centre.rbc.revoke(Etcs.ENGINE, NID_EM);
      }
    }
  }

  private Optional<Transport.Report> serve(Transport.Request request) {
    if (request instanceof Transport.Register register) {
      return Optional.of(new Transport.Registered(register.network()));
    }
    if (request instanceof Transport.Connect connect) {
      Peer called = connect.contact().peer();
      Peer peer = called.equals(Peer.ANY_RBC) ? nearestRbc().orElse(called) : called;
      if (!stations.containsKey(peer)) {
        return Optional.of(new Transport.Disconnected(peer));
      }
      connected.add(peer);
      return Optional.of(new Transport.Connected(peer));
    }
    if (request instanceof Transport.Release release) {
      connected.remove(release.peer());
    } else if (request instanceof Transport.Send send) {
      Optional.ofNullable(stations.get(send.peer()))
          .ifPresent(station -> station.receive(world.timeS(), send.message()));
    }
    return Optional.empty();
  }

  /** Whom the short number reaches: the RBC of the train's area, or else the next one ahead. */
  private Optional<Peer> nearestRbc() {
    return world.scenario().etcs().areas().stream()
        .filter(area -> area.level().usesRbc() && world.motion().distanceM() < area.toM())
        .map(Etcs.Area::rbc)
        .findFirst();
  }

  /** What the signal's own point would send now. */
  private List<Packet> infillOf(GroupId signal) {
    List<Packet> packets = new ArrayList<>();
    for (var at : world.itinerary().route().landmarks()) {
      if (at.item() instanceof InformationPoint point && point.group().equals(signal)) {
        for (Bits bits : point.telegrams().main(Balises.switched(world, point.id()))) {
          packets.addAll(Telegram.decode(bits).orElseThrow().packets());
        }
        break;
      }
    }
    return packets.stream().filter(it -> INFILL_PACKETS.contains(it.number())).toList();
  }
}
