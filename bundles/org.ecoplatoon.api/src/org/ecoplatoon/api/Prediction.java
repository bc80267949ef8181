package org.ecoplatoon.api;

/**
 * What a controller expects, by follower and then by step. Step 0 is the state after the step that
 * it has just decided. The arrays are not copied.
 */
public record Prediction(double[][] speeds, double[][] gaps) {}
