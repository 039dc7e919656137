package lineside.signalling.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.C26Message;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c26.ExpectedCancel;
import lineside.signalling.c26.ExpectedRequest;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.MappedFrame;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.GeoPoint;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

class WireTest {
  private static final GeoPoint PLACE = new GeoPoint(0.0000256, -0.0000001, 1.6);
  private static final String PLACE_HEX = "00000100" + "ffffffff" + "00000010";
  private static final DetectionRequest REQUEST =
      new DetectionRequest(
          80,
          700,
          List.of(MappedFrame.surveyed(100, PLACE), MappedFrame.surveyed(110, PLACE)),
          List.of(PLACE),
          new DetectionRequest.Surroundings(
              1.435, List.of(PLACE), List.of(new MappedFrame(1, PLACE, 2, 1.5, 10))));

  @Test
  @Tauro({"7.8.1.1.4", "7.8.1.1.5"})
  void requestIsTable10() throws Exception {
    assertThat(c39(REQUEST))
        .isEqualTo(
            "00" + "0050" + PLACE_HEX + "0064" + "01" + PLACE_HEX + "006e" + "01" + PLACE_HEX);
    assertThat(c39(new DetectionCancel())).isEqualTo("01");
    assertThat(c39(ActiveCab.CAB_2)).isEqualTo("02");
  }

  @Test
  @Tauro({"7.9.1.1.3", "8.4.1.1.1.1", "8.4.1.1.2", "7.9.1.1.5"})
  void reportIsTable11() throws Exception {
    var frames =
        List.of(
            new FrameAspect(100, SignalVector.STOP, true),
            new FrameAspect(110, SignalVector.of("FFFF00FFFFFF"), false));
    assertThat(c39(DetectionReport.active(2.5, new DetectionReport.Response(80, 700, frames))))
        .isEqualTo("01" + "0050" + "006401" + "01ffffffffff" + "01" + "006e00" + "ffff00ffffff");
    assertThat(c39(DetectionReport.idle(2.5, RtsaStatus.AVAILABLE))).isEqualTo("00");
    assertThat(c39(DetectionReport.idle(2.5, RtsaStatus.FAILURE))).isEqualTo("02");
    assertThat(c39(DetectionReport.idle(2.5, RtsaStatus.NOT_AVAILABLE))).isEqualTo("03");
  }

  @Test
  @Tauro({"7.10.1.1.8", "7.11.1.1.2"})
  void expectedAspectsFollowTheirTables() throws Exception {
    assertThat(c26(new ExpectedRequest(700), 1)).isEqualTo("0002bc");
    assertThat(c26(new ExpectedCancel(), 1)).isEqualTo("01");
    assertThat(c26(new ExpectedAspect(700, 0.256, SignalVector.STOP, true), 1))
        .isEqualTo("02bc" + "00000100" + "01" + "01ffffffffff");
    assertThat(c26(new ExpectedAspect(700, 4294967.297, SignalVector.STOP, false), 4294968))
        .isEqualTo("02bc" + "00000001" + "00" + "01ffffffffff");
  }

  @Test
  void anyFlippedBitIsNoticed() {
    byte[] datagram = C39Wire.encode(1, 2.5, REQUEST);
    for (int bit = 0; bit < 8 * datagram.length; bit++) {
      byte[] damaged = datagram.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      assertThatThrownBy(() -> C39Wire.decode(damaged)).hasMessageContaining("checksum");
    }
  }

  @Test
  void arbitraryPacketsInASoundEnvelopeGiveAMessageOrARefusal() {
    var random = new Random(39);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      byte[] packet = new byte[random.nextInt(40)];
      for (int b = 0; b < packet.length; b++) {
        packet[b] = (byte) random.nextInt(random.nextBoolean() ? 2 : 256);
      }
      var body = ByteBuffer.wrap(packet);
      byte[] datagram = new Envelope(random.nextInt(5), i, 0, 1, body, body).toBytes();
      try {
        assertThat(C39Wire.decode(datagram).sequence()).isEqualTo(i);
      } catch (MalformedMessageException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(2900);
  }

  private static String c39(C39Message message) throws MalformedMessageException {
    byte[] datagram = C39Wire.encode(7, 2.5, message);
    assertThat(C39Wire.decode(datagram)).isEqualTo(new Numbered<>(7, 2.5, message));
    return packetHex(datagram);
  }

  private static String c26(C26Message message, double timeS) throws MalformedMessageException {
    byte[] datagram = C26Wire.encode(7, timeS, message);
    assertThat(C26Wire.decode(datagram).message()).isEqualTo(message);
    return packetHex(datagram);
  }

  private static String packetHex(byte[] datagram) {
    return HexFormat.of().formatHex(datagram, 18, 18 + ByteBuffer.wrap(datagram).getShort(16));
  }
}
