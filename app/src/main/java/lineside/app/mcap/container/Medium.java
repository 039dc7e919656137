package lineside.app.mcap.container;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Where a file's bytes go. */
public interface Medium extends Closeable {
  /** Adds all the bytes to the end or, if it throws, none. */
  void append(ByteBuffer bytes) throws IOException;

  /** Returns once what was appended would outlast a loss of power. */
  void sync() throws IOException;

  /** A file that is new or empty. */
  static Medium of(Path path) throws IOException {
    FileChannel file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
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
