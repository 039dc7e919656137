package lineside.app.train;

/** How far the sensors of one cab sit behind the train's front end, when that cab leads. */
public record Mounting(double cameraM, double gnssAntennaM, double baliseAntennaM) {
  /** Everything at the front end, which is assumed unless the train file says otherwise. */
  public static final Mounting AT_FRONT = new Mounting(0, 0, 0);
}
