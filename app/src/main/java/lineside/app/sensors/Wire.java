package lineside.app.sensors;

import java.io.Closeable;
import java.io.IOException;

/** An open way to a receiver. The message of each exception gives the cause and the mend. */
interface Wire extends Closeable {
  /** No read waits longer, so that the reader sees in time that it should stop. */
  int WAIT_MS = 100;

  /** Reads what has come, and gives its length: 0 if nothing has. */
  int read(byte[] buffer) throws IOException;

  /** Whether opening it anew may end a silence. A listener has nobody to call. */
  default boolean reopensOnSilence() {
    return true;
  }

  /** What to check if nothing comes. */
  String silenceMend();

  /** The port that it listens on, or 0. */
  default int port() {
    return 0;
  }
}
