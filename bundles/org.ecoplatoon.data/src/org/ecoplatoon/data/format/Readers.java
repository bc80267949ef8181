package org.ecoplatoon.data.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.reading.DataReader;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Simulation;

/**
 * The readers of the extension point, as they are installed now. Without a registry there are none.
 */
public final class Readers {
  private static final String OWN_BUNDLE = "org.ecoplatoon.data";

  /** Of text and of archives, which need no reader. */
  private static final String PLAIN_ENDINGS = "csv tsv txt dat zip gz tgz bz2 tar";

  /** One reader as its bundle declares it. It has no parameters, since a file has the options. */
  public static final class Declared implements Contribution {
    private final IConfigurationElement element;

    private Declared(IConfigurationElement element) {
      this.element = element;
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    public String id() {
      return attribute("id");
    }

    public String name() {
      return attribute("name").isEmpty() ? id() : attribute("name");
    }

    public String bundle() {
      return element.getContributor().getName();
    }

    public boolean isPlugin() {
      return !bundle().equals(OWN_BUNDLE);
    }

    /** The path in its bundle of a file that it reads; empty if it names none. */
    public String sample() {
      return attribute("sample");
    }

    private String attribute(String name) {
      return Objects.toString(element.getAttribute(name), "");
    }

    /** Throws SetupException with the reason if it cannot be loaded. */
    public FileFormat load() {
      try {
        Object reader =
            isPlugin()
                ? ReaderFormat.inTime(() -> element.createExecutableExtension("class"))
                : element.createExecutableExtension("class");
        if (reader instanceof DataReader simple) {
          return new ReaderFormat(simple, this);
        }
        if (reader instanceof FileFormat withParts) {
          return withParts;
        }
        throw new SetupException("its class does not implement " + DataReader.class.getName());
      } catch (CoreException | ExecutionException fault) {
        throw new SetupException(Simulation.describe(ExceptionUtils.getRootCause(fault)));
      } catch (TimeoutException late) {
        throw new SetupException("its constructor did not return");
      }
    }

    @Override
    public String toString() {
      return "the reader "
          + Wording.quote(id())
          + (isPlugin() ? " of the plug-in " + bundle() : "");
    }
  }

  private Readers() {}

  /** The built-in ones come first, in their order. */
  public static List<Declared> declared() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    return registry == null
        ? List.of()
        : Stream.of(registry.getConfigurationElementsFor("org.ecoplatoon.api.readers"))
            .map(Declared::new)
            .sorted(Comparator.comparing(Declared::isPlugin))
            .toList();
  }

  /**
   * A plug-in is asked first, so that it can take a file that would pass for text or be refused.
   * Then come the formats that are only recognised, since some of them start like those that are
   * read.
   */
  static FileFormat formatOf(ByteSource source) {
    List<Declared> all = declared();
    List<FileFormat> claims =
        loaded(all, true).filter(format -> format.recognises(source)).toList();
    if (claims.size() > 1) {
      throw source.refusal(
          "both "
              + claims.get(0)
              + " and "
              + claims.get(1)
              + " recognise this file. Load only one of them.");
    }
    return claims.stream()
        .findFirst()
        .or(() -> UnreadFormat.of(source))
        .or(() -> loaded(all, false).filter(format -> format.recognises(source)).findFirst())
        .orElseGet(TextFormat::new);
  }

  private static Stream<FileFormat> loaded(List<Declared> all, boolean ofPlugins) {
    Set<String> ids = new HashSet<>();
    return all.stream()
        .filter(each -> ids.add(each.id()) && each.isPlugin() == ofPlugins)
        .flatMap(
            each -> {
              try {
                return Stream.of(each.load());
              } catch (SetupException saidWhenThePluginsWereLoaded) {
                return Stream.of();
              }
            });
  }

  /** The bundle of the plug-in that reads a file, if one does. */
  public static Optional<String> pluginOf(Path file, ReadOptions options) {
    return declared().stream().anyMatch(Declared::isPlugin)
        ? formatOf(FileFormats.content(ByteSource.of(file), options.peek("member")))
            .plugin()
            .map(Declared::bundle)
        : Optional.empty();
  }

  /**
   * Those that files of data usually have. They only decide what is listed, since content decides
   * how a file is read.
   */
  public static List<String> endings() {
    return Stream.concat(
            Stream.of(PLAIN_ENDINGS), declared().stream().map(each -> each.attribute("endings")))
        .flatMap(Pattern.compile("\\W+")::splitAsStream)
        .filter(ending -> !ending.isEmpty())
        .map(ending -> "." + ending.toLowerCase(Locale.ROOT))
        .distinct()
        .toList();
  }
}
