package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.NID_ENGINE;
import static lineside.etcs.language.Variable.T_TRAIN;

import java.util.List;
import java.util.stream.Stream;
import lineside.etcs.language.Field;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.language.Variable;

/**
 * A message of version 2.1 that still lacks its time stamp and the train's identity.
 *
 * @param header its other variables, raw
 */
public record Outgoing(TrainMessage type, List<Field> header, List<Packet> packets) {
  /** A message with no variables of its own. */
  public static Outgoing of(TrainMessage type, Packet... packets) {
    return new Outgoing(type, List.of(), List.of(packets));
  }

  /** This message with a further variable. */
  public Outgoing with(Variable variable, long raw) {
    return new Outgoing(
        type,
        Stream.concat(header.stream(), Stream.of(new Field(variable, raw))).toList(),
        packets);
  }

  /** This message with a position report as its first packet. */
  public Outgoing from(Packet position) {
    return new Outgoing(
        type, header, Stream.concat(Stream.of(position), packets.stream()).toList());
  }

  RadioMessage stamped(long stamp, int nidEngine) {
    Values values = new Values().set(T_TRAIN, stamp).set(NID_ENGINE, nidEngine);
    header.forEach(field -> values.set(field.variable(), field.value()));
    return RadioMessage.of(type.number(), SystemVersion.V2_1, values, packets);
  }
}
