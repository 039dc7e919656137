package lineside.per.internal.video;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.LogCallback;
import org.bytedeco.ffmpeg.global.avutil;

/** The conventions of FFmpeg's C interface. */
public final class Ffmpeg {
  private static boolean diverted;

  private Ffmpeg() {}

  /** Faults are reported by return values; the log would only disturb standard error. */
  static synchronized void silence() {
    avutil.av_log_set_level(diverted ? avutil.AV_LOG_INFO : avutil.AV_LOG_QUIET);
  }

  /** Sends the log to a listener in place of standard error, for the rest of the process. */
  public static synchronized void divertLog(LogCallback listener) {
    avutil.setLogCallback(listener);
    diverted = true;
    silence();
  }

  /** The prefix keeps a colon in a file's name from being read as a protocol. */
  static String url(Path file) {
    return "file:" + file.toAbsolutePath();
  }

  /** A dictionary of alternating keys and values, which the caller frees. */
  public static AVDictionary options(String... keysAndValues) {
    AVDictionary options = new AVDictionary(null);
    for (int i = 0; i < keysAndValues.length; i += 2) {
      avutil.av_dict_set(options, keysAndValues[i], keysAndValues[i + 1], 0);
    }
    return options;
  }

  public static String describe(int status) {
    byte[] text = new byte[avutil.AV_ERROR_MAX_STRING_SIZE];
    avutil.av_strerror(status, text, text.length);
    return new String(text, StandardCharsets.UTF_8).replaceFirst("(?s)\0.*", "");
  }
}
