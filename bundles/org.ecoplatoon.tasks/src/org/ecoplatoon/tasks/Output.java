package org.ecoplatoon.tasks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;

/**
 * The file or folder that a task writes.
 *
 * @param clash says what would be replaced, as things are when it is asked
 */
public record Output(Path path, Supplier<Optional<String>> clash) {
  private static final String OVERWRITE = "--overwrite";

  public static Option folderOption(String help) {
    return Option.of("--out DIR", "Write to folder", help).as(OptionType.Place.NEW_FOLDER);
  }

  public static Option fileOption(String help) {
    return Option.of("--out FILE", "Write to file", help).as(OptionType.Place.NEW_FILE);
  }

  public static Option overwriteOption(String what) {
    return Option.inTerminal(OVERWRITE, "Replace " + what + ".");
  }

  /** {@code content} is such as "a model". */
  public static Output folder(Path path, String content, Predicate<Path> holdsIt) {
    return new Output(path, () -> Optional.of(holds(content)).filter(each -> holdsIt.test(path)));
  }

  public static Output folder(Path path, String... files) {
    return new Output(
        path,
        () ->
            Stream.of(files)
                .filter(name -> Files.exists(path.resolve(name)))
                .findFirst()
                .map(Output::holds));
  }

  private static String holds(String content) {
    return "this folder holds " + content + " already";
  }

  public static Output file(Path path) {
    return new Output(
        path, () -> Optional.of("this exists already").filter(each -> Files.exists(path)));
  }

  /** Throws InputException if something would be replaced, and the answers do not allow that. */
  public void requireFree(Answers answers) {
    requireFree(answers.given().containsKey(OVERWRITE));
  }

  public void requireFree(boolean mayReplace) {
    Optional<String> found = mayReplace ? Optional.empty() : clash.get();
    if (found.isPresent()) {
      throw InputException.in(
          path,
          found.get(),
          ". Choose another, or add ",
          Cure.of(Mention.option(OVERWRITE), ""),
          ".");
    }
  }

  /** A file's name without its extension, from which an output's name is made. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
