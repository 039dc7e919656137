package lineside.models;

/** Keeps DJL from looking for a cloud host, sending telemetry or downloading anything. */
public final class Offline {
  private Offline() {}

  /** Must run before any class of DJL is used. */
  public static void enforce() {
    System.setProperty("ai.djl.offline", "true");
    // This one also holds where the environment's DJL_OFFLINE overrides the property above.
    System.setProperty("OPT_OUT_TRACKING", "true");
    System.setProperty("ai.djl.onnx.disable_alternative", "true");
  }
}
