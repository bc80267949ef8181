package org.ecoplatoon.data.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.array.TableFinder.Leaf;
import org.ecoplatoon.data.array.Variable.Group;
import org.ecoplatoon.data.array.Variable.Sequence;
import org.ecoplatoon.data.array.Variable.Unreadable;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/** Finds the table that a user means among a file's variables. */
public record VariableChoice(ByteSource file, Group variables) {
  private static final Mention OPTION = ReadOptions.option("variable");
  private static final Pattern LAST_STEP =
      Pattern.compile("(.+)(?:\\.([^.]+)|[({\\[](\\d{1,9})[)}\\]])");

  /** What could be chosen. */
  public List<String> paths() {
    return whole().tables.stream().map(ArrayTable::path).filter(path -> !path.isEmpty()).toList();
  }

  private TableFinder whole() {
    // numpy.savez numbers the arrays that it is given without names.
    List<String> names = List.copyOf(variables.fields().keySet());
    if (names.size() > 1
        && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("arr_" + i))) {
      Optional<ArrayTable> joined =
          Events.join("", new Sequence(List.copyOf(variables.fields().values()), "[]"), names::get);
      if (joined.isPresent()) {
        var finder = new TableFinder();
        finder.tables.add(joined.get());
        return finder;
      }
    }
    return TableFinder.search("", variables);
  }

  /**
   * Chooses a table.
   *
   * @param wanted a path such as log.car{2}, several with commas between them, or empty for the
   *     only table
   * @throws InputException that lists the tables, if it is not clear which is meant
   */
  public ArrayTable choose(String wanted) {
    if (wanted.isEmpty()) {
      return only("this file", whole());
    }
    List<String> paths =
        find(wanted).isPresent()
            ? List.of(wanted)
            : Stream.of(wanted.split(",", -1)).map(String::strip).toList();
    List<Leaf> leaves = new ArrayList<>();
    for (String path : paths) {
      Variable variable =
          find(path)
              .orElseThrow(
                  () ->
                      file.refusal(
                          "there is no variable " + Wording.quote(path) + ". ", offer(whole())));
      if (variable instanceof Unreadable object) {
        throw file.refusal(explain(path, object));
      }
      if (variable instanceof Grid grid && grid.rows() > 1) {
        leaves.add(new Leaf(path, path, grid));
      } else if (paths.size() == 1) {
        return only(Wording.quote(path), TableFinder.search(path, variable));
      } else {
        throw file.refusal(
            Wording.quote(path) + " is no vector or matrix, so it cannot stand beside others. ",
            offer(whole()));
      }
    }
    return leaves.size() == 1 ? withCompanions(leaves.getFirst()) : together(wanted, leaves);
  }

  /** A time brings all that has its length, and anything else brings its time. */
  private ArrayTable withCompanions(Leaf chosen) {
    String path = chosen.path();
    for (ArrayTable table : whole().tables) {
      if (table.path().equals(path)) {
        return table;
      }
    }
    String parent = path;
    while (!parent.isEmpty()) {
      Matcher step = LAST_STEP.matcher(parent);
      parent = variables.fields().containsKey(parent) || !step.matches() ? "" : step.group(1);
      String prefix = parent.isEmpty() ? "" : parent + ".";
      if ((parent.isEmpty() ? variables : find(parent).orElseThrow()) instanceof Group group) {
        int length = Math.max(chosen.grid().rows(), chosen.grid().columns());
        List<Leaf> companions = new ArrayList<>();
        group
            .fields()
            .forEach(
                (name, value) -> {
                  if (value instanceof Grid grid && grid.rows() > 1) {
                    companions.add(new Leaf(name, prefix + name, grid));
                  }
                });
        companions.removeIf(
            leaf ->
                leaf.path().equals(path)
                    || !leaf.hasLength(length)
                    || !leaf.isTime() && !chosen.isTime());
        if (!companions.isEmpty()) {
          // It stands first, so that its columns keep their numbers.
          companions.addFirst(new Leaf(path.substring(prefix.length()), path, chosen.grid()));
          return TableFinder.sideBySide(path, companions, length, List.of());
        }
      }
    }
    return only(Wording.quote(path), TableFinder.search(path, chosen.grid()));
  }

  private ArrayTable together(String wanted, List<Leaf> leaves) {
    Grid first = leaves.getFirst().grid();
    int length = Math.max(first.rows(), first.columns());
    if (!leaves.stream().allMatch(leaf -> leaf.hasLength(length))) {
      throw file.refusal(
          "these variables differ in length: "
              + Wording.list(
                  leaves.stream()
                      .map(
                          leaf ->
                              leaf.path()
                                  + " has "
                                  + Math.max(leaf.grid().rows(), leaf.grid().columns())
                                  + " samples")
                      .toList())
              + ". ",
          offer(whole()));
    }
    // The struct that they share says nothing about a column.
    String prefix =
        leaves.getFirst().path().substring(0, leaves.getFirst().path().lastIndexOf('.') + 1);
    int shared =
        leaves.stream().allMatch(leaf -> leaf.path().startsWith(prefix)) ? prefix.length() : 0;
    return TableFinder.sideBySide(
        wanted,
        leaves.stream()
            .map(leaf -> new Leaf(leaf.path().substring(shared), leaf.path(), leaf.grid()))
            .toList(),
        length,
        List.of());
  }

  private Optional<Variable> find(String path) {
    Matcher step = LAST_STEP.matcher(path);
    if (variables.fields().containsKey(path) || path.length() > 500 || !step.matches()) {
      return Optional.ofNullable(variables.fields().get(path));
    }
    return find(step.group(1))
        .flatMap(
            parent -> {
              if (step.group(2) != null) {
                return parent instanceof Group group
                    ? Optional.ofNullable(group.fields().get(step.group(2)))
                    : Optional.empty();
              }
              int index = Integer.parseInt(step.group(3));
              return parent instanceof Sequence sequence
                      && index >= sequence.firstIndex()
                      && index - sequence.firstIndex() < sequence.items().size()
                  ? Optional.of(sequence.items().get(index - sequence.firstIndex()))
                  : Optional.empty();
            });
  }

  private ArrayTable only(String scope, TableFinder found) {
    Optional<Map.Entry<String, Unreadable>> object =
        found.unreadable.entrySet().stream()
            .filter(entry -> entry.getValue().likelyData() || found.tables.isEmpty())
            .max(Comparator.comparing(entry -> entry.getValue().likelyData()));
    if (found.tables.size() == 1 && object.isEmpty()) {
      return found.tables.getFirst();
    }
    String explanation = object.map(entry -> explain(entry.getKey(), entry.getValue())).orElse("");
    if (found.tables.isEmpty()) {
      throw file.refusal(
          explanation.isEmpty()
              ? Message.of(scope + " holds no vector or matrix of samples. ", offer(whole()))
              : explanation);
    }
    throw file.refusal(
        "it is not clear which variable in " + scope + " is meant. ",
        offer(found),
        (" " + explanation).stripTrailing());
  }

  private static String explain(String path, Unreadable object) {
    return Wording.quote(path)
        + " is "
        + object.kind()
        + ", which EcoPlatoon cannot read. "
        + object.cure().apply(path);
  }

  /** The longest come first, since a workspace also holds short vectors of parameters. */
  private static Message offer(TableFinder found) {
    if (found.tables.isEmpty()) {
      return Message.of("Save the times and the speeds as vectors of equal length.");
    }
    if (found.tables.getFirst().path().isEmpty()) {
      return Message.of("Leave ", OPTION, " out.");
    }
    return Message.of(
        "Set ",
        OPTION,
        " to one of: "
            + Wording.list(
                found.tables.stream()
                    .sorted(Comparator.comparingLong(table -> -table.rows()))
                    .map(table -> table.path() + " (" + Wording.count(table.rows(), "sample") + ")")
                    .toList())
            + ".");
  }
}
