package lineside.app.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files. */
final class Assets {

  /** No dots but the last, so no path leads out of the folder. */
  private static final Pattern PATH = Pattern.compile("(?:/[a-z-]{1,40}){1,2}\\.(html|js|css|svg)");

  private Assets() {}

  static Reply at(String path) throws IOException {
    Matcher name = PATH.matcher(path);
    try (InputStream file =
        name.matches() ? Assets.class.getResourceAsStream("page" + path) : null) {
      if (file == null) {
        throw new RefusedException(404, "there is no such page");
      }
      String type =
          switch (name.group(1)) {
            case "js" -> "text/javascript";
            case "svg" -> "image/svg+xml";
            default -> "text/" + name.group(1);
          };
      return new Reply(200, type + "; charset=utf-8", file.readAllBytes());
    }
  }
}
