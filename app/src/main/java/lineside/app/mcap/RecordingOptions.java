package lineside.app.mcap;

import java.nio.file.Path;

/**
 * Where and how much to record.
 *
 * @param folder gets a folder for each run
 * @param budgetBytes for the segments of all runs in it
 * @param picturesPerS 0 for none
 * @param pictureWidth in pixels; wider pictures are scaled down
 */
public record RecordingOptions(
    Path folder, long budgetBytes, double segmentS, double picturesPerS, int pictureWidth) {
  static final double PICTURES_PER_S = 5;
  static final int PICTURE_WIDTH = 960;

  /** Checks the numbers. */
  public RecordingOptions {
    if (!(budgetBytes > 0 && segmentS > 0 && picturesPerS >= 0 && pictureWidth > 0)) {
      throw new IllegalArgumentException(
          "budget, segment length and picture width must be more than 0, and the picture rate not less");
    }
  }

  /** 10 GB in segments of a minute, with 5 pictures a second that are 960 pixels wide. */
  public static RecordingOptions in(Path folder) {
    return new RecordingOptions(folder, 10_000_000_000L, 60, PICTURES_PER_S, PICTURE_WIDTH);
  }
}
