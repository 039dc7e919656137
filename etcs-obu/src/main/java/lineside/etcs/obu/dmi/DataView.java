package lineside.etcs.obu.dmi;

import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.train.TrainData;

/**
 * The data that the driver can look up; only what is valid (3.18.6).
 *
 * @param radioNetwork raw NID_MN
 */
public record DataView(
    Optional<String> driverId,
    Optional<String> runningNumber,
    Optional<TrainData> train,
    Optional<Contact> rbc,
    int radioNetwork,
    List<BaliseCover> covers) {}
