package lineside.per.internal.decoding;

import lineside.per.Abstention;

/** Gathers the evidence on one frame during one approach. */
public sealed interface AspectDecoder permits LampDecoder, IndicatorDecoder {
  /** Evidence older than this is stale. It spans the gap of 1 frame/s, and a flash's dark phase. */
  double STALE_S = 1.2;

  /** The verdict at a time that is not before the last sighting. */
  Verdict at(double timeS);

  /** Records a picture, or a lack of one, that says nothing about the frame. */
  void miss(double timeS, Abstention reason);

  /** Drops the evidence so far, because another frame of the signal has changed. */
  void restart();
}
