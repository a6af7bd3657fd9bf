package org.cellplan.internal.ompl;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdString;
import org.bytedeco.javacpp.annotation.Virtual;

/**
 * The JavaCPP preset: {@code cellplan::Query} of {@code query.h}. A C++ exception arrives as a
 * {@link RuntimeException}. Closing frees the native half.
 */
@Platform(include = "query.h", link = "ompl", compiler = "cpp17")
@Name("cellplan::Query")
class NativeQuery extends Pointer {
  static {
    Loader.load();
  }

  NativeQuery(int dimensions) {
    allocate(dimensions);
  }

  private native void allocate(int dimensions);

  native DoublePointer probes();

  @Virtual(true)
  public native @Cast("bool") boolean isPointFree();

  @Virtual(true)
  public native @Cast("bool") boolean isLineFree();

  @Virtual(true)
  public native @Cast("bool") boolean isSpent();

  native int solve(
      @StdString String algorithm,
      @Const double[] lower,
      @Const double[] upper,
      @Const double[] start,
      @Const double[] goal,
      long seed);

  native void copyWaypoint(int index, double[] point);
}
