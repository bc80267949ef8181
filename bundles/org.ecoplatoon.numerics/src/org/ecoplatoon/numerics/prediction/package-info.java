/**
 * Predictors learnt from one recorded trajectory. A sample holds the inputs, then the outputs that
 * they led to. Windows and trajectories are samples laid end to end, oldest first.
 */
@NonNullByDefault
package org.ecoplatoon.numerics.prediction;

import org.eclipse.jdt.annotation.NonNullByDefault;
