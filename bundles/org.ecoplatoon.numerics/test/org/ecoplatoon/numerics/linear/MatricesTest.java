package org.ecoplatoon.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class MatricesTest {
  @Test
  void aTransposedBlockIsEjmls() {
    DMatrixRMaj matrix = RandomMatrices_DDRM.rectangle(150, 20, new Random(1));
    assertArrayEquals(
        CommonOps_DDRM.transpose(CommonOps_DDRM.extract(matrix, 7, 141, 3, 19), null).get2DData(),
        Matrices.transposedBlock(matrix.get2DData(), 7, 141, 3, 19));
  }

  @Test
  void reorderingMovesRowsAndColumnsAlike() {
    assertArrayEquals(
        new double[][] {{9, 7, 8}, {3, 1, 2}, {6, 4, 5}},
        Matrices.reorder(new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}, new int[] {2, 0, 1}));
  }
}
