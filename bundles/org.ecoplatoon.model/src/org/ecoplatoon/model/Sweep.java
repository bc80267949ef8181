package org.ecoplatoon.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;

/** The cases of a study: every combination of its axes' values, the last axis changing fastest. */
public record Sweep(List<Dimension> dimensions) {
  public static final int MOST_CASES = 1_000_000;

  private static final int FEW_SEEDS = 16;

  /**
   * One axis with its values checked and spelt out.
   *
   * @param name its column in the results
   * @param paths the parameters of the study that it sets
   * @param variants what each value sets, if it is the label of a variant
   */
  public record Dimension(
      String name,
      String unit,
      List<String> paths,
      List<String> values,
      Map<String, Map<String, String>> variants) {
    /**
     * Expands an axis.
     *
     * @throws InputException without a place
     */
    public static Dimension of(Study study, SweepAxis axis, Catalog catalog) {
      List<String> values = AxisValues.of(axis, study.getSeed());
      if (Variants.areIn(axis)) {
        return ofVariants(study, axis, catalog, values);
      }
      List<String> paths = AxisValues.paths(axis);
      Parameter first = ParameterPath.resolve(study, catalog, paths.getFirst()).parameter();
      if (axis.isSetValues()) {
        values = ValueLists.of(axis.getValues(), first);
      }
      if (AxisValues.isLogarithmic(axis) && first instanceof IntegerParameter) {
        values =
            values.stream()
                .map(each -> Decimals.format(Double.parseDouble(each), 0))
                .distinct()
                .toList();
      }
      for (String name : paths) {
        ParameterPath path = ParameterPath.resolve(study, catalog, name);
        values = values.stream().map(path::normalise).toList();
      }
      return new Dimension(AxisValues.name(axis), first.unit(), paths, values, Map.of());
    }

    private static Dimension ofVariants(
        Study study, SweepAxis axis, Catalog catalog, List<String> labels) {
      Map<String, Map<String, String>> variants = new LinkedHashMap<>();
      axis.getVariants().forEach(each -> variants.put(each.getLabel(), Variants.assignments(each)));
      Map<String, String> units = new LinkedHashMap<>();
      // The parameters of a model that only a variant chooses are none of the study's.
      variants.values().stream()
          .flatMap(each -> each.keySet().stream())
          .distinct()
          .forEach(
              name ->
                  ParameterPath.find(study, catalog, name)
                      .ifPresent(path -> units.put(name, path.parameter().unit())));
      return new Dimension(
          axis.getName(),
          units.getOrDefault(axis.getName(), ""),
          List.copyOf(units.keySet()),
          labels,
          variants);
    }

    /** Every value that it gives to a parameter. */
    public Stream<String> assignedValues() {
      return variants.isEmpty()
          ? paths.stream().limit(1).flatMap(path -> values.stream())
          : variants.values().stream().flatMap(each -> each.values().stream());
    }

    /** Every parameter that it gives a value to. */
    public Stream<String> assignedNames() {
      return variants.isEmpty()
          ? paths.stream()
          : variants.values().stream().flatMap(each -> each.keySet().stream());
    }

    /**
     * The place of a value that speaks for this one in a quick check: of many seeds, only a few do.
     */
    public int standIn(int place) {
      if (values.size() <= FEW_SEEDS || !drawsSeeds()) {
        return place;
      }
      double spacing = (values.size() - 1.0) / (FEW_SEEDS - 1);
      return (int) Math.round(Math.round(place / spacing) * spacing);
    }

    public boolean drawsSeeds() {
      return variants.isEmpty() && paths.equals(List.of("seed"));
    }

    void assign(Study study, Catalog catalog, String value) {
      if (variants.isEmpty()) {
        paths.forEach(path -> ParameterPath.resolve(study, catalog, path).assign(value));
      } else {
        Variants.assign(variants.getOrDefault(value, Map.of()), study, catalog);
      }
    }
  }

  /** For a study whose axes are valid. */
  public static Sweep of(Study study, Catalog catalog) {
    List<Dimension> dimensions = new ArrayList<>();
    if (Leaders.areAnAxis(study)) {
      dimensions.add(new Dimension(Leaders.AXIS, "", List.of(), Leaders.names(study), Map.of()));
    }
    study.getAxes().forEach(axis -> dimensions.add(Dimension.of(study, axis, catalog)));
    return new Sweep(List.copyOf(dimensions));
  }

