package dev.springav.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Tells a value that an old client cannot see from one that it sets through a migration. A stored
 * value is restored unless that changes the round trip: down to the caller's version, and up again.
 *
 * <p>Say that {@code urgent} maps to the priorities normal and high, and a client sends false. A
 * stored low comes back as normal, just as what was sent, so it is kept. A stored high is not.
 */
@NullUnmarked
@SpringAvGenerated
public final class RoundTrips {

  private static final List<Object> ROOT = Collections.emptyList();

  private final ModelTrees trees;
  private final DerivedValues derivedValues;
  private final BeanFactory application;

  /**
   * A null {@code application} means the one that serves this thread's request, if there is one.
   * {@code readOnlyFields} are those within the body, such as {@code Petv2.id}.
   */
  public RoundTrips(String modelPackage, BeanFactory application, String... readOnlyFields) {
    this.trees = new ModelTrees(modelPackage);
    this.derivedValues = new DerivedValues(trees, Arrays.asList(readOnlyFields));
    this.application = application != null ? application : applicationOfThread();
  }

  private static BeanFactory applicationOfThread() {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    try {
      return request == null
          ? null
          : (BeanFactory)
              request.getAttribute(Bridges.APPLICATION, RequestAttributes.SCOPE_REQUEST);
    } catch (IllegalStateException ended) {
      return null;
    }
  }

  /**
   * {@code restore} puts back all that the caller's version lacks, and may modify its argument.
   * {@code oneWay} tells whether a migration may read a value that the round trip loses.
   */
  @SuppressWarnings("unchecked")
  public <T> T keep(
      T sent,
      T stored,
      UnaryOperator<T> restore,
      BiFunction<T, Bridges, T> roundTrip,
      Predicate<Bridges> oneWay) {
    if (sent == null || stored == null) {
      return sent;
    }
    T restored;
    try {
      restored = restore.apply((T) trees.copy(sent));
    } catch (RuntimeException failure) {
      warn(sent, failure);
      return restore.apply(sent);
    }
    Set<List<Object>> unseen = differences(sent, restored, ROOT);
    if (unseen.isEmpty()) {
      return restore.apply(sent);
    }
    List<Object> results = new ArrayList<>();
    for (Bridges bridges : candidates()) {
      UnaryOperator<Object> echo = body -> roundTrip.apply((T) trees.copy(body), bridges);
      try {
        Set<List<Object>> derived =
            derivedValues.among(unseen, sent, restored, stored, echo, oneWay.test(bridges));
        Object original = trees.copy(sent);
        results.add(settle(original, withSent(original, restored, ROOT, derived), ROOT, echo));
      } catch (RuntimeException failure) {
        warn(sent, failure);
        results.add(restored);
      }
    }
    if (results.isEmpty()) {
      warn(sent, new IllegalStateException("No application is running"));
      return restore.apply(sent);
    }
    T settled = (T) results.get(0);
    Assert.state(
        results.stream().allMatch(each -> differences(each, settled, ROOT).isEmpty()),
        "Several applications run in this JVM, and their migrations disagree on what to keep. Call"
            + " UnseenValues.keep on the request's thread, or in WebFlux with its exchange.");
    if (Objects.equals(settled, restored)) {
      return restore.apply(sent);
    }
    // As restore does, this changes an instance of a class in place.
    if (!ClassUtils.hasConstructor(sent.getClass())) {
      return settled;
    }
    ReflectionUtils.shallowCopyFieldState(settled, sent);
    return sent;
  }

  private List<Bridges> candidates() {
    return application == null
        ? Bridges.running()
        : Collections.singletonList(application.getBean(Bridges.class));
  }

  private static void warn(Object sent, RuntimeException failure) {
    LogFactory.getLog(RoundTrips.class)
        .warn(
            "UnseenValues.keep cannot convert a "
                + sent.getClass().getSimpleName()
                + " to the caller's version and back. It keeps every stored value that this"
                + " version lacks, even one that a migration has set.",
            failure);
  }

  /** The restored value, with what was sent at each of the {@code paths}. */
  private Object withSent(
      Object sent, Object restored, List<Object> path, Set<List<Object>> paths) {
    if (paths.isEmpty() || !trees.haveSameParts(sent, restored)) {
      return paths.contains(path) ? sent : restored;
    }
    Map<Object, Object> given = trees.partsOf(sent);
    Map<Object, Object> parts = trees.partsOf(restored);
    parts.replaceAll((key, part) -> withSent(given.get(key), part, append(path, key), paths));
    return trees.withParts(restored, parts);
  }

  /** The value for {@code path}. {@code echo} is the body's round trip with a given value there. */
  private Object settle(
      Object sent, Object restored, List<Object> path, UnaryOperator<Object> echo) {
    if (Objects.deepEquals(sent, restored)) {
      return restored;
    }
    Set<List<Object>> changes = changesOf(sent, restored, echo);
    // A migration that gives no value here in either case does not set it.
    if (trees.isEmpty(sent)) {
      changes.removeIf(each -> !startsWith(each, path) && !startsWith(path, each));
    }
    if (changes.isEmpty()) {
      return restored;
    }
    if (!trees.haveSameParts(sent, restored)) {
      return sent;
    }
    Map<Object, Object> parts = trees.partsOf(sent);
    trees
        .partsOf(restored)
        .forEach(
            (key, part) -> {
              UnaryOperator<Object> echoWithPart =
                  value -> {
                    Map<Object, Object> tried = new LinkedHashMap<>(parts);
                    tried.put(key, value);
                    return echo.apply(trees.withParts(sent, tried));
                  };
              parts.put(key, settle(parts.get(key), part, append(path, key), echoWithPart));
            });
    return trees.withParts(sent, parts);
  }

  /** Where the two round trips differ. A clock or a random value differs anyway, and is ignored. */
  private Set<List<Object>> changesOf(Object sent, Object restored, UnaryOperator<Object> echo) {
    Object first = echo.apply(sent);
    Set<List<Object>> changes = differences(first, echo.apply(restored), ROOT);
    if (!changes.isEmpty()) {
      changes.removeAll(differences(first, echo.apply(sent), ROOT));
    }
    return changes;
  }

  private Set<List<Object>> differences(Object a, Object b, List<Object> path) {
    Set<List<Object>> paths = new HashSet<>();
    if (trees.haveSameParts(a, b)) {
      Map<Object, Object> others = trees.partsOf(b);
      trees
          .partsOf(a)
          .forEach(
              (key, part) -> paths.addAll(differences(part, others.get(key), append(path, key))));
    } else if (!Objects.deepEquals(a, b)) {
      paths.add(path);
    }
    return paths;
  }

  private static List<Object> append(List<Object> path, Object key) {
    List<Object> longer = new ArrayList<>(path);
    longer.add(key);
    return longer;
  }

  private static boolean startsWith(List<Object> path, List<Object> start) {
    return path.size() >= start.size() && path.subList(0, start.size()).equals(start);
  }
}
