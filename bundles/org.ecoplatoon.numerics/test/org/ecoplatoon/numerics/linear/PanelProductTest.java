package org.ecoplatoon.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PanelProductTest {
  static double[][] byDefinition(double[][] left, double[][] right) {
    double[][] product = new double[left.length][Matrices.columns(right)];
    for (int row = 0; row < left.length; row++) {
      for (int column = 0; column < product[row].length; column++) {
        for (int k = 0; k < right.length; k++) {
          product[row][column] += right[k][column] * left[row][k];
        }
      }
    }
    return product;
  }

  private static double[][] random(Random random, int rows, int columns) {
    double[][] matrix = new double[rows][columns];
    double filled = Math.pow(10, -random.nextInt(4));
    for (double[] row : matrix) {
      for (int column = 0; column < columns; column++) {
        row[column] = random.nextDouble() < filled ? random.nextGaussian() : 0;
      }
    }
    return matrix;
  }

  @Test
  void givesTheBitsOfTheDefinitionForAnyShapeAndZeros() {
    var random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int terms = random.nextInt(80);
      double[][] left = random(random, random.nextInt(30), terms);
      double[][] right = random(random, terms, random.nextInt(50));
      assertArrayEquals(byDefinition(left, right), Matrices.multiply(left, right));
    }
  }
}
