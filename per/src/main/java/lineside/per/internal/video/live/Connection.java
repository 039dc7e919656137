package lineside.per.internal.video.live;

import java.io.IOException;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.jspecify.annotations.Nullable;

/** One unbroken stream of coded pictures, used by the thread that opened it. */
interface Connection extends AutoCloseable {
  AVStream stream();

  /**
   * Waits for the next picture; null at a file's end, or when the camera is being closed.
   *
   * @throws IOException with the cause and the mend, for the user
   */
  @Nullable Parcel read() throws IOException;

  @Override
  void close();
}
