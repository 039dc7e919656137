package lineside.etcs.language;

import static lineside.etcs.language.Variable.L_PACKET;
import static lineside.etcs.language.Variable.NID_PACKET;
import static lineside.etcs.language.Variable.Q_DIR;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A row of the packet tables.
 *
 * @param media the equipment that sends it or, from the train, receives it (7.3.3.10)
 * @param open whether bits that ETCS does not interpret follow the variables
 */
record PacketType(int number, String title, Set<Medium> media, List<Layout> layout, boolean open) {
  /** Trackside equipment. */
  enum Medium {
    BALISE,
    LOOP,
    RBC,
    RIU
  }

  static final Set<Medium> ANY = Set.of(Medium.values());
  static final Set<Medium> BALISE = Set.of(Medium.BALISE);
  static final Set<Medium> RBC = Set.of(Medium.RBC);
  static final Set<Medium> BALISE_RBC = Set.of(Medium.BALISE, Medium.RBC);
  static final Set<Medium> NOT_RBC = Set.of(Medium.BALISE, Medium.LOOP, Medium.RIU);
  static final Set<Medium> RADIO = Set.of(Medium.RBC, Medium.RIU);

  /** A packet with the track-to-train header of 7.3.3.2. */
  static PacketType toTrain(int number, String title, Set<Medium> media, Object... body) {
    List<Layout> layout = Layout.of(NID_PACKET, Q_DIR, L_PACKET, Layout.of(body));
    return new PacketType(number, title, media, layout, false);
  }

  /** A packet with the train-to-track header of 7.3.3.2. */
  static PacketType toTrack(int number, String title, Set<Medium> media, Object... body) {
    List<Layout> layout = Layout.of(NID_PACKET, L_PACKET, Layout.of(body));
    return new PacketType(number, title, media, layout, false);
  }

  static Optional<PacketType> find(Flow flow, int number, SystemVersion version) {
    Map<Integer, PacketType> table;
    if (version.x() == 1) {
      table = flow == Flow.TO_TRAIN ? Version1Packets.TO_TRAIN : Version1Packets.TO_TRACK;
    } else {
      table = flow == Flow.TO_TRAIN ? TrackPackets.ALL : TrainPackets.ALL;
    }
    return Optional.ofNullable(table.get(number));
  }

  /** The defined type, or else one that holds whatever L_PACKET covers. */
  static PacketType of(Flow flow, int number, SystemVersion version) {
    Optional<PacketType> known = find(flow, number, version);
    if (known.isPresent()) {
      return known.get();
    }
    return flow == Flow.TO_TRAIN
        ? toTrain(number, "unknown", ANY).withOtherData()
        : toTrack(number, "unknown", ANY).withOtherData();
  }

  static Map<Integer, PacketType> table(PacketType... types) {
    Map<Integer, PacketType> table = new HashMap<>();
    for (PacketType type : types) {
      table.put(type.number, type);
    }
    return Map.copyOf(table);
  }

  PacketType withOtherData() {
    return new PacketType(number, title, media, layout, true);
  }
}
