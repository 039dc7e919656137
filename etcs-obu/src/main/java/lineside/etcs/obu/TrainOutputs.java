package lineside.etcs.obu;

import java.util.List;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.diagnosis.DetectedError;
import lineside.etcs.obu.track.ConditionOrder;

/**
 * What goes to the vehicle beside the brake command (Subset-034).
 *
 * @param trackConditions those that are near or under the train (5.20)
 * @param nationalData the packets 44 for national systems that came in this cycle (3.15.6.5)
 * @param errors those found in this cycle, for the recording device (3.20)
 */
public record TrainOutputs(
    boolean tractionCutOff,
    boolean isolated,
    List<ConditionOrder> trackConditions,
    List<Packet> nationalData,
    List<DetectedError> errors) {}
