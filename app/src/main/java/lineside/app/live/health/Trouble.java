package lineside.app.live.health;

/** Why a component is not well. docs/live.md says what each leads to. */
public enum Trouble {
  STARTING(false, "not ready yet"),
  CAMERA_STALLED(true, "no pictures arrive"),
  CAMERA_FROZEN(true, "the picture does not change"),
  CAMERA_UNFIT(true, "the pictures do not fit the camera file"),
  NO_CAMERA(true, "the active cab has no camera"),
  OTHER_CAMERA(false, "it is not needed until the cab changes"),
  PICTURES_LATE(true, "pictures are too old by the time they are read"),
  PERCEPTION_SILENT(true, "perception does not answer"),
  PERCEPTION_CRASHED(true, "perception has crashed and starts again"),
  PERCEPTION_FAILED(true, "perception reports a failure of its camera"),
  GNSS_LOST(true, "no position fixes arrive"),
  NO_POSITION(true, "no fix has lain near a track of the map"),
  DIRECTION_UNKNOWN(false, "the way the train faces is known once it moves"),
  DEAD_RECKONING(false, "no sound fixes; the position's bounds grow"),
  POSITION_AMBIGUOUS(false, "the train may be on another track, so only STOP is read"),
  OFF_ROUTE(true, "the train is not on the given route"),
  POSITION_LOST(true, "the position is lost, so only STOP is read"),
  CYCLE_LATE(false, "a cycle came late; the computer is overloaded"),
  CYCLE_STALLED(true, "supervision was interrupted; the computer is overloaded"),
  INPUTS_LOST(false, "inputs came faster than they were taken"),
  LINK_SILENT(true, "nothing is heard from the other end"),
  MESSAGES_STOPPED(true, "messages of one kind have stopped"),
  DISK_FULL(true, "the disk is full"),
  WRITE_FAILED(true, "the disk cannot be written");

  /** Whether the component does not do its job, which the driver's display then says. */
  final boolean isFailure;

  final String explanation;

  Trouble(boolean isFailure, String explanation) {
    this.isFailure = isFailure;
    this.explanation = explanation;
  }
}
