package lineside.per.internal.video.live;

import java.nio.ByteBuffer;

/**
 * A picture as the camera compressed it, for recording without encoding it again.
 *
 * @param codec {@code h264} or {@code hevc} in Annex B, with the parameter sets before each key
 *     picture; or {@code mjpeg}
 * @param timeS of its exposure. Pictures come in decoding order, so with B-frames it does not rise
 */
public record CodedPicture(String codec, ByteBuffer data, boolean key, double timeS) {}
