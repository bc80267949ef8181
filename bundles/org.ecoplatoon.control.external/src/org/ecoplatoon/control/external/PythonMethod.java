package org.ecoplatoon.control.external;

import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.FileParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Parameters;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.Signal;
import org.osgi.framework.Bundle;

/**
 * A controller that is a Python class. The jar that a Python file is packed into names this class,
 * so result folders rely on its name.
 */
public final class PythonMethod implements ControlMethod, IExecutableExtension {
  private static final String HOST =
      "import sys; sys.path[0] = sys.argv.pop(1); import ecoplatoon._host as host; host.main()";

  /** In s. The run's own time limit applies, as to any plug-in. */
  private static final double NO_LIMIT = 1e9;

  private Optional<PythonDeclaration> declaration = Optional.empty();
  private List<String> command = List.of();
  private List<Parameter> own = List.of();
  private boolean offersDenoise;
  private List<Signal> signals = List.of();

  @Override
  public void setInitializationData(
      @Nullable IConfigurationElement element, @Nullable String attribute, @Nullable Object data) {
    var declared = new PythonDeclaration(Objects.requireNonNull(element));
    Bundle plugin = Platform.getBundle(declared.element().getContributor().getName());
    declaration = Optional.of(declared);
    own = declared.parameters();
    offersDenoise =
        declared.flag("usesData")
            && own.stream().noneMatch(each -> each.name().equals(ControlContext.DENOISE.name()));
    signals = declared.signals();
    command =
        List.of(
            Objects.requireNonNullElse(
                System.getenv("ECOPLATOON_PYTHON"),
                File.separatorChar == '/' ? "python3" : "python"),
            "-X",
            "utf8",
            "-c",
            HOST,
            unpack(plugin, "META-INF/python/"),
            unpack(plugin, "sources/"),
            declared.text("script"),
            declared.text("pythonClass"));
  }

  private static String unpack(Bundle plugin, String folder) {
    try {
      return new File(FileLocator.toFileURL(plugin.getEntry(folder)).getPath()).getPath();
    } catch (IOException fault) {
      throw new SetupException("its files cannot be unpacked: " + fault.getMessage());
    }
  }

  @Override
  public List<Parameter> parameters() {
    return offersDenoise ? Parameters.join(own, List.of(ControlContext.DENOISE)) : own;
  }

  @Override
  public List<Signal> signals() {
    return signals;
  }

  /** A class needs each of its files. */
  @Override
  public void check(Settings settings) {
    values(settings);
  }

  @Override
  public boolean usesPreview(Settings settings) {
    return declaration.orElseThrow().flag("usesPreview");
  }

  private List<String> values(Settings settings) {
    return own.stream()
        .map(
            each ->
                "value."
                    + each.name()
                    + "="
                    + URLEncoder.encode(
                        each instanceof FileParameter file
                            ? settings.get(file).toAbsolutePath().toString()
                            : settings.asText().get(each.name()),
                        StandardCharsets.UTF_8))
        .toList();
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    if (context.layout().cavs() == 0) {
      return (now, commands) -> Controller.Outcome.COMMANDED;
    }
    boolean connected = usesPreview(settings);
    StartMessage.Data data =
        StartMessage.Data.of(
            declaration.orElseThrow().flag("usesData"),
            offersDenoise && settings.get(ControlContext.DENOISE));
    LineProcess child =
        new StartMessage(context, values(settings), data, connected)
            .sendTo(context.startOwn(command), NO_LIMIT);
    return new ProgramController(child, context, NO_LIMIT, connected, signals);
  }
}
