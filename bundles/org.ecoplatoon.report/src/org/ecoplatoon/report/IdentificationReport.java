package org.ecoplatoon.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.identification.Identification;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.tools.IdentificationCharts;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.files.CsvCells;

/** What was learnt from a platoon's log, as text and as files. */
public record IdentificationReport(Identification found) {

  /** Whether the folder has a file of a model. */
  public static boolean wouldReplace(Path folder) {
    return Stream.of(IdentificationCharts.MODEL, "M.csv", "S.csv", "mean.csv")
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  private Identification.Request request() {
    return found.request();
  }

  /** A CAV's speed follows from its given accelerations, so only the others are a test. */
  private IntPredicate tested() {
    PlatoonLayout layout = request().layout();
    return follower -> !layout.isAutomated(follower) || layout.cavs() == layout.followers();
  }

  public String toText() {
    Identification.Request request = request();
    double[] singular = found.singularValues();
    int cavs = request.layout().cavs();
    int idealRank = request.inputs() * (request.past() + 1) + 2 * request.layout().followers();
    return Wording.count(request.layout().followers(), "follower")
        + ", "
        + (cavs == 0 ? "none" : cavs)
        + " taken as automated. Learnt from "
        + found.trainingSamples()
        + " samples; tried on "
        + found.windows()
        + " later windows.\n\n"
        + "Excitation: the inputs are "
        + (found.exciting() ? "" : "NOT ")
        + "persistently exciting of order "
        + request.order()
        + ", which needs "
        + request.requiredSamples()
        + " samples or more.\n"
        + "Rank: "
        + found.rank()
        + " of "
        + singular.length
        + " Hankel rows. A noise-free linear platoon would have at most "
        + idealRank
        + ".\n"
        + "Singular values: largest "
        + significant(singular[0])
        + ", number "
        + Math.min(idealRank, singular.length)
        + " is "
        + significant(singular[Math.min(idealRank, singular.length) - 1])
        + ", smallest "
        + significant(singular[singular.length - 1])
        + ".\n\n"
        + "RMS prediction error"
        + (cavs == 0 ? "" : " of the followers that are not automated, if any")
        + ", beside a constant-speed forecast:\n"
        + TextTable.format(errorRows())
        + (cavs == 0
            ? ""
            : "\nThe model is given the CAVs' coming accelerations, as in control; the forecast is not.\n");
  }

  private static String significant(double value) {
    return String.format(Locale.ROOT, "%.3g", value);
  }

  private List<List<String>> errorRows() {
    List<Function<Identification.Errors, double[]>> kinds =
        List.of(
            Identification.Errors::speed,
            Identification.Errors::steadySpeed,
            Identification.Errors::gap,
            Identification.Errors::steadyGap);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("Ahead, s", "speed, m/s", "constant", "gap, m", "constant")));
    int horizon = request().horizon();
    for (int steps :
        IntStream.of(1, horizon / 4, horizon / 2, horizon)
            .filter(each -> each > 0)
            .distinct()
            .toArray()) {
      List<String> row = new ArrayList<>(List.of(Decimals.format(steps * request().step(), 2)));
      kinds.forEach(kind -> row.add(Rounded.number(found.pooled(tested(), kind)[steps - 1], 3)));
      rows.add(row);
    }
    return rows;
  }

  /** Throws InputException if the folder cannot be written. */
  public void write(Path folder) {
    try {
      Files.createDirectories(folder);
      CsvCells.writeMatrix(found.fromWindow(), folder.resolve("M.csv"));
      CsvCells.writeMatrix(found.fromInputs(), folder.resolve("S.csv"));
      CsvCells.writeMatrix(new double[][] {found.mean()}, folder.resolve("mean.csv"));
      Map<String, double[][]> variables = new LinkedHashMap<>();
      variables.put("M", found.fromWindow());
      variables.put("S", found.fromInputs());
      variables.put("channel_mean", new double[][] {found.mean()});
      variables.put("singular_values", new double[][] {found.singularValues()});
      variables.put("step_s", new double[][] {{request().step()}});
      MatFiles.write(variables, folder.resolve(IdentificationCharts.MODEL));
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
    var charts =
        new IdentificationCharts(
            errors(
                "Speed error (m/s)",
                Identification.Errors::speed,
                Identification.Errors::steadySpeed),
            errors("Gap error (m)", Identification.Errors::gap, Identification.Errors::steadyGap),
            IdentificationCharts.singularValues(
                Arrays.copyOf(found.singularValues(), found.rank())));
    PlotFiles.write(charts.catalogue().listed(), folder);
  }

  private Plot errors(
      String label,
      Function<Identification.Errors, double[]> model,
      Function<Identification.Errors, double[]> steady) {
    double[] ahead =
        IntStream.rangeClosed(1, request().horizon())
            .mapToDouble(k -> k * request().step())
            .toArray();
    return IdentificationCharts.errors(
        label, ahead, found.pooled(tested(), model), found.pooled(tested(), steady));
  }
}
