package org.ecoplatoon.study;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.simulation.Simulation;

/**
 * Stands before a plug-in's contribution. Whatever it is asked outside a run, such as check(), then
 * has a time limit, and any fault becomes a {@link SetupException} that names it.
 */
@NonNullByDefault({})
public final class GuardedContribution implements InvocationHandler {
  /** Their callers watch these. */
  private static final Set<String> RUNS = Set.of("create", "generate");

  private final Contribution target;
  private final String name;
  private final double seconds;

  /** The answers to questions without arguments, since a contribution has no state. */
  private final Map<Method, Object> declared = new ConcurrentHashMap<>();

  private final Map<Method, Boolean> overridden = new ConcurrentHashMap<>();

  /** Once it has hung, each call might leave another thread behind. */
  private volatile Message hang = Message.NONE;

  private GuardedContribution(Contribution target, String name, double seconds) {
    this.target = target;
    this.name = name;
    this.seconds = seconds;
  }

  /** {@code name} stands for it in messages. */
  public static Contribution of(
      Class<? extends Contribution> type, Contribution target, String name, Timeout timeout) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            new GuardedContribution(target, name, timeout.seconds())));
  }

  private static Optional<GuardedContribution> guardOf(Contribution contribution) {
    return Proxy.isProxyClass(contribution.getClass())
            && Proxy.getInvocationHandler(contribution) instanceof GuardedContribution guard
        ? Optional.of(guard)
        : Optional.empty();
  }

  public static Class<?> classOf(Contribution contribution) {
    return guardOf(contribution).map(guard -> guard.target).orElse(contribution).getClass();
  }

  public static String nameOf(Contribution contribution) {
    return guardOf(contribution).map(guard -> guard.name).orElse(contribution.getClass().getName());
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals") ? proxy == arguments[0] : call(method, arguments);
    }
    if (RUNS.contains(method.getName())) {
      return call(method, arguments);
    }
    if (!overridden.computeIfAbsent(method, this::isOwn)) {
      // Through the proxy, so that what a default asks of the plug-in is guarded too.
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return arguments == null
        ? declared.computeIfAbsent(method, unused -> callInTime(method, null))
        : callInTime(method, arguments);
  }

  /** The API's own defaults need no thread. */
  private boolean isOwn(Method method) {
    try {
      return !method.isDefault()
          || !target
              .getClass()
              .getMethod(method.getName(), method.getParameterTypes())
              .equals(method);
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException("it implements the interface", impossible);
    }
  }

  private Object call(Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }

  private Object callInTime(Method method, Object[] arguments) {
    if (!hang.isEmpty()) {
      throw hung();
    }
    String call = name + "." + method.getName() + "()";
    try {
      Object answer = TimeLimit.call(() -> method.invoke(target, arguments), seconds);
      if (answer == null && method.getReturnType() != void.class) {
        throw new SetupException(call + " returned null.");
      }
      return answer;
    } catch (ExecutionException fault) {
      throw switch (Objects.requireNonNullElse(fault.getCause().getCause(), fault.getCause())) {
        case SetupException refusal -> refusal;
        case OutOfMemoryError full -> throw full;
        case Throwable other ->
            new SetupException(call + " failed with " + Simulation.describe(other) + ".");
      };
    } catch (TimeoutException late) {
      hang =
          Message.of(
              call,
              " did not return within ",
              Decimals.format(seconds),
              " s.",
              Message.ifOffered(" If it is only slow, raise ", Mention.option("timeout"), "."));
      throw hung();
    }
  }

  /** The API's exception holds only words, so its cause carries the value. */
  private SetupException hung() {
    var refusal = new SetupException(hang.toString());
    refusal.initCause(new InputException(hang));
    return refusal;
  }
}
