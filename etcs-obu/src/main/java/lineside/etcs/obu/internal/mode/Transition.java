package lineside.etcs.obu.internal.mode;

import lineside.etcs.obu.mode.Mode;

/**
 * One way from a mode to another (4.6.2).
 *
 * @param priority 1 is the highest (4.6.1.4)
 */
public record Transition(Mode from, Mode to, int priority, Condition condition) {}
