package lineside.per.internal.video.live;

/** What a live camera counts. */
public enum CameraCount {
  /** Coded pictures that arrived. */
  RECEIVED,
  /** Pictures that were decoded and offered. */
  OFFERED,
  /** Offered, but displaced by a newer one before they were taken. */
  DISPLACED,
  /** Not decoded, in order to catch up. */
  SKIPPED,
  /** Damaged, or resting on a picture that is damaged or was never received. */
  DAMAGED,
  /** Of unknown age, or no later than the picture before. */
  UNTIMED,
  /** Changes of the picture's size. */
  RESIZED,
  /** Attempts to connect after a failure. */
  RECONNECTIONS
}
