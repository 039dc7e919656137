package lineside.etcs.obu;

/** A national system beside the on-board. It stands for an STM, without Subset-035's protocol. */
public interface NationalSystem {
  /** What it commands on seeing a status: an input for the next cycle. */
  Input.NationalCommand react(Status status);
}
