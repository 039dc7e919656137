package lineside.datasets;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import lineside.files.BadInputException;
import lineside.per.internal.video.Stills;

/** The files below a folder, in a fixed order, without hidden ones and earlier results. */
record Listing(Path root, List<Path> files) {
  private static final int MAX_DEPTH = 12;

  static Listing of(Path root) {
    List<Path> files = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean skip = isHidden(folder) || Files.exists(folder.resolve("detections.coco.json"));
            return skip && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isHidden(file) && !attributes.isDirectory()) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (e instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw new BadInputException(file, e);
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, visitor);
    } catch (IOException e) {
      throw new BadInputException(root, e);
    }
    Collections.sort(files);
    return new Listing(root, files);
  }

  List<Path> ending(String ending) {
    return files.stream()
        .filter(file -> name(file).toLowerCase(Locale.ROOT).endsWith(ending))
        .toList();
  }

  List<Path> images() {
    return files.stream().filter(Stills::isImage).toList();
  }

  static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().normalize().getParent(), file);
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  static String stem(Path file) {
    return name(file).replaceFirst("\\.[^.]*$", "");
  }

  /**
   * The file that a label names, in the first of these folders that has it. A path of another
   * machine is found by its longest end that exists.
   */
  static Path locate(
      String written, List<Path> folders, Function<String, BadInputException> refusal) {
    String name = written.replace('\\', '/');
    boolean foreign = name.startsWith("/") || name.matches("[A-Za-z]:/.*");
    try {
      for (String end = name; ; end = end.substring(end.indexOf('/') + 1)) {
        for (Path folder : folders) {
          if (Files.isRegularFile(folder.resolve(end))) {
            return folder.resolve(end);
          }
        }
        if (!foreign || !end.contains("/")) {
          return folders.get(0).resolve(name);
        }
      }
    } catch (InvalidPathException e) {
      throw refusal.apply("is not a file name: " + e.getReason());
    }
  }

  private static boolean isHidden(Path path) {
    return name(path).startsWith(".") || name(path).equals("__MACOSX");
  }
}
