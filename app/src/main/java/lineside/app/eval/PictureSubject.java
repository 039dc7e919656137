package lineside.app.eval;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lineside.app.batch.Json;
import lineside.app.batch.ResultJournal;
import lineside.datasets.CocoWriter;
import lineside.datasets.Dataset;
import lineside.datasets.LabelRule;
import lineside.datasets.LabelledPicture;
import lineside.datasets.scoring.Detection;

/** Some or all pictures of a dataset. */
record PictureSubject(Dataset dataset, List<LabelledPicture> pictures) implements Subject {
  @Override
  public int size() {
    return pictures.size();
  }

  @Override
  public String format() {
    return dataset.format().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String item(int index) {
    return Json.of(pictures.get(index));
  }

  @Override
  public String key(int index, String settings) {
    return ResultJournal.key(settings + item(index), List.of(pictures.get(index).file()));
  }

  @Override
  public String name(int index) {
    return pictures.get(index).name();
  }

  @Override
  public String video(int index) {
    return pictures.get(index).video();
  }

  /** The id of each category of detections: the dataset's own, where it has one for that lamp. */
  Map<String, Integer> categoryIds() {
    Map<String, Integer> ids = new TreeMap<>();
    int last = 0;
    for (Dataset.Category category : dataset.categories().values()) {
      last = Math.max(last, category.cocoId().orElse(0));
      if (category.cocoId().isPresent() && category.rule().use() == LabelRule.Use.LAMP) {
        ids.putIfAbsent(
            CocoWriter.lampCategory(category.rule().shown().colours().get(0)),
            category.cocoId().getAsInt());
      }
    }
    for (String name : CocoWriter.lampCategories().keySet()) {
      last += ids.containsKey(name) ? 0 : 1;
      ids.putIfAbsent(name, last);
    }
    ids.put(Detection.FRAME, last + 1);
    return ids;
  }
}
