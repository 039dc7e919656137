package lineside.etcs.language;

/** Where the values come from while a layout is walked: bits, named values or a flat list. */
interface Source {
  long next(Variable variable, int width);

  /** The number of iterations that follow. */
  default int count(Layout.Repeat repeat, int width) {
    return (int) next(repeat.counter(), width);
  }

  /** The source of one of the iterations just counted. */
  default Source element(int index) {
    return this;
  }

  /** Called when an iteration has been walked. */
  default void endOfElement() {}
}
