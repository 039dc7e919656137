package lineside.per.internal.video.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import lineside.per.internal.sensing.Playback;
import lineside.per.internal.sensing.SourceThread;
import lineside.per.internal.video.Container;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/** A video file whose pictures arrive when they are due, however late they are read. */
final class PlayedFile {
  private final Path file;
  private final Playback playback;
  private final DoubleSupplier clock;
  private final SourceThread thread;
  private double lapStartS;

  PlayedFile(Path file, Playback playback, DoubleSupplier clock, SourceThread thread) {
    this.file = file;
    this.playback = playback;
    this.clock = clock;
    this.thread = thread;
    lapStartS = playback.startS();
  }

  /** The next pass through the file. */
  Connection lap() {
    return new Lap(Container.open(file));
  }

  private final class Lap implements Connection {
    private final Container container;
    private final double intervalS;
    private double originS;
    private double latestS;
    private long packets;

    Lap(Container container) {
      this.container = container;
      intervalS = 1 / container.ratePerS();
      originS = container.seconds(container.stream().start_time());
    }

    @Override
    public AVStream stream() {
      return container.stream();
    }

    @Override
    public @Nullable Parcel read() throws IOException {
      AVPacket packet = container.read();
      if (packet == null) {
        return end();
      }
      double timeS = timeS(packet);
      if (timeS >= playback.periodS().orElse(Double.POSITIVE_INFINITY)) {
        avcodec.av_packet_free(packet);
        return end();
      }
      packets++;
      // A B-frame cannot be sent before the later picture that it rests on.
      latestS = Math.max(latestS, timeS);
      if (!thread.waitUntil(lapStartS + latestS, clock)) {
        avcodec.av_packet_free(packet);
        return null;
      }
      boolean damaged = (packet.flags() & avcodec.AV_PKT_FLAG_CORRUPT) != 0;
      return new Parcel(packet, lapStartS + latestS, lapStartS + timeS, true, damaged);
    }

    private double timeS(AVPacket packet) {
      double streamS =
          container.seconds(packet.pts() == avutil.AV_NOPTS_VALUE ? packet.dts() : packet.pts());
      if (container.lacksTimestamps() || Double.isNaN(streamS)) {
        return packets == 0 ? 0 : latestS + intervalS;
      }
      if (Double.isNaN(originS)) {
        originS = streamS;
      }
      return streamS - originS;
    }

    private @Nullable Parcel end() throws IOException {
      if (packets == 0) {
        throw new IOException("it holds no picture; give another video");
      }
      double periodS = playback.periodS().orElse(latestS + intervalS);
      // Laps that are already over are not read.
      lapStartS += periodS * Math.max(1, Math.floor((clock.getAsDouble() - lapStartS) / periodS));
      return null;
    }

    @Override
    public void close() {
      container.close();
    }
  }
}
