package lineside.simulator.rbc;

import java.util.List;
import lineside.etcs.language.Bits;

/** The trackside end of radio sessions. It tells trains apart by NID_ENGINE. */
public interface RadioStation {
  /** Takes a train's message. One that is inconsistent or out of sequence is dropped. */
  void receive(double timeS, Bits message);

  /** The messages for a train since the last call, stamped in its own time. */
  List<Bits> transmit(double timeS, int nidEngine);
}
