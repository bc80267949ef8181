package org.ecoplatoon.tasks.results;

import static org.ecoplatoon.tasks.Option.Trait.ADVANCED;
import static org.ecoplatoon.tasks.Option.Trait.REPEATED;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.page.PaperTable;
import org.ecoplatoon.report.paper.OfferedTable;
import org.ecoplatoon.report.paper.OfferedTable.Column;
import org.ecoplatoon.report.paper.OfferedTable.Row;
import org.ecoplatoon.report.paper.TableChoice;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/**
 * Writes chosen rows and columns of a result's table as LaTeX, with the footnotes that they need.
 */
public final class TableTask implements Task<TableTask.Written> {
  private static final Option ROWS =
      Option.of(
              "--row ROW[=NAME]",
              "Rows",
              "A row to show, by its name or its number, and what to call it. Repeat it for each.")
          .as(OptionType.Plain.RENAMED)
          .byDefault("those of the report")
          .is(REPEATED);
  static final Option COLUMNS =
      Option.of("--column COLUMN[=NAME]", "Columns", "A column to show, likewise.")
          .as(OptionType.Plain.RENAMED)
          .byDefault("all")
          .is(REPEATED);
  private static final Option NAMES =
      Option.of(
              "--name LABEL=NAME",
              "Controllers",
              "What to call a controller, also in the caption and the footnotes.")
          .as(OptionType.Plain.NEW_NAME)
          .is(REPEATED);
  private static final Option CAPTION =
      Option.of("--caption TEXT", "Caption", "The caption, as plain text.")
          .as(OptionType.Plain.SENTENCE)
          .byDefault("what the table shows");
  private static final Option SWAP = Option.of("--swap", "Layout", "Swap rows and columns.");
  private static final Option LABEL =
      Option.of("--label KEY", "Label", "The key by which the paper refers to it.")
          .as(OptionType.Plain.SENTENCE)
          .byDefault("tab: and the table's name")
          .is(ADVANCED);
  private static final Option WIDTH =
      Option.of("--width WIDTH", "Width", "column, page, or auto for one column if that is enough.")
          .as(
              new OptionType.OneOf(
                  List.of(
                      Choice.of("auto", "One column, if it fits"),
                      Choice.of("column", "One column"),
                      Choice.of("page", "Both columns"))))
          .byDefault("auto")
          .is(ADVANCED);
  private static final Option LIST =
      Option.inTerminal("--list", "Only list the table's rows and columns, with their numbers.");
  private static final Option OUT =
      Option.of(
              "--out FILE.tex", "Write to file", "The file to write, in place of standard output.")
          .as(OptionType.Place.NEW_FILE)
          .is(ADVANCED);

  /** A dialog asks after every key, and reading a table may take seconds. */
  private volatile Optional<Map.Entry<TableSource, OfferedTable>> last = Optional.empty();

  /** The text is for standard output if there is no file. */
  public record Written(String text, Optional<Path> file) {}

  @Override
  public List<Option> options() {
    return Stream.concat(
            Stream.of(TableSource.options()),
            Stream.of(
                offering(ROWS, TableTask::rowChoices),
                offering(COLUMNS, table -> Choice.each(columnKeys(table))),
                offering(NAMES, table -> Choice.each(table.controllers())),
                CAPTION,
                SWAP,
                LABEL,
                WIDTH,
                LIST,
                OUT,
                Output.overwriteOption("that file")))
        .toList();
  }

  private Option offering(Option option, Function<OfferedTable, List<Choice>> choices) {
    return option.offering(
        (answers, host) -> choices.apply(table(TableSource.of(answers), host)),
        TableSource.options());
  }

  private OfferedTable table(TableSource source, Host host) {
    OfferedTable table =
        last.filter(each -> each.getKey().equals(source))
            .map(Map.Entry::getValue)
            .orElseGet(() -> source.read(host));
    last = Optional.of(Map.entry(source, table));
    return table;
  }

  /** The answers that choose a table of two controllers, such as "pair". A case is for "why". */
  public static Answers about(String table, WhyChoice sides, List<Integer> cases) {
    return Answers.NONE
        .with(TableSource.TABLE, List.of(table))
        .with(TableSource.SUBJECT, List.of(sides.subject()))
        .with(TableSource.BASELINE, List.of(sides.baseline()))
        .with(TableSource.CASE, cases.stream().map(String::valueOf).toList());
  }

  /** Each heading comes before its rows. */
  private static List<Choice> rowChoices(OfferedTable table) {
    List<Choice> choices = new ArrayList<>();
    for (Row row : table.rows()) {
      boolean headed = !row.heading().isEmpty();
      if (headed) {
        choices.add(Choice.of(row.heading(), row.heading()));
      }
      choices.add(
          new Choice(
              row.key(),
              (headed ? Comparison.INDENT : "") + row.name(),
              row.usual(),
              Optional.empty()));
    }
    return choices.stream().distinct().toList();
  }

