package lineside.app.journal;

import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.mode.Mode;
import lineside.localization.Fix;
import lineside.localization.OdometerSample;
import lineside.maps.Route;
import lineside.per.Abstention;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;

/** Something that has reached the chain since its last cycle. */
public sealed interface Entry {
  /** A GNSS fix, made at this time on the run's clock. */
  record Position(double timeS, Fix fix) implements Entry {}

  /** A reading of the odometer. */
  record Odometer(OdometerSample sample) implements Entry {}

  /** A balise, a signal of the vehicle or an action of the driver. */
  record ToOnBoard(Input input) implements Entry {}

  /** The driver confirms to the converter that the track is free up to the signal (12.1.4.1). */
  record TrackAheadFree() implements Entry {}

  /** The converter is switched on or off. */
  record ConverterPower(boolean on) implements Entry {}

  /** A fault was found in the converter. Only switching it off ends that state. */
  record ConverterFault() implements Entry {}

  /** An aspect from Operational Execution, which has to repeat it to keep it fresh. */
  record Expected(ExpectedAspect aspect) implements Entry {}

  /** Another route through the setup's map. */
  record RouteSet(Route route) implements Entry {}

  /** A report of PER (C39). */
  record Perceived(DetectionReport report) implements Entry {}

  /** Why PER abstains. It holds for this cycle alone. */
  record Abstains(Abstention reason) implements Entry {}

  /** An event from outside the chain, such as a fault or a recovery. It joins the cycle's own. */
  record Noted(RunEvent event) implements Entry {}

  /**
   * The state of an on-board in another box. Its events come as {@link Noted}.
   *
   * @param authorityM the distance to the end of its authority; 0 if it has none
   */
  record OnBoardAnswer(Mode mode, ActiveCab cab, double authorityM) implements Entry {
    /** The state of one that has no authority. */
    public OnBoardAnswer(Mode mode, ActiveCab cab) {
      this(mode, cab, 0);
    }
  }
}
