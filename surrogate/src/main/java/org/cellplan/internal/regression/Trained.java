package org.cellplan.internal.regression;

import org.tribuo.Model;
import org.tribuo.regression.Regressor;

/** Tribuo's model, and the flat arrays that give the same answers many times faster. */
record Trained(Model<Regressor> model, Predictor compiled) {}
