package org.ecoplatoon.study.plugins;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/**
 * Keeps a plug-in from ending the process, which would look like success. Its plain calls of
 * System.exit become faults. If it finds another way, the process at least names it and fails.
 */
final class ExitGuard implements WeavingHook {
  private static final int FAILED = 1;

  private final Map<String, String> bundleOfClass = new ConcurrentHashMap<>();

  private ExitGuard() {}

  /** It lasts for the process. */
  static void install(BundleContext context) {
    var guard = new ExitGuard();
    // The hook sees every class that loads, so the one that it asks must be there before it.
    UsedCode.isPlugin(context.getBundle());
    context.registerService(WeavingHook.class, guard, null);
    Runtime.getRuntime().addShutdownHook(new Thread(guard::failIfPluginExits));
  }

  @Override
  public void weave(@Nullable WovenClass loading) {
    WovenClass woven = Objects.requireNonNull(loading);
    Bundle bundle = woven.getBundleWiring().getBundle();
    if (UsedCode.isPlugin(bundle)) {
      bundleOfClass.put(woven.getClassName(), bundle.getSymbolicName());
      ExitCalls.redirect(woven.getBytes())
          .ifPresent(
              changed -> {
                woven.setBytes(changed);
                woven.getDynamicImports().add(RefusedExit.class.getPackageName());
              });
    }
  }

  private void failIfPluginExits() {
    for (StackTraceElement[] trace : Thread.getAllStackTraces().values()) {
      Arrays.stream(trace)
          .dropWhile(frame -> !frame.getClassName().equals("java.lang.Shutdown"))
          .filter(frame -> bundleOfClass.containsKey(frame.getClassName()))
          .findFirst()
          .ifPresent(
              frame -> {
                System.err.println(
                    "error: the plug-in "
                        + bundleOfClass.get(frame.getClassName())
                        + " ended EcoPlatoon, in "
                        + frame
                        + ". Let it throw SetupException instead.");
                Runtime.getRuntime().halt(FAILED);
              });
    }
  }
}
