package lineside.app.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import lineside.app.batch.Arguments;
import lineside.app.batch.Job;
import lineside.app.batch.Json;
import lineside.app.batch.SparkOption;

/** A campaign's approaches on a cluster. An item is a few of their numbers. */
record CampaignJob(Arguments arguments) implements Job {
  /** So many approaches share the loading of the networks. */
  private static final int PER_ITEM = 4;

  void run(
      SparkOption spark, Campaign campaign, List<Integer> numbers, BiConsumer<Draft, Result> sink) {
    List<String> items = new ArrayList<>();
    for (int from = 0; from < numbers.size(); from += PER_ITEM) {
      items.add(Json.of(numbers.subList(from, Math.min(numbers.size(), from + PER_ITEM))));
    }
    spark.run(
        this,
        items,
        1,
        (index, results) -> {
          for (Result result : Json.read(results, Result[].class)) {
            sink.accept(campaign.profile().draw(campaign.seed(), result.number()), result);
          }
        });
  }

  @Override
  public Worker start() {
    CampaignCommand command = arguments.into(new CampaignCommand());
    var campaign = new Campaign(command.profile, command.seed, command.equipment);
    return item -> {
      List<Result> results = new ArrayList<>();
      campaign.run(
          List.of(Json.read(item, Integer[].class)), 1, (draft, result) -> results.add(result));
      return Json.of(results);
    };
  }
}
