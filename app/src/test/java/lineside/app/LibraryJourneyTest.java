package lineside.app;

import static lineside.app.StoredFormatsTest.STORED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lineside.files.BadInputException;
import lineside.scv.Journey;
import lineside.scv.Line;
import lineside.scv.ScvInput;
import lineside.scv.ScvOutput;
import lineside.scv.ScvSettings;
import lineside.scv.SignalConverter;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.RtsaStatus;
import org.junit.jupiter.api.Test;

/** The converter through its API alone, on a line whose first signal stands at 450 m. */
class LibraryJourneyTest {
  private final Line line = Line.read(STORED.resolve("map.json"));
  private final Journey journey = line.journey(STORED.resolve("route.json"));

  private List<DetectionRequest> requestsAt(double distanceM) {
    ScvOutput out =
        new SignalConverter(ScvSettings.DEFAULT)
            .cycle(
                0,
                List.of(
                    journey.follow(),
                    new ScvInput.TrainStatus(ActiveCab.CAB_1, true),
                    new ScvInput.Perceived(DetectionReport.idle(0, RtsaStatus.AVAILABLE)),
                    journey.located(0, distanceM, 20, 2, true)));
    return out.toPer().stream()
        .filter(DetectionRequest.class::isInstance)
        .map(DetectionRequest.class::cast)
        .toList();
  }

  @Test
  void aJourneyThroughPlacesIsThatOfTheRouteFile() {
    assertThat(line.journeyThrough(List.of("S1", "S6")).points()).isEqualTo(journey.points());
    assertThat(journey.points()).hasSize(6);
  }

  @Test
  void theSignalIsAskedForOnlyInItsVisibilityArea() {
    assertThat(requestsAt(300))
        .extracting(DetectionRequest::nidVip)
        .containsExactly(journey.points().get(0).vip().nidVip());
    assertThat(requestsAt(20)).isEmpty();
  }

  @Test
  void anUnknownPlaceAndAPositionThatIsNoNumberAreRefused() {
    assertThatThrownBy(() -> line.journeyThrough(List.of("S9")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("S9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> journey.located(0, Double.NaN, 20, 2, true));
  }
}
