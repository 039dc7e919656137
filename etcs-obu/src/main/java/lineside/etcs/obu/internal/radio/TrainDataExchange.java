package lineside.etcs.obu.internal.radio;

import java.util.OptionalLong;

/**
 * What one RBC has been told about the train, and whether it has acknowledged (3.18.3.4,
 * 3.18.4.5.4).
 */
public final class TrainDataExchange {
  private boolean dataDue = true;
  private boolean numberDue = true;
  private OptionalLong unacknowledged = OptionalLong.empty();

  /** The train data have been entered or changed. */
  public void dataEntered() {
    dataDue = true;
  }

  /** The running number has been entered or changed on board. */
  public void numberEntered() {
    numberDue = true;
  }

  public boolean isDataDue() {
    return dataDue;
  }

  /** Whether the running number is to be sent; it then counts as sent. */
  public boolean takeNumber() {
    boolean due = numberDue;
    numberDue = false;
    return due;
  }

  /** The train data went out with this stamp. */
  public void sent(long stamp) {
    dataDue = false;
    unacknowledged = OptionalLong.of(stamp);
  }

  /** Message 8 counts only for the data that were sent last. */
  public void acknowledge(OptionalLong stamp) {
    if (unacknowledged.equals(stamp)) {
      unacknowledged = OptionalLong.empty();
    }
  }

  /** 4.8.3.1 [3]. */
  public boolean awaitsAcknowledgement() {
    return unacknowledged.isPresent();
  }

  /** Whether the RBC has acknowledged the data as they are now. */
  public boolean isAcknowledged() {
    return !dataDue && !awaitsAcknowledgement();
  }

  /** 3.18.3.4.2. */
  void reconnected() {
    dataDue |= awaitsAcknowledgement();
  }
}
