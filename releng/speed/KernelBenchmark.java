package benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ecoplatoon.numerics.linear.Blocks;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.numerics.linear.Panel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels at the sizes of the paper's problem: 223 parameters and 240 constraint rows. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class KernelBenchmark {
  private static final int PARAMETERS = 223;
  private static final int ROWS = 240;
  private static final int SAMPLE_SIZE = 11;

  @Param({"vector", "plain"})
  public String kind = "";

  private final Random random = new Random(1);
  private final double[][] matrix = new double[PARAMETERS][];
  private final double[] weights = random.doubles(PARAMETERS).toArray();
  private final double[] values = random.doubles(ROWS).toArray();
  private final double[] lower = new double[ROWS];
  private final double[] upper = random.doubles(ROWS, 1, 2).toArray();
  private final double[] sum = new double[ROWS];
  private final double[] window = random.doubles(2 * PARAMETERS).toArray();
  private final double[][] byBlock = new double[ROWS / Blocks.WIDTH][];
  private final double[][] sumsOfSteps = new double[Panel.TILE_ROWS][ROWS];
  private final Blocks blocks = new Blocks(byBlock.length);
  private Kernels kernels = Kernels.plain();

  @Setup
  public void prepare() {
    kernels = kind.equals("vector") ? Kernels.fastest() : Kernels.plain();
    Arrays.setAll(matrix, row -> random.doubles(ROWS).toArray());
    for (int block = 0; block < byBlock.length; block++) {
      byBlock[block] = random.doubles(PARAMETERS * Blocks.WIDTH).toArray();
      blocks.add(block);
    }
  }

  @Benchmark
  public double[] parametersToRows() {
    Arrays.fill(sum, 0);
    kernels.addRows(matrix, weights, 0, PARAMETERS, sum);
    return sum;
  }

  /** Four products in one pass, as in every fourth step, if every row is near its bounds. */
  @Benchmark
  public double[][] parametersToRowsOfFourSteps() {
    kernels.slide(byBlock, blocks, window, SAMPLE_SIZE, sumsOfSteps);
    return sumsOfSteps;
  }

  @Benchmark
  public int violationSearch() {
    return kernels.mostViolated(values, lower, upper, blocks);
  }
}
