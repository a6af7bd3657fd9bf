package org.cellplan.internal.run;

/**
 * How a move went.
 *
 * @param seconds from sending its goal to the result, on the robot's clock
 * @param trackingError the most radians that a joint was off its path; NaN if the controller did
 *     not say
 */
public record Measurement(double seconds, double trackingError) {}
