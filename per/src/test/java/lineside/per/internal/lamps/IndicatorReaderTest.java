package lineside.per.internal.lamps;

import static org.assertj.core.api.Assertions.assertThat;

import lineside.models.Models;
import lineside.per.internal.lamps.IndicatorReading.Reason;
import lineside.per.internal.lamps.IndicatorReading.Unreadable;
import lineside.signalling.aspect.VectorByte;
import lineside.signalling.internal.frame.Indicator;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class IndicatorReaderTest {
  private static final IndicatorReader READER = IndicatorReader.load(Models.shipped());
  private static final Indicator SPEED = new Indicator(VectorByte.SPEED, LampColour.WHITE);
  private static final Indicator ANNOUNCEMENT =
      new Indicator(VectorByte.SPEED_ANNOUNCEMENT, LampColour.YELLOW);
  private static final Indicator DIRECTION = new Indicator(VectorByte.DIRECTION, LampColour.WHITE);
  private static final Box FRAME = Box.around(40, 40, 33, 30);

  @AfterAll
  static void close() {
    READER.close();
  }

  @Test
  void everySpeedIsReadInAFontThatTrainingNeverUsedThoughTheBoxIsOff() {
    Box displaced = FRAME.mapped(1, 1, 5, -6);
    for (int speed = 1; speed <= 16; speed++) {
      String text = Integer.toString(speed);
      assertThat(
              text(
                  READER.read(
                      display().text(text, FRAME, Sketch.YELLOW).picture(),
                      displaced,
                      ANNOUNCEMENT)))
          .isEqualTo(text);
    }
  }

  @Test
  void lettersAreReadOrLeftButNeverMistaken() {
    int read = 0;
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      IndicatorReading reading =
          READER.read(display().text("" + letter, FRAME, Sketch.WHITE).picture(), FRAME, DIRECTION);
      if (!(reading instanceof Unreadable)) {
        assertThat(text(reading)).isEqualTo("" + letter);
        read++;
      }
    }
    assertThat(read).isGreaterThanOrEqualTo(24);
  }

  @Test
  void anUnlitDisplayIsDarkButOneThatIsNotThereIsUnreadable() {
    assertThat(READER.read(display().picture(), FRAME, SPEED))
        .isInstanceOf(IndicatorReading.Dark.class);
    assertThat(READER.read(new Sketch(80, 80).picture(), FRAME, SPEED))
        .isInstanceOf(Unreadable.class);
  }

  @Test
  void anEightHalfBehindAMastIsNoThree() {
    Mat picture =
        display()
            .text("8", FRAME, Sketch.WHITE)
            .plate(new Box(28, 0, 11, 80), new Scalar(120, 125, 125, 0))
            .picture();
    assertThat(READER.read(picture, FRAME, SPEED)).isInstanceOf(Unreadable.class);
  }

  @Test
  void theYellowAnnouncementIsNotTakenForTheWhiteSpeed() {
    assertThat(READER.read(display().text("6", FRAME, Sketch.YELLOW).picture(), FRAME, SPEED))
        .isEqualTo(new Unreadable(Reason.OTHER_COLOUR));
  }

  @Test
  void aDisplayTooFarOrCutByThePicturesEdgeIsUnreadable() {
    assertThat(READER.read(display().picture(), Box.around(40, 40, 5, 6), SPEED))
        .isEqualTo(new Unreadable(Reason.TOO_SMALL));
    assertThat(READER.read(display().picture(), Box.around(40, 5, 30, 30), SPEED))
        .isEqualTo(new Unreadable(Reason.OUT_OF_VIEW));
  }

  private static Sketch display() {
    return new Sketch(80, 80).plate(FRAME, Sketch.BLACK);
  }

  private static String text(IndicatorReading reading) {
    return reading instanceof IndicatorReading.Lit lit ? lit.text() : reading.toString();
  }
}