  private static List<String> rowKeys(OfferedTable table) {
    return rowChoices(table).stream().map(Choice::value).toList();
  }

  private static List<String> columnKeys(OfferedTable table) {
    return table.columns().stream().map(Column::key).toList();
  }

  /** The table as the answers have it, for a preview too. Throws as {@link #prepare} does. */
  public PaperTable compose(Answers answers, Host host) {
    TableSource source = TableSource.of(answers);
    OfferedTable table = table(source, host);
    NamedPicks rows = NamedPicks.of(answers, ROWS, rowKeys(table));
    NamedPicks columns = NamedPicks.of(answers, COLUMNS, columnKeys(table));
    String label = answers.text(LABEL).orElse("tab:" + source.kind().word());
    if (!label.matches("[A-Za-z0-9:._/-]+")) {
      throw LABEL.refusal(label, "made of plain letters, digits and the signs : . _ / -");
    }
    return new TableChoice(
            table,
            chosenRows(table, rows.keys()),
            columns.keys().isEmpty()
                ? table.columns()
                : columns.keys().stream()
                    .map(key -> table.columns().get(columnKeys(table).indexOf(key)))
                    .toList(),
            new TableChoice.Names(
                rows.names(), columns.names(), controllerNames(answers, source, columns.names())))
        .toPaper(
            answers.text(CAPTION),
            label,
            answers.has(SWAP),
            PaperTable.Width.valueOf(
                answers.text(WIDTH).orElse(WIDTH.usual()).toUpperCase(Locale.ROOT)));
  }

  /** A heading stands for all its rows, unless some of them are named too. */
  private static List<Row> chosenRows(OfferedTable table, List<String> keys) {
    if (keys.isEmpty()) {
      return table.rows().stream().filter(Row::usual).toList();
    }
    List<String> narrowed =
        table.rows().stream().filter(row -> keys.contains(row.key())).map(Row::heading).toList();
    return keys.stream()
        .flatMap(
            key ->
                table.rows().stream()
                    .filter(
                        row ->
                            row.key().equals(key)
                                || row.heading().equals(key) && !narrowed.contains(key)))
        .toList();
  }

  /** A controller without a name of its own takes that of its column, so that the notes fit. */
  private static Map<String, String> controllerNames(
      Answers answers, TableSource source, Map<String, String> ofColumns) {
    List<String> labels = source.folder().manifest().controllers();
    NamedPicks picks = NamedPicks.of(answers, NAMES, labels);
    Map<String, String> names = new HashMap<>();
    for (String label : labels) {
      if (picks.keys().contains(label) && !picks.names().containsKey(label)) {
        throw NAMES.refusal(label, NAMES.placeholder());
      }
      String name = picks.names().getOrDefault(label, ofColumns.getOrDefault(label, label));
      if (names.containsValue(name)) {
        throw new InputException(
            "two controllers would be called " + Wording.quote(name) + ". Choose another name.");
      }
      names.put(label, name);
    }
    return names;
  }

  @Override
  public Work<Written> prepare(Answers answers, Host host) {
    TableSource source = TableSource.of(answers);
    if (answers.has(LIST)) {
      return listing(answers, table(source, host));
    }
    Optional<Path> file =
        host.place(
            answers.path(OUT),
            source.folder().path().getFileName() + "-" + source.kind().word(),
            ".tex");
    if (file.filter(each -> !each.toString().toLowerCase(Locale.ROOT).endsWith(".tex"))
        .isPresent()) {
      throw new InputException(OUT.mention(), " must end in .tex.");
    }
    PaperTable table = compose(answers, host);
    table.warnings().forEach(host::warn);
    host.tell(table.account());
    return new Work<>(
        table::account,
        "table",
        file.map(Output::file),
        progress -> {
          file.ifPresent(path -> AtomicFiles.write(path, table.toLatex()));
          return new Written(table.toLatex(), file);
        });
  }

  private static Work<Written> listing(Answers answers, OfferedTable table) {
    if (answers.has(OUT)) {
      throw new InputException(
          LIST.mention(), " writes no file. Leave it out, or ", OUT.mention(), ".");
    }
    String text = "Rows:\n" + numbered(rowKeys(table)) + "Columns:\n" + numbered(columnKeys(table));
    return new Work<>(
        () -> "", "table", Optional.empty(), progress -> new Written(text, Optional.empty()));
  }

  private static String numbered(List<String> keys) {
    return String.join(
        "",
        IntStream.range(0, keys.size())
            .mapToObj(
                i -> String.format(Locale.ROOT, "%4d  %s\n", i + 1, Wording.printable(keys.get(i))))
            .toList());
  }
}
