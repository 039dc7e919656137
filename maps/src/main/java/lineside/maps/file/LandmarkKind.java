package lineside.maps.file;

import lineside.maps.Landmark;
import lineside.maps.UnreadSignal;
import lineside.maps.Vip;

/** The kinds of object in a file's signalling profile. */
enum LandmarkKind {
  VIP,
  BALISE_GROUP,
  UNREAD_SIGNAL;

  static LandmarkKind of(Landmark landmark) {
    if (landmark instanceof UnreadSignal) {
      return UNREAD_SIGNAL;
    }
    return landmark instanceof Vip ? VIP : BALISE_GROUP;
  }
}
