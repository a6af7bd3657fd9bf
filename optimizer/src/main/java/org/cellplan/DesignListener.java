package org.cellplan;

/**
 * Follows a design, and may cut it short. Any of the design's threads may call it, but only one at
 * a time.
 */
@FunctionalInterface
public interface DesignListener {
  /**
   * Hears how far a stage has come.
   *
   * @param stage such as {@code search} or {@code verify}; for people, and it may change
   * @param share from 0 to 1
   * @return false to end the search; the best layouts so far are then verified, and make the design
   */
  boolean goOn(String stage, double share);
}
