package lineside.app.demo;

import java.time.Instant;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.eurobalise.Shaper;
import lineside.etcs.language.eurobalise.TelegramFormat;
import lineside.files.CsvWriter;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Route;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Placement;
import lineside.simulator.sensors.BaliseReader;
import lineside.simulator.sensors.GnssErrors;
import lineside.simulator.sensors.GnssReceiver;
import lineside.simulator.sensors.NmeaWriter;
import lineside.simulator.train.Journey;
import lineside.simulator.train.Motion;

/** What the demo train's receiver and balise antenna log. Both are at its front end. */
final class DemoLogs {
  private static final double FIXES_PER_S = 5;
  private static final double ANTENNA_HEIGHT_M = 4;
  private static final double BALISE_STEP_S = 0.1;

  /** The receiver loses its fix for a moment between two signals. */
  private static final GnssErrors ERRORS = GnssErrors.OPEN_SKY.withOutage(57, 59);

  private DemoLogs() {}

  static String nmea(Journey journey, Instant start) {
    return nmea(DemoLine.OWN, journey, ERRORS, start);
  }

  static String nmea(Centreline track, Journey journey, GnssErrors errors, Instant start) {
    var receiver = new GnssReceiver(DemoLine.SURVEY, errors, 1);
    var writer = new NmeaWriter(start);
    var log = new StringBuilder();
    for (int epoch = 0; epoch <= journey.endS() * FIXES_PER_S; epoch++) {
      Motion motion = journey.at(epoch / FIXES_PER_S);
      Placement antenna = track.placementAt(motion.distanceM()).moved(0, 0, ANTENNA_HEIGHT_M);
      log.append(
          receiver
              .fix(motion.timeS(), antenna, motion.speedMps())
              .map(writer::fix)
              .orElseGet(() -> writer.noFix(motion.timeS())));
    }
    return log.toString();
  }

  static String balises(Journey journey, DigitalMap map) {
    DirectedTrack track =
        map.landmark(DemoLine.HOLDING_SIGNAL).orElseThrow().position().directedTrack();
    var reader = new BaliseReader(Route.toNextSwitch(map, track), 0);
    var log = new StringBuilder();
    var csv = new CsvWriter(log, "time_s", "hex");
    for (double timeS = 0; timeS < journey.endS(); timeS += BALISE_STEP_S) {
      for (BaliseReader.Passage passage :
          reader.between(
              journey.at(timeS), journey.at(timeS + BALISE_STEP_S), signal -> SignalVector.STOP)) {
        csv.row(CsvWriter.fixed(passage.timeS(), 3), shaped(passage));
      }
    }
    return log.toString();
  }

  private static String shaped(BaliseReader.Passage passage) {
    var userBits = Telegram.decode(passage.telegram()).orElseThrow().userBits();
    TelegramFormat format =
        userBits.length() == TelegramFormat.SHORT.userBits()
            ? TelegramFormat.SHORT
            : TelegramFormat.LONG;
    return Shaper.shape(userBits, format).bits().toHex();
  }
}
