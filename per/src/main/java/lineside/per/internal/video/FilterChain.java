package lineside.per.internal.video;

import java.util.Locale;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avfilter.AVFilterContext;
import org.bytedeco.ffmpeg.avfilter.AVFilterGraph;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avfilter;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;

/** FFmpeg filters in a row. Frames go in and come out with timestamps in microseconds. */
final class FilterChain implements AutoCloseable {
  private final AVFilterGraph graph = avfilter.avfilter_graph_alloc();
  private final AVFilterContext source;
  private final AVFilterContext sink;

  /** A chain for frames like this one. */
  FilterChain(AVFrame like, String filters) {
    String description =
        String.format(
            Locale.ROOT,
            "buffer@in=video_size=%dx%d:pix_fmt=%d:colorspace=%d:range=%d:time_base=1/1000000,"
                + "%s,settb=1/1000000,buffersink@out",
            like.width(),
            like.height(),
            like.format(),
            like.colorspace(),
            like.color_range(),
            filters);
    graph.nb_threads(1);
    PointerPointer<?> none = null;
    int status;
    try (BytePointer text = new BytePointer(description)) {
      status = avfilter.avfilter_graph_parse_ptr(graph, text, none, none, null);
    }
    if (status >= 0) {
      status = avfilter.avfilter_graph_config(graph, null);
    }
    if (status < 0) {
      avfilter.avfilter_graph_free(graph);
      throw new IllegalArgumentException(Ffmpeg.describe(status));
    }
    source = avfilter.avfilter_graph_get_filter(graph, "buffer@in");
    sink = avfilter.avfilter_graph_get_filter(graph, "buffersink@out");
  }

  /** Takes a frame over, or null for the end, and hands over those that are ready. */
  void push(@Nullable AVFrame frame, Consumer<AVFrame> ready) {
    avfilter.av_buffersrc_add_frame(source, frame);
    if (frame != null) {
      avutil.av_frame_free(frame);
    }
    AVFrame filtered = avutil.av_frame_alloc();
    while (avfilter.av_buffersink_get_frame(sink, filtered) >= 0) {
      ready.accept(filtered);
      filtered = avutil.av_frame_alloc();
    }
    avutil.av_frame_free(filtered);
  }

  @Override
  public void close() {
    avfilter.avfilter_graph_free(graph);
  }
}