  /** A double, because it may be absurd before validation. */
  public double size() {
    return dimensions.stream().mapToDouble(each -> each.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** The value of each axis in a case; cases count from 0 here. */
  public List<String> values(int index) {
    int[] places = places(index);
    return IntStream.range(0, places.length)
        .mapToObj(axis -> dimensions.get(axis).values().get(places[axis]))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Where a case stands on each axis. */
  private int[] places(int index) {
    int[] places = new int[dimensions.size()];
    int rest = index;
    for (int axis = places.length - 1; axis >= 0; axis--) {
      places[axis] = rest % dimensions.get(axis).values().size();
      rest /= dimensions.get(axis).values().size();
    }
    return places;
  }

  /** The case, counted from 0, that stands at these places of the axes. */
  public int indexAt(int[] places) {
    int index = 0;
    for (int axis = 0; axis < places.length; axis++) {
      index = index * dimensions.get(axis).values().size() + places[axis];
    }
    return index;
  }

  /** The case whose values {@linkplain Dimension#standIn stand in} for those of this one. */
  public int standIn(int index) {
    int[] places = places(index);
    Arrays.setAll(places, axis -> dimensions.get(axis).standIn(places[axis]));
    return indexAt(places);
  }

  /** A copy of the study without axes, holding one case's values and its one leader. */
  public Study apply(Study study, Catalog catalog, List<String> values) {
    return apply(study, catalog, values, new CaseCopier());
  }

  /** Afterwards, {@code copier} knows the original of each element. */
  Study apply(Study study, Catalog catalog, List<String> values, CaseCopier copier) {
    LeaderSpec leader =
        study
            .getLeaders()
            .get(
                Leaders.areAnAxis(study)
                    ? dimensions.getFirst().values().indexOf(values.getFirst())
                    : 0);
    Study copy = copier.copy(study, withThoseNamed(leader, study));
    for (int i = 0; i < values.size(); i++) {
      dimensions.get(i).assign(copy, catalog, values.get(i));
    }
    // Last, since the other axes may name any leader.
    Leaders.replaceAll(copy, copier.copyOf(leader));
    return copy;
  }

  /** A leader, and enough of the others that each name in the axes means what it does among all. */
  private List<LeaderSpec> withThoseNamed(LeaderSpec leader, Study study) {
    if (study.getLeaders().size() == 1) {
      return List.of(leader);
    }
    List<String> names =
        dimensions.stream()
            .flatMap(Dimension::assignedNames)
            .filter(name -> name.regionMatches(true, 0, Leaders.AXIS, 0, Leaders.AXIS.length()))
            .toList();
    if (names.isEmpty()) {
      return List.of(leader);
    }
    Set<String> owners =
        names.stream()
            .map(name -> name.substring(0, Math.max(0, name.lastIndexOf('.'))))
            .collect(Collectors.toSet());
    Set<String> profiles = new HashSet<>();
    return study.getLeaders().stream()
        .filter(
            each ->
                !Elements.readsFile(each) && profiles.add(each.getProfile())
                    || each == leader
                    || !each.getLabel().isEmpty() && owners.contains(Elements.name(each)))
        .toList();
  }

  /** Such as "hdv1.headway = 1.2, noise = 0". */
  public String describe(List<String> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> dimensions.get(i).name() + " = " + values.get(i))
        .collect(Collectors.joining(", "));
  }

  /** The first case, and one for each value of an axis that sets a parameter whose name matters. */
  public List<Study> variations(Study study, Catalog catalog, Predicate<String> matters) {
    List<Study> variations = new ArrayList<>(List.of(apply(study, catalog, values(0))));
    for (int axis = 0; axis < dimensions.size(); axis++) {
      Dimension dimension = dimensions.get(axis);
      if (dimension.paths().stream()
          .map(path -> path.replaceFirst("(?i)^study\\.", ""))
          .anyMatch(matters)) {
        for (String value : dimension.values()) {
          List<String> values = new ArrayList<>(values(0));
          values.set(axis, value);
          variations.add(apply(study, catalog, values));
        }
      }
    }
    return variations;
  }

  /** A case for each combination of the axes that set a parameter whose name matters. */
  public Stream<Study> combinations(Study study, Catalog catalog, Predicate<String> matters) {
    var reduced =
        new Sweep(
            dimensions.stream()
                .map(
                    axis ->
                        axis.paths().stream().anyMatch(matters)
                            ? axis
                            : new Dimension(
                                axis.name(),
                                axis.unit(),
                                axis.paths(),
                                axis.values().subList(0, 1),
                                axis.variants()))
                .toList());
    return IntStream.range(0, (int) reduced.size())
        .mapToObj(i -> apply(study, catalog, reduced.values(i)));
  }
}
