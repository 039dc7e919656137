package lineside.app.simulate.scenario;

import java.util.List;
import java.util.Optional;
import lineside.app.train.Train;
import lineside.per.internal.camera.Mount;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.sensors.GnssErrors;
import lineside.simulator.trackside.OtherTrain;
import lineside.simulator.train.Motion;

/**
 * One closed-loop run. Distances are along the route, from the start of its first track.
 *
 * @param cycleS the step of the whole chain
 * @param camera empty for a scripted PER
 */
public record Scenario(
    String title,
    long seed,
    double cycleS,
    Line line,
    Itinerary route,
    Etcs etcs,
    Train train,
    Motion start,
    Driving driving,
    Sensors sensors,
    Optional<CameraPlan> camera,
    Scenery scenery,
    List<OtherTrain> otherTrains,
    List<Happening> happenings,
    End end,
    Expectations expectations) {

  /** How the driver drives. */
  public enum Style {
    /** Keeps under the permitted speed, and stops at a red or dark signal and behind a train. */
    CAREFUL,
    /** Keeps under the permitted speed, and never looks out. */
    DISPLAY_ONLY,
    /** Holds a speed whenever the brakes allow. */
    IGNORES_SIGNALS
  }

  /**
   * The driver.
   *
   * @param stopsShortM how far before a signal or the end of authority the train is stopped
   * @param confirmsTrackFree whether "track ahead free" is answered, when it is true
   */
  public record Driving(
      Style style,
      double speedMps,
      double stopsShortM,
      boolean confirmsTrackFree,
      boolean recoversFromTrips) {}

  /**
   * The sensors of Localization.
   *
   * @param poseError if present, PER gets the true pose with this error, and TAURO's bounds
   */
  public record Sensors(
      GnssErrors gnss, double fixesPerS, double odometerError, Optional<PoseError> poseError) {}

  /** By how much a pose is off, along the train's own axes. */
  public record PoseError(
      double aheadM,
      double rightM,
      double upM,
      double headingDeg,
      double pitchDeg,
      double rollDeg) {}

  /**
   * A rendered camera.
   *
   * @param measured the mount as PER is told it
   * @param actual the mount as it is
   */
  public record CameraPlan(
      Optics optics, double picturesPerS, Mount measured, Mount actual, Conditions conditions) {}

  /**
   * The run ends at the first of these, or at the route's end.
   *
   * @param standingS how long the train must have stood, after it has moved
   */
  public record End(double timeS, double distanceM, double standingS) {}
}
