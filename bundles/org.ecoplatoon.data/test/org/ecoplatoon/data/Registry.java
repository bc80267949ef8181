package org.ecoplatoon.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives tests the extension registry without OSGi, filled from the bundles' own plugin.xml. */
public final class Registry implements BeforeAllCallback {
  private static final Object KEY = new Object();

  @Override
  public void beforeAll(ExtensionContext context) throws CoreException, IOException {
    if (RegistryFactory.getRegistry() == null) {
      IExtensionRegistry registry =
          RegistryFactory.createRegistry(new RegistryStrategy(null, null), KEY, KEY);
      RegistryFactory.setDefaultRegistryProvider(() -> registry);
      for (String bundle : List.of("org.ecoplatoon.api", "org.ecoplatoon.data")) {
        add(bundle, Files.readString(Path.of("..", bundle, "plugin.xml")));
      }
    }
  }

  private static void add(String bundle, String xml) {
    RegistryFactory.getRegistry()
        .addContribution(
            new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
            ContributorFactorySimple.createContributor(bundle),
            false,
            bundle,
            null,
            KEY);
  }

  /** As a plug-in of that name would. */
  public static void install(String name, Class<?> reader) {
    add(
        "org.example." + name,
        "<?eclipse version='3.4'?><plugin><extension point='org.ecoplatoon.api.readers'><reader id='"
            + name
            + "' endings='trk' class='"
            + reader.getName()
            + "'/></extension></plugin>");
  }

  public static void removePlugins() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    Stream.of(registry.getExtensionPoint("org.ecoplatoon.api.readers").getExtensions())
        .filter(each -> each.getContributor().getName().startsWith("org.example."))
        .forEach(each -> registry.removeExtension(each, KEY));
  }
}
