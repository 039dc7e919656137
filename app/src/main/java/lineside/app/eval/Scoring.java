package lineside.app.eval;

import lineside.app.batch.Arguments;
import lineside.app.batch.Job;
import lineside.app.batch.Json;
import lineside.app.batch.ListedRide;
import lineside.datasets.LabelledPicture;
import lineside.datasets.scoring.PictureScorer;

/** The work on one picture or ride, which is the same here and on a cluster. */
record Scoring(Arguments arguments, boolean rides) implements Job {
  private static final int PICTURES_PER_TASK = 32;

  @Override
  public int itemsPerTask() {
    return rides ? 1 : PICTURES_PER_TASK;
  }

  @Override
  public Worker start() {
    EvalCommand command = arguments.into(new EvalCommand());
    if (rides) {
      return item ->
          Json.of(
              RideSubject.score(
                  Json.read(item, ListedRide.class), command.out, command.perception.words()));
    }
    var scorer =
        new PictureScorer(
            command.perception.networks(), command.catalogue(), command.errorM, command.seed);
    return new Worker() {
      @Override
      public String process(String item) {
        return Json.of(scorer.score(Json.read(item, LabelledPicture.class)));
      }

      @Override
      public void close() {
        scorer.networks().close();
      }
    };
  }
}
