package org.ecoplatoon.data.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Wording;

/**
 * The text files of Modelica's table blocks. Each table declares its name and size, and its numbers
 * may be spread over lines in any way.
 */
public final class ModelicaFormat implements FileFormat {
  private static final Pattern START =
      Pattern.compile("(?:\\s*+#[^\\r\\n]*+){1,200}+\\s*+(?:double|float)\\s++[^\\s(]++\\s*+\\(");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "\\s*+(?:double|float)\\s++([^\\s(]++)\\s*+\\(\\s*+(\\d{1,9})\\s*+,\\s*+(\\d{1,9})\\s*+\\)");
  private static final int MOST_COLUMNS = 2000;

  private record Declaration(String name, long line, long rows, int columns) {}

  @Override
  public String description() {
    return "a file of Modelica tables";
  }

  @Override
  public boolean recognises(ByteSource source) {
    return START.matcher(source.startAsText()).lookingAt();
  }

  @Override
  public String partOption() {
    return "variable";
  }

  @Override
  public List<String> parts(ByteSource source) throws IOException {
    return declarations(source).stream().map(Declaration::name).toList();
  }

  @Override
  public Part open(ByteSource source, String wanted) throws IOException {
    List<Declaration> all = declarations(source);
    List<Declaration> fitting =
        all.stream().filter(each -> wanted.isEmpty() || each.name().equals(wanted)).toList();
    if (all.isEmpty()) {
      throw source.refusal(
          "this is "
              + description()
              + ", but none has a size. Declare each as in double speeds(100,2).");
    }
    if (fitting.size() > 1 && !wanted.isEmpty()) {
      throw Places.lines(source)
          .at(
              fitting.get(1).line(),
              "a second table is called " + Wording.quote(wanted) + ". Rename one.");
    }
    if (fitting.size() != 1) {
      throw source.refusal(
          (fitting.isEmpty()
                  ? "there is no table " + Wording.quote(wanted)
                  : "it is not clear which table is meant")
              + ". Set ",
          ReadOptions.option(partOption()),
          " to one of: " + Wording.list(all.stream().map(Declaration::name).toList()) + ".");
    }
    Declaration table = fitting.getFirst();
    if (table.columns() < 1 || table.columns() > MOST_COLUMNS) {
      throw Places.lines(source)
          .at(
              table.line(),
              "this table has "
                  + table.columns()
                  + " columns, but may have from 1 to "
                  + MOST_COLUMNS
                  + ". Write one sample in each row.");
    }
    return () -> new Rows(new TextLines(source), table);
  }

  private static List<Declaration> declarations(ByteSource source) throws IOException {
    List<Declaration> found = new ArrayList<>();
    try (var lines = new TextLines(source)) {
      while (lines.advance()) {
        Matcher declared = DECLARATION.matcher(lines.text());
        if (declared.lookingAt()) {
          found.add(
              new Declaration(
                  declared.group(1),
                  lines.number(),
                  Long.parseLong(declared.group(2)),
                  Integer.parseInt(declared.group(3))));
        }
      }
    }
    return found;
  }

  private static final class Rows extends RecordSource {
    private final TextLines lines;
    private final Declaration table;
    private final Deque<String> waiting = new ArrayDeque<>();
    private List<String> cells = List.of();
    private long rows;
    private boolean ended;

    Rows(TextLines lines, Declaration table) {
      super("Modelica table " + Wording.quote(table.name()), lines.places());
      this.lines = lines;
      this.table = table;
    }

    @Override
    public boolean advance() throws IOException {
      int needed = rows < table.rows() ? table.columns() : 1;
      while (waiting.size() < needed && !ended) {
        readLine();
      }
      if (rows == table.rows() && waiting.isEmpty()) {
        return false;
      }
      if (rows == table.rows() || waiting.size() < needed) {
        throw places()
            .at(
                table.line(),
                "the table "
                    + Wording.quote(table.name())
                    + " is declared with "
                    + Wording.count(table.rows(), "row")
                    + " of "
                    + table.columns()
                    + " numbers, but "
                    + (rows == table.rows()
                        ? "more follow on line " + lines.number()
                        : "ends after " + Wording.count(rows, "row"))
                    + ". Correct its size, or its rows.");
      }
      cells = Stream.generate(waiting::removeFirst).limit(needed).toList();
      rows++;
      return true;
    }

    private void readLine() throws IOException {
      ended =
          !lines.advance()
              || lines.number() > table.line() && DECLARATION.matcher(lines.text()).lookingAt();
      if (!ended && lines.number() >= table.line()) {
        String numbers = DECLARATION.matcher(lines.text()).replaceFirst("").replaceFirst("#.*", "");
        Stream.of(numbers.split("[\\s,;]+")).filter(word -> !word.isEmpty()).forEach(waiting::add);
      }
    }

    /**
     * The format gives the first column to the time. A table of one other column lends it its name,
     * which may state a unit.
     */
    @Override
    public List<String> names() {
      return table.columns() == 1
          ? List.of(table.name())
          : IntStream.range(0, table.columns())
              .mapToObj(
                  i ->
                      i == 0
                          ? "time"
                          : table.columns() == 2 && !table.name().matches("(?i)t|.*time.*")
                              ? table.name()
                              : "")
              .toList();
    }

    @Override
    public List<String> cells() {
      return cells;
    }

    /** Rows that share a line share their number. */
    @Override
    public long number() {
      return lines.number();
    }

    @Override
    public void close() throws IOException {
      lines.close();
    }
  }
}
