package org.ecoplatoon.numerics.linear;

/** Decides once which kernels this JVM can run. */
final class KernelChoice {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  /** Plain kernels need about as long for these as the vector kernels need to be compiled. */
  private static final long MULTIPLICATIONS_BEFORE_VECTORS = 1_000_000_000;

  static final GradualKernels BEST =
      new GradualKernels(MULTIPLICATIONS_BEFORE_VECTORS, KernelChoice::choose);

  private KernelChoice() {}

  private static Kernels choose() {
    if ("plain".equals(System.getProperty("ecoplatoon.kernels"))) {
      return new PlainKernels();
    }
    try {
      loadVectorModule();
      return VectorKernels.isAccelerated() ? new VectorKernels() : new PlainKernels();
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return new PlainKernels();
    }
  }

  /**
   * With --add-modules the JVM prints a warning that no flag turns off. Loading the module late, as
   * the JDK does for its own agents, is silent. It needs
   * --add-exports=java.base/jdk.internal.module=ALL-UNNAMED, which the launchers pass.
   */
  private static void loadVectorModule() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
      Class.forName("jdk.internal.module.Modules", true, ClassLoader.getPlatformClassLoader())
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_MODULE);
    }
  }
}
