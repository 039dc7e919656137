package lineside.etcs.obu;

import lineside.etcs.obu.dmi.Language;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.train.TrainData;

/** What the driver does. An action that is not available at the time is refused with an event. */
public sealed interface DriverAction extends Input {

  /** Enters or revalidates the driver's identity. */
  record EnterDriverId(String id) implements DriverAction {}

  /** Enters or revalidates the level. */
  record EnterLevel(Level level) implements DriverAction {}

  /** Enters or revalidates the train data. */
  record EnterTrainData(TrainData train) implements DriverAction {}

  /** Enters or revalidates the train running number. */
  record EnterRunningNumber(String number) implements DriverAction {}

  /** Selects "Start", in Stand By or Post Trip. */
  record Start() implements DriverAction {}

  /** Acknowledges what the on-board asks for. */
  record Acknowledge(Acknowledgement request) implements DriverAction {}

  /** Selects "Override", to pass a stop on the signaller's order (5.8). */
  record SelectOverride() implements DriverAction {}

  /**
   * Sets the limits of Staff Responsible (4.4.11.1.5): up to 600 km/h, and up to 100 km or
   * infinite. They are rounded down to 5 km/h and 1 m.
   */
  record EnterStaffResponsibleLimits(double speedMps, double distanceM) implements DriverAction {}

  /** Selects slippery or normal rail (3.18.4.6). */
  record SelectAdhesion(boolean slippery) implements DriverAction {}

  /** Sets a virtual balise cover during start of mission (3.15.9.2). */
  record SetCover(int nidC, int marker, int days) implements DriverAction {}

  /** Removes a virtual balise cover during start of mission. */
  record RemoveCover(int nidC, int marker) implements DriverAction {}

  /** Selects Shunting. */
  record SelectShunting() implements DriverAction {}

  /** Leaves Shunting. */
  record ExitShunting() implements DriverAction {}

  /** Selects "Continue Shunting on desk closure" (4.4.20.1.5). */
  record ContinueShunting() implements DriverAction {}

  /** Selects Non Leading. */
  record SelectNonLeading() implements DriverAction {}

  /** Isolates the on-board, for good (4.4.3). It needs no open desk. */
  record Isolate() implements DriverAction {}

  /** Opens the entry of train data. Until it ends, a movement brakes the train (3.18.3.3.1). */
  record OpenTrainData() implements DriverAction {}

  /** The same for the limits of Staff Responsible (4.4.11.1.5.1). */
  record OpenStaffResponsibleLimits() implements DriverAction {}

  /** Ends an open entry without a change. */
  record CancelEntry() implements DriverAction {}

  /** Selects the language of fixed texts. */
  record SelectLanguage(Language language) implements DriverAction {}

  /** Shows or hides what is displayed on request only. */
  record Show(Toggle what, boolean shown) implements DriverAction {}

  /** Enters level NTC with one of several national systems. */
  record EnterNationalSystem(int nidNtc) implements DriverAction {}

  /** An action that needs a radio. */
  sealed interface OnRadio extends DriverAction {}

  /** Selects a radio network, by its raw NID_MN (3.18.4.3.6). */
  record EnterRadioNetwork(int network) implements OnRadio {}

  /** Enters the RBC to call (5.4.3.2 S3). */
  record EnterRbc(Contact contact) implements OnRadio {}

  /** Calls the RBC that is stored. */
  record ContactLastRbc() implements OnRadio {}

  /** Lets the network choose the RBC (3.5.3.11). */
  record UseShortNumber() implements OnRadio {}

  /** Confirms that the track ahead is free (3.15.5.3). */
  record ConfirmTrackAheadFree() implements OnRadio {}

  /** Confirms that the train is whole (3.6.5.2.2). */
  record ConfirmIntegrity() implements OnRadio {}
}
