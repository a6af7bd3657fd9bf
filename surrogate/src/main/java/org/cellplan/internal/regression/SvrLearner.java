package org.cellplan.internal.regression;

import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import org.tribuo.Dataset;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.LibSVMModel;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.libsvm.LibSVMRegressionTrainer;
import org.tribuo.regression.libsvm.SVMRegressionType;

/** Support vector regression with a Gaussian kernel, by LibSVM's Java version. */
final class SvrLearner {
  /** The paper's training set. The work grows faster than the square of the rows. */
  static final int MOST_ROWS = 8000;

  private static final int CACHE_MEGABYTES = 64;

  private SvrLearner() {}

  /** The targets must be standardised: Tribuo's own option divides them by their variance. */
  static Trained train(Dataset<Regressor> examples, long seed) {
    svm.svm_set_print_string_function(message -> {});
    int inputs = examples.getFeatureMap().size();
    SVMParameters<Regressor> parameters =
        new SVMParameters<>(
            new SVMRegressionType(SVMRegressionType.SVMMode.EPSILON_SVR), KernelType.RBF);
    parameters.setGamma(1.0 / inputs);
    parameters.setEpsilon(0.1);
    parameters.setCacheSize(CACHE_MEGABYTES);
    LibSVMModel<Regressor> model =
        new LibSVMRegressionTrainer(parameters, false, seed).train(examples);
    svm_model inner = model.getInnerModels().get(0);
    double[] vectors = new double[inner.l * inputs];
    for (int i = 0; i < inner.l; i++) {
      for (svm_node node : inner.SV[i]) {
        vectors[i * inputs + node.index] = node.value;
      }
    }
    return new Trained(
        model,
        new SupportVectors(
            inputs, vectors, inner.sv_coef[0], parameters.getGamma(), -inner.rho[0]));
  }
}
