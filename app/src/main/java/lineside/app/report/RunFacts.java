package lineside.app.report;

import java.util.List;
import java.util.Map;

/**
 * What the pipeline does not know about its own run.
 *
 * @param inputs what it was run on, by name
 * @param frames the number of pictures in the video
 * @param assumed what was assumed throughout, as sentences
 */
public record RunFacts(
    String title,
    List<Map.Entry<String, String>> inputs,
    long frames,
    List<String> assumed,
    List<String> warnings) {}
