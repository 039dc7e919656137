package example;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.train.TrainData;
import lineside.per.CabVideo;
import lineside.per.Perception;
import lineside.scv.Journey;
import lineside.scv.Line;
import lineside.scv.ScvEvent;
import lineside.scv.ScvInput;
import lineside.scv.ScvOutput;
import lineside.scv.ScvSettings;
import lineside.scv.SignalConverter;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.geo.Pose;
import org.bytedeco.opencv.opencv_core.Mat;

/** Wires perception, the signal converter and the on-board together, and plays a ride to them. */
public final class SupervisedRide {
  private static final ActiveCab CAB = ActiveCab.CAB_1;

  private final Journey journey;
  private final Perception per;
  private final SignalConverter scv = new SignalConverter(ScvSettings.DEFAULT);
  private final OnBoard onBoard = new OnBoard(Settings.DEFAULT);
  private final ScriptedDriver driver = new ScriptedDriver(TrainData.PASSENGER);
  private final Deque<Journey.Point> ahead;
  private final List<ScvInput> toScv = new ArrayList<>();
  private final List<Input> toOnBoard = new ArrayList<>();

  private SupervisedRide(Journey journey, Perception per, Whereabouts.Place start) {
    this.journey = journey;
    this.per = per;
    ahead = new ArrayDeque<>(journey.points());
    ahead.removeIf(point -> point.distanceM() < start.distanceM());
    toScv.add(journey.follow());
    // A real train says "proved free" only while it is in Full Supervision.
    toScv.add(new ScvInput.TrainStatus(CAB, true));
    toOnBoard.addAll(driver.startOnTheMove(odometry(start)));
  }

  /** Arguments: map, track, camera file, video, the video's start, output of "lineside locate". */
  public static void main(String[] args) throws IOException {
    Journey journey = Line.read(Path.of(args[0])).journeyThrough(List.of(args[1] + ":forward"));
    var train = new Whereabouts(Path.of(args[5]), Instant.parse(args[4]));
    try (CabVideo video = CabVideo.open(Path.of(args[3]));
        Perception per =
            Perception.builder()
                .camera(CAB, Path.of(args[2]), 0)
                .pictureSize(video.width(), video.height())
                .build()) {
      var ride = new SupervisedRide(journey, per, train.at(0));
      while (video.next()) {
        ride.perceive(video, train.at(video.timeS()));
        ride.convert(video.timeS(), train.at(video.timeS()));
        ride.supervise(video.timeS(), train.at(video.timeS()));
      }
    }
  }

  private void perceive(CabVideo video, Whereabouts.Place place) {
    double atM = place.distanceM();
    var pose =
        new Pose(
            video.timeS(),
            journey.placeAt(atM),
            journey.headingDegAt(atM),
            0,
            0,
            place.speedMps(),
            Pose.Bounds.TAURO);
    per.locate(pose);
    if (per.wantsPictures()) {
      try (Mat bgr = video.bgr()) {
        per.see(CAB, bgr, pose);
      }
    }
    toScv.add(new ScvInput.Perceived(per.report(video.timeS())));
  }

  private void convert(double timeS, Whereabouts.Place place) {
    toScv.add(
        journey.located(
            timeS, place.distanceM(), place.speedMps(), place.uncertaintyM(), place.reliable()));
    while (!ahead.isEmpty() && ahead.peek().distanceM() <= place.distanceM()) {
      toScv.add(journey.crossed(timeS, ahead.remove(), false));
    }
    ScvOutput out = scv.cycle(timeS, toScv);
    toScv.clear();
    out.toPer().forEach(message -> per.receive(timeS, message));
    out.toOnBoard().forEach(message -> toOnBoard.add(new Input.Virtual(message)));
    for (ScvEvent event : out.events()) {
      if (event instanceof ScvEvent.SignalPassed passed) {
        String aspect = passed.used().map(AspectMeaning::describe).orElse("unread");
        System.out.println("passed " + passed.vip().id() + ": " + aspect);
      }
    }
  }

  private void supervise(double timeS, Whereabouts.Place place) {
    toOnBoard.add(odometry(place));
    Status status = onBoard.cycle(timeS, toOnBoard);
    toOnBoard.clear();
    toOnBoard.addAll(driver.react(status));
    for (Event event : status.events()) {
      if (event instanceof Event.ModeChanged change) {
        System.out.println("mode " + change.mode());
      } else if (event instanceof Event.BrakeChanged change) {
        System.out.println("brake " + change.command() + ": " + change.reason());
      }
    }
  }

  private static Input.Odometry odometry(Whereabouts.Place place) {
    return Input.Odometry.within(place.distanceM(), place.speedMps(), place.uncertaintyM());
  }
}
