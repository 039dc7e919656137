package lineside.app.mcap.form;

/**
 * One picture in which PER looked for a signal.
 *
 * @param distanceM from the train's front end to that signal
 */
public record Look(double timeS, int nidVip, double distanceM, boolean railsFound) {}
