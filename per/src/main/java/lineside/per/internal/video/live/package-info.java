/** Live cameras: RTSP, V4L2, or a file played in real time. The newest picture wins. */
@NullMarked
package lineside.per.internal.video.live;

import org.jspecify.annotations.NullMarked;
