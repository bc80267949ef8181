package org.ecoplatoon.numerics.prediction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictorTest {
  private static double[] predict(MultiStepModel model, double[] window, double[] inputs) {
    double[] free = Matrices.multiply(model.fromWindow(), window);
    double[] forced = Matrices.multiply(model.fromInputs(), inputs);
    return IntStream.range(0, free.length).mapToDouble(i -> free[i] + forced[i]).toArray();
  }

  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void isExactOnNoiseFreeLinearSystems(int seed) {
    int inputs = 1 + seed % 3;
    int channels = inputs + 1 + seed % 4;
    var system = new LinearSystem(seed, 2 + seed % 3, inputs, channels - inputs);
    var model = MultiStepModel.of(OneStepModel.fit(system.record(300, 0), 6, 0), 15);
    Recording unseen = system.record(21, 0);
    assertArrayEquals(
        LinearSystem.stack(unseen, 6, 21, inputs, channels),
        predict(
            model,
            LinearSystem.stack(unseen, 0, 6, 0, channels),
            LinearSystem.stack(unseen, 6, 21, 0, inputs)),
        1e-6);
  }

  /** With Λ = Z₀ᵀ Z₀ + Uᵀ U, the paper has M_z = Y Λ⁻¹ Z₀ᵀ and M_u = Y Λ⁻¹ Uᵀ. */
  @ParameterizedTest
  @CsvSource({"10, 0", "30, 0", "30, 0.001"})
  void equalsThePapersFormula(int length, double ridge) {
    Recording data = new LinearSystem(7, 3, 1, 2).record(length, 0.1);
    double[][] hankel = data.hankel(4);
    int columns = length - 3;
    var known = new DMatrixRMaj(Matrices.block(hankel, 0, 10, 0, columns));
    var next = new DMatrixRMaj(Matrices.block(hankel, 10, 12, 0, columns));
    DMatrixRMaj lambda = CommonOps_DDRM.multTransA(known, known, null);
    CommonOps_DDRM.addEquals(lambda, ridge, CommonOps_DDRM.identity(columns));
    var inverse = new DMatrixRMaj(columns, columns);
    // Λ is regular only for the shortest data, or with a ridge.
    CommonOps_DDRM.pinv(lambda, inverse);
    double[][] gains =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(next, inverse, null), known, null)
            .get2DData();

    OneStepModel model = OneStepModel.fit(data, 3, ridge);
    for (int output = 0; output < 2; output++) {
      assertArrayEquals(Arrays.copyOf(gains[output], 9), model.fromWindow()[output], 1e-7);
      assertEquals(gains[output][9], model.fromInput()[output][0], 1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void multiStepMatricesEqualSteppingTheOneStepModel(int past) {
    var system = new LinearSystem(past, 4, 2, 3);
    OneStepModel model = OneStepModel.fit(system.record(200, 0.1), past, 1e-3);
    Recording drive = system.record(past + 12, 0.1);
    double[] start = LinearSystem.stack(drive, 0, past, 0, 5);
    double[] inputs = LinearSystem.stack(drive, past, past + 12, 0, 2);
    double[] stepped = new double[12 * 3];
    double[] window = start.clone();
    for (int step = 0; step < 12; step++) {
      double[] input = Arrays.copyOfRange(inputs, 2 * step, 2 * step + 2);
      double[] output = model.predict(window, input);
      System.arraycopy(output, 0, stepped, 3 * step, 3);
      System.arraycopy(window, 5, window, 0, window.length - 5);
      System.arraycopy(input, 0, window, window.length - 5, 2);
      System.arraycopy(output, 0, window, window.length - 3, 3);
    }
    assertArrayEquals(stepped, predict(MultiStepModel.of(model, 12), start, inputs), 1e-11);
  }

  @Test
  void hankelColumnsAreWindows() {
    var data = new Recording(new double[][] {{1, 10}, {2, 20}, {3, 30}}, 1);
    assertArrayEquals(new double[][] {{1, 2}, {10, 20}, {2, 3}, {20, 30}}, data.hankel(2));
  }

  @Test
  void gramMatrixEqualsItsDefinition() {
    Recording data = new LinearSystem(3, 3, 2, 2).record(91, 0.1);
    var hankel = new DMatrixRMaj(data.hankel(7));
    assertArrayEquals(
        CommonOps_DDRM.multTransB(hankel, hankel, null).data,
        new DMatrixRMaj(data.gram(7)).data,
        1e-10);
  }

  @Test
  void oneSineIsExcitingOfOrderTwoOnly() {
    double[][] samples = new double[200][];
    Arrays.setAll(samples, k -> new double[] {Math.sin(0.7 * k)});
    assertTrue(Excitation.isPersistent(new Recording(samples, 1), 2));
    assertFalse(Excitation.isPersistent(new Recording(samples, 1), 3));
  }

  @Test
  void randomInputsAreExcitingFromTheRequiredLengthOn() {
    var system = new LinearSystem(5, 2, 2, 1);
    assertEquals(17, Excitation.requiredLength(2, 6));
    assertTrue(Excitation.isPersistent(system.record(17, 0), 6));
    assertFalse(Excitation.isPersistent(system.record(16, 0), 6));
  }
}
