package lineside.etcs.obu.train;

/** The pressure by which the on-board sees the service brake applied (A.3.10.3). */
public sealed interface PressureFeedback {
  /** The real or fictive main brake pipe pressure for a reading. */
  double brakePipeKpa(double measuredKpa);

  /** The main brake pipe is measured. */
  record BrakePipe() implements PressureFeedback {
    @Override
    public double brakePipeKpa(double measuredKpa) {
      return measuredKpa;
    }
  }

  /** A brake cylinder is measured; {@code k1} is the vehicle's constant, normally 2.0 to 2.7. */
  record BrakeCylinder(double k1) implements PressureFeedback {
    public BrakeCylinder {
      Require.between("k1", k1, 1, 5);
    }

    @Override
    public double brakePipeKpa(double measuredKpa) {
      return 500 - measuredKpa / k1;
    }
  }
}
