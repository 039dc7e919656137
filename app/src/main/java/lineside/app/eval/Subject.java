package lineside.app.eval;

/** The items that are scored, by index. */
sealed interface Subject permits PictureSubject, RideSubject {
  int size();

  String format();

  /** The item as its worker gets it. */
  String item(int index);

  /** The key of its result under these settings. */
  String key(int index, String settings);

  String name(int index);

  /** The recording that it is from. */
  String video(int index);
}
