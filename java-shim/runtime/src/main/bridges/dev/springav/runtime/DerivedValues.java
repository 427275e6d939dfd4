package dev.springav.runtime;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NullUnmarked;

/**
 * Finds the values of one request that a migration derives only on the way up, as a slug from a
 * title. Such a value replaces the stored one if the client has changed its source.
 */
@NullUnmarked
@SpringAvGenerated
final class DerivedValues {

  /** Stands for a value whose enclosing object is absent. */
  private static final Object NO_HOLDER = new Object();

  private final ModelTrees trees;
  private final List<String> readOnlyFields;

  DerivedValues(ModelTrees trees, List<String> readOnlyFields) {
    this.trees = trees;
    this.readOnlyFields = readOnlyFields;
  }

  /**
   * Of the paths at which {@code restored} has a stored value, those where the sent one wins.
   * {@code echo} converts a body to the caller's version and back. {@code oneWay} says that a
   * migration may read a value that the round trip loses.
   */
  Set<List<Object>> among(
      Collection<List<Object>> paths,
      Object sent,
      Object restored,
      Object stored,
      UnaryOperator<Object> echo,
      boolean oneWay) {
    Object sentEcho = echo.apply(sent);
    List<Object> earlier = new ArrayList<>();
    List<Object> earlierEchoes = new ArrayList<>();
    int deepest = paths.stream().mapToInt(DerivedValues::listsIn).max().orElse(0);
    for (int lists = 0; lists <= deepest; lists++) {
      earlier.add(withReadOnlyOf(restored, inOrderOf(restored, stored, lists)));
      earlierEchoes.add(echo.apply(earlier.get(lists)));
    }
    // Last, so that it shows a clock that has moved during any of the round trips.
    Object again = echo.apply(sent);
    Set<List<Object>> derived = new HashSet<>();
    for (List<Object> path : paths) {
      Object now = at(sentEcho, path);
      Object before = at(earlierEchoes.get(listsIn(path)), path);
      boolean sourceChanged =
          now != NO_HOLDER
              && before != NO_HOLDER
              && !Objects.deepEquals(now, before)
              && Objects.deepEquals(at(restored, path), at(earlier.get(listsIn(path)), path));
      boolean sourceLost = oneWay && differsFromEcho(at(sent, path), now);
      if ((sourceChanged || sourceLost) && Objects.deepEquals(now, at(again, path))) {
        derived.add(path);
      }
    }
    return derived;
  }

  private boolean differsFromEcho(Object sent, Object echo) {
    return !trees.isEmpty(sent) && !Objects.deepEquals(sent, echo) && !mayBeClock(sent, echo);
  }

  /**
   * A clock has moved on since the request was converted. Its readings begin with the same four
   * digits, such as 2026-03-01T… or 1772…, except as the text of a {@code Date}.
   */
  private static boolean mayBeClock(Object sent, Object echo) {
    return echo instanceof Date || (sent + " " + echo).matches("(\\d{4})\\S{6,} \\1\\S{6,}");
  }

  /** The stored value with the request's read-only values. To leave one out is not to change it. */
  private Object withReadOnlyOf(Object restored, Object stored) {
    if (!trees.haveSameParts(restored, stored)) {
      return stored;
    }
    Map<Object, Object> given = trees.partsOf(restored);
    Map<Object, Object> parts = trees.partsOf(stored);
    parts.replaceAll(
        (key, part) ->
            isReadOnly(stored, key) ? given.get(key) : withReadOnlyOf(given.get(key), part));
    return trees.withParts(stored, parts);
  }

  private boolean isReadOnly(Object holder, Object key) {
    return key instanceof Field
        && readOnlyFields.contains(
            holder.getClass().getSimpleName() + "." + ((Field) key).getName());
  }

  /** The stored value, with the elements of its outer {@code lists} where the request has them. */
  private Object inOrderOf(Object restored, Object stored, int lists) {
    if (lists > 0 && restored instanceof Collection && stored instanceof Collection) {
      Map<Object, Object> items = trees.partsOf(restored);
      items.replaceAll(
          (index, item) ->
              ((Collection<?>) stored)
                  .stream()
                      .filter(each -> trees.haveSameParts(item, each))
                      .max(Comparator.comparingInt(each -> likeness(item, each)))
                      .map(each -> inOrderOf(item, each, lists - 1))
                      .orElse(item));
      return trees.withParts(stored, items);
    }
    boolean areMaps = restored instanceof Map && stored instanceof Map;
    if (lists == 0 || !(areMaps || trees.haveSameParts(restored, stored))) {
      return stored;
    }
    Map<Object, Object> guide = trees.partsOf(restored);
    Map<Object, Object> parts = trees.partsOf(stored);
    parts.replaceAll((key, part) -> inOrderOf(guide.get(key), part, lists));
    return trees.withParts(stored, parts);
  }

  /** Elements are matched by their id, or else by their other values. */
  private int likeness(Object a, Object b) {
    Map<Object, Object> others = trees.partsOf(b);
    return trees.partsOf(a).entrySet().stream()
        .filter(
            each -> each.getValue() != null && each.getValue().equals(others.get(each.getKey())))
        .mapToInt(each -> each.getKey().toString().endsWith(".id") ? others.size() : 1)
        .sum();
  }

  private Object at(Object root, List<Object> path) {
    Object value = root;
    for (Object key : path) {
      if (value == null) {
        return NO_HOLDER;
      }
      value = trees.partsOf(value).get(key);
    }
    return value;
  }

  private static int listsIn(List<Object> path) {
    return (int) path.stream().filter(Integer.class::isInstance).count();
  }
}
