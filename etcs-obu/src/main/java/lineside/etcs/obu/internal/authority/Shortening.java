package lineside.etcs.obu.internal.authority;

import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.internal.position.Location;

/** An authority became shorter, so that data beyond {@code limit} must go (A.3.4). */
public record Shortening(ShorteningCause cause, Location limit) {}
