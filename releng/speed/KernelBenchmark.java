package benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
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

  @Param({"vector", "plain"})
  public String kind = "";

  private final Random random = new Random(1);
  private final double[][] matrix = new double[PARAMETERS][];
  private final double[] weights = random.doubles(PARAMETERS).toArray();
  private final double[] values = random.doubles(ROWS).toArray();
  private final double[] lower = new double[ROWS];
  private final double[] upper = random.doubles(ROWS, 1, 2).toArray();
  private final double[] sum = new double[ROWS];
  private final double[][] weightsOfSteps = {weights, weights, weights, weights};
  private final Panel[] panels = new Panel[ROWS / Panel.WIDTH];
  private Kernels kernels = Kernels.plain();
  private Panel tile = new Panel(Panel.TILE_ROWS, kernels);

  @Setup
  public void prepare() {
    kernels = kind.equals("vector") ? Kernels.fastest() : Kernels.plain();
    Arrays.setAll(matrix, row -> random.doubles(ROWS).toArray());
    tile = new Panel(Panel.TILE_ROWS, kernels);
    for (int i = 0; i < panels.length; i++) {
      panels[i] = new Panel(PARAMETERS, kernels);
      panels[i].load(matrix, PARAMETERS, i * Panel.WIDTH);
    }
  }

  @Benchmark
  public double[] parametersToRows() {
    Arrays.fill(sum, 0);
    kernels.addRows(matrix, weights, 0, PARAMETERS, sum);
    return sum;
  }

  /** Four products in one pass, as in every fourth step, if no row is left stale. */
  @Benchmark
  public Panel parametersToRowsOfFourSteps() {
    for (Panel panel : panels) {
      tile.clear();
      tile.addProduct(weightsOfSteps, 0, panel, 0, PARAMETERS);
    }
    return tile;
  }

  @Benchmark
  public int violationSearch() {
    return kernels.mostViolated(values, lower, upper);
  }
}
