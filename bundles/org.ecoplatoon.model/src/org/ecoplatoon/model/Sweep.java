package org.ecoplatoon.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;

/** The cases of a study: every combination of its axes' values, the last axis changing fastest. */
public record Sweep(List<Dimension> dimensions) {
  public static final int MOST_CASES = 1_000_000;

  /** One axis with its values checked and spelt out. */
  public record Dimension(List<String> paths, List<String> values) {
    /**
     * Expands an axis.
     *
     * @throws InputException without a place
     */
    public static Dimension of(Study study, SweepAxis axis, Catalog catalog) {
      List<String> values = AxisValues.of(axis, study.getSeed());
      for (String name : AxisValues.paths(axis)) {
        ParameterPath path = ParameterPath.resolve(study, catalog, name);
        values = values.stream().map(path::normalise).toList();
      }
      return new Dimension(AxisValues.paths(axis), values);
    }

    /** Its column in the results. */
    public String name() {
      return String.join("+", paths);
    }

    void assign(Study study, Catalog catalog, String value) {
      paths.forEach(path -> ParameterPath.resolve(study, catalog, path).assign(value));
    }
  }

  /** For a study whose axes are valid. */
  public static Sweep of(Study study, Catalog catalog) {
    return new Sweep(
        study.getAxes().stream().map(axis -> Dimension.of(study, axis, catalog)).toList());
  }

  /** A double, because it may be absurd before validation. */
  public double size() {
    return dimensions.stream().mapToDouble(each -> each.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** The value of each axis in a case; cases count from 0 here. */
  public List<String> values(int index) {
    List<String> values = new ArrayList<>();
    int rest = index;
    for (Dimension dimension : dimensions.reversed()) {
      values.addFirst(dimension.values().get(rest % dimension.values().size()));
      rest /= dimension.values().size();
    }
    return values;
  }

  /** A copy of the study without axes, holding one case's values. */
  public Study apply(Study study, Catalog catalog, List<String> values) {
    Study copy = EcoreUtil.copy(study);
    copy.getAxes().clear();
    for (int i = 0; i < values.size(); i++) {
      dimensions.get(i).assign(copy, catalog, values.get(i));
    }
    return copy;
  }

  /** Such as "hdv1.headway = 1.2, noise = 0". */
  public String describe(List<String> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> dimensions.get(i).name() + " = " + values.get(i))
        .collect(Collectors.joining(", "));
  }
}
