package org.cellplan.internal.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tribuo.Example;
import org.tribuo.MutableDataset;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/**
 * Arrays as Tribuo's examples. Zeros are passed too, since some models read an absent feature as
 * its mean.
 */
final class Examples {
  /** Tribuo numbers features in the order of their names, which here is that of the array. */
  private static final String[] NAMES =
      IntStream.range(100, 1000).mapToObj(Integer::toString).toArray(String[]::new);

  private Examples() {}

  static Example<Regressor> of(double[] features, double target) {
    return new ArrayExample<>(
        new Regressor("y", target), Arrays.copyOf(NAMES, features.length), features);
  }

  static MutableDataset<Regressor> dataset(double[][] features, double[] targets) {
    RegressionFactory factory = new RegressionFactory();
    MutableDataset<Regressor> dataset =
        new MutableDataset<>(new SimpleDataSourceProvenance("legs", factory), factory);
    for (int row = 0; row < targets.length; row++) {
      dataset.add(of(features[row], targets[row]));
    }
    return dataset;
  }
}
