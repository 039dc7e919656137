package lineside.per.internal.video;

import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.opencv.global.opencv_imgproc;

/** The native libraries of FFmpeg and OpenCV. */
public final class Natives {
  private Natives() {}

  /**
   * Loads them now, and not at their first use. Call it before several threads use them: JavaCPP
   * initialises classes while it holds a lock that their initialisers take too.
   */
  public static synchronized void load() {
    Loader.load(avformat.class);
    Loader.load(opencv_imgproc.class);
  }
}
