package lineside.etcs.language.internal.versions;

import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.M_AIRTIGHT;
import static lineside.etcs.language.Variable.M_AXLELOAD;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_ERROR;
import static lineside.etcs.language.Variable.M_LOADINGGAUGE;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.NC_CDTRAIN;
import static lineside.etcs.language.Variable.NC_TRAIN;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.Q_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.Q_MARQSTREASON;
import static lineside.etcs.language.Variable.Q_TRACKDEL;
import static lineside.etcs.language.Variable.V_MAXTRAIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Field;
import lineside.etcs.language.Fields;
import lineside.etcs.language.Flow;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;

/**
 * Turns what the train sends into what an RBC or RIU of an older version reads (6.6.3.4, 6.6.4).
 */
public final class ToOlderRbc {
  /**
   * What older versions want to hear beyond version 2.1.
   *
   * @param runningNumber NID_OPERATIONAL, raw
   * @param telephoneNumbers NID_RADIO of each mobile terminal, raw
   */
  public record Train(long runningNumber, List<Long> telephoneNumbers) {
    /** Copies the list. */
    public Train {
      telephoneNumbers = List.copyOf(telephoneNumbers);
    }
  }

  /** Note 3b: the bit of NC_TRAIN for each NC_CDTRAIN. */
  private static final int[] CANT_DEFICIENCY_BIT = {1, 2, 3, 4, 5, 6, 13, 7, 12, 0, 8};

  private static final int FIRST_OTHER_CATEGORY_BIT = 9;

  /** Note 3d: M_AXLELOAD, in half tonnes, for each M_AXLELOADCAT. */
  private static final int[] AXLE_LOAD = {32, 34, 36, 36, 40, 40, 40, 45, 45, 45, 45, 50, 50};

  /** Note 5. */
  private static final int[] EMERGENCY_STOP = {0, 0, 2, 1};

  private static final int TRACK_DESCRIPTION_DELETED_BIT = 3;
  private static final int TEXT_ACKNOWLEDGED = 158;

  private ToOlderRbc() {}

  /**
   * A consistent message of version 2.1 as the receiver reads it; empty if it is not to be sent.
   */
  public static Optional<RadioMessage> message(
      RadioMessage message, SystemVersion receiver, Train train) {
    boolean version1 = receiver.x() == 1;
    if (!version1 && !receiver.equals(SystemVersion.V2_0)) {
      return Optional.of(message);
    }
    if (version1 && message.number() == TEXT_ACKNOWLEDGED) {
      return Optional.empty();
    }
    List<Packet> packets = new ArrayList<>();
    for (Packet packet : message.packets()) {
      if (packet.number() == 2) {
        packets.add(telephoneNumbers(train, receiver));
      } else if (!version1) {
        packets.add(packet);
      } else if (packet.number() == 11) {
        packets.add(trainData(packet, train, receiver));
      } else if (packet.number() != 5 && packet.find(M_ERROR).orElse(0) < 7) { // note 2
        packets.add(Packet.of(Flow.TO_TRACK, receiver, byField(packet), packet.otherData()));
      }
    }
    return Optional.of(
        RadioMessage.of(receiver, version1 ? byField(message) : message.flat(), packets));
  }

  private static List<Field> byField(Fields fields) {
    return fields.flat().stream().map(ToOlderRbc::translate).toList();
  }

  private static Field translate(Field field) {
    long value = field.value();
    return switch (field.variable()) {
      case M_MODE -> value == 15 ? new Field(M_MODE, 3) : field; // note 1
      case M_ERROR -> value == 6 ? new Field(M_ERROR, 7) : field; // note 2
      case Q_MARQSTREASON -> new Field(Q_TRACKDEL, (value >> TRACK_DESCRIPTION_DELETED_BIT) & 1);
      case Q_EMERGENCYSTOP -> new Field(Q_EMERGENCYSTOP, EMERGENCY_STOP[(int) value]);
      default -> field;
    };
  }

  /** Note 6. */
  private static Packet telephoneNumbers(Train train, SystemVersion receiver) {
    Values values = new Values();
    train
        .telephoneNumbers()
        .forEach(number -> values.iteration(new Values().set(NID_RADIO, number)));
    return Packet.of(Flow.TO_TRACK, 3, receiver, values);
  }

  /** Note 3. */
  private static Packet trainData(Packet packet, Train train, SystemVersion receiver) {
    int categories =
        (1 << CANT_DEFICIENCY_BIT[packet.get(NC_CDTRAIN)])
            | ((packet.get(NC_TRAIN) & 0b111) << FIRST_OTHER_CATEGORY_BIT);
    Values values =
        new Values()
            .set(NID_OPERATIONAL, train.runningNumber())
            .set(NC_TRAIN, categories)
            .set(L_TRAIN, packet.raw(L_TRAIN))
            .set(V_MAXTRAIN, packet.raw(V_MAXTRAIN))
            .set(M_LOADINGGAUGE, 0)
            .set(M_AXLELOAD, AXLE_LOAD[packet.get(M_AXLELOADCAT)])
            .set(M_AIRTIGHT, packet.raw(M_AIRTIGHT));
    for (Fields system : packet.iterations(NID_NTC)) {
      values.iteration(new Values().set(NID_NTC, system.raw(NID_NTC)));
    }
    return Packet.of(Flow.TO_TRACK, 11, receiver, values);
  }
}
