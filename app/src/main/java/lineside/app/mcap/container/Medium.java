package lineside.app.mcap.container;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Where a file's bytes go. */
public interface Medium extends Closeable {
  /** Adds all the bytes to the end or, if it throws, none. */
  void append(ByteBuffer bytes) throws IOException;

  /** Returns once what was appended would outlast a loss of power. */
  void sync() throws IOException;

  /**
   * Marks a file as in use until it is closed; false if it is so already. The lock lies beyond any
   * end, so that it keeps no reader out.
   */
  static boolean claim(FileChannel file) {
    try {
      return file.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  /** A file that is new or empty. It is {@linkplain #claim claimed} where its disk allows that. */
  static Medium of(Path path) throws IOException {
    FileChannel file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    claim(file);
    return new Medium() {
      private long size;

      @Override
      public void append(ByteBuffer bytes) throws IOException {
        long end = size;
        try {
          while (bytes.hasRemaining()) {
            end += file.write(bytes, end);
          }
        } catch (IOException e) {
          file.truncate(size);
          throw e;
        }
        size = end;
      }

      @Override
      public void sync() throws IOException {
        file.force(false);
      }

      @Override
      public void close() throws IOException {
        file.close();
      }
    };
  }
}
