package org.ecoplatoon.numerics.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * Collects the terms of a {@link ParametricQp}. A row holds the coefficients of the variables, then
 * those of the parameters; a shorter row is padded with zeros.
 */
public final class QpBuilder {
  private final int variables;
  private final int width;
  private final List<double[]> squares = new ArrayList<>();
  private final List<double[]> constraints = new ArrayList<>();

  private final List<Bounds> bounds = new ArrayList<>();
  private final double[][] linearTerms;
  private double ridge;

  public QpBuilder(int variables, int parameters) {
    this.variables = variables;
    this.width = variables + parameters;
    this.linearTerms = new double[variables][parameters];
  }

  /** Adds weight × ‖x‖² to the cost. */
  public void addRidge(double weight) {
    ridge += weight;
  }

  /** Adds weight × row² to the cost; the weight is not negative. */
  public void addSquare(double weight, double[] row) {
    double[] scaled = new double[width];
    double scale = Math.sqrt(2 * weight);
    for (int i = 0; i < Math.min(width, row.length); i++) {
      scaled[i] = row[i] * scale;
    }
    squares.add(scaled);
  }

  /** Adds weight × one parameter × row to the cost. */
  public void addProduct(double weight, int parameter, double[] row) {
    for (int variable = 0; variable < variables; variable++) {
      linearTerms[variable][parameter] += weight * row[variable];
    }
  }

  /** Constraints keep the order in which they are added. */
  public void constrain(double[] row, Bounds range) {
    constraints.add(Arrays.copyOf(row, width));
    bounds.add(range);
  }

  /** Needs at least one square and one constraint. */
  public ParametricQp build() {
    double[][] residuals = squares.toArray(new double[0][]);
    double[][] cost =
        Matrices.multiply(
            Matrices.transposedBlock(residuals, 0, residuals.length, 0, variables), residuals);
    for (int row = 0; row < variables; row++) {
      cost[row][row] += 2 * ridge;
      addLinearTerms(cost[row], linearTerms[row]);
    }
    double[][] rows = constraints.toArray(new double[0][]);
    return new ParametricQp(
        Matrices.block(cost, 0, variables, 0, variables),
        Matrices.block(cost, 0, variables, variables, width),
        Matrices.block(rows, 0, rows.length, 0, variables),
        Matrices.block(rows, 0, rows.length, variables, width),
        List.copyOf(bounds));
  }

  private void addLinearTerms(double[] cost, double[] terms) {
    for (int parameter = 0; parameter < terms.length; parameter++) {
      cost[variables + parameter] += terms[parameter];
    }
  }
}
