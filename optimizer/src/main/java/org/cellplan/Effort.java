package org.cellplan;

/** Time traded for the quality of the layouts. Every layout is verified alike at any effort. */
public enum Effort {
  QUICK,
  NORMAL,
  THOROUGH
}
