package dev.springav.runtime;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Copies and merges models field by field, with the lists, sets and maps in them. */
@SpringAvGenerated
final class ModelTrees {

  private static final Object NO_ENTRY = new Object();

  private final String modelPackage;
  private final Map<Class<?>, Factory> factories = new ConcurrentHashMap<>();

  ModelTrees(String modelPackage) {
    this.modelPackage = modelPackage + ".";
  }

  Object copy(Object value) {
    if (value instanceof Collection) {
      Collection<Object> items = emptyLike(value);
      ((Collection<?>) value).forEach(item -> items.add(copy(item)));
      return items;
    }
    if (value instanceof Map) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((key, each) -> entries.put(key, copy(each)));
      return entries;
    }
    return isModel(value) ? rebuild(value, field -> copy(read(field, value))) : value;
  }

  /**
   * A three-way merge: the result has what either side changed in {@code base}. Where both changed
   * one value, it has that of {@code preferred}. No argument is modified.
   */
  Object merge(Object base, Object preferred, Object other) {
    if (Objects.deepEquals(base, other)) {
      return preferred;
    }
    if (Objects.deepEquals(base, preferred)) {
      return other;
    }
    if (areAll(Collection.class, base, preferred, other)) {
      Collection<Object> items = emptyLike(preferred);
      items.addAll(mergeItems(listOf(base), listOf(preferred), listOf(other)));
      return items;
    }
    if (areAll(Map.class, base, preferred, other)) {
      return mergeEntries((Map<?, ?>) base, (Map<?, ?>) preferred, (Map<?, ?>) other);
    }
    if (isModel(preferred) && areAll(preferred.getClass(), base, preferred, other)) {
      return rebuild(
          preferred, field -> merge(read(field, base), read(field, preferred), read(field, other)));
    }
    return preferred;
  }

  private List<?> mergeItems(List<?> base, List<?> preferred, List<?> other) {
    // The side that added, removed or moved items gives the order. The other one is in step with
    // the base.
    boolean otherLeads = preferred.size() == base.size() && !isReordered(base, preferred);
    if (!otherLeads && other.size() != base.size()) {
      return preferred;
    }
    List<?> leading = otherLeads ? other : preferred;
    List<Object> merged = new ArrayList<>();
    for (int index = 0; index < leading.size(); index++) {
      Object item = leading.get(index);
      int origin = originOf(index, leading, base);
      if (origin < 0) {
        merged.add(item);
      } else if (otherLeads) {
        merged.add(merge(base.get(origin), preferred.get(origin), item));
      } else {
        merged.add(merge(base.get(origin), item, other.get(origin)));
      }
    }
    return merged;
  }

  private static boolean isReordered(List<?> base, List<?> changed) {
    return !changed.equals(base) && changed.containsAll(base) && base.containsAll(changed);
  }

  /**
   * Where an item was in the base: where an equal one is, else at the same index. -1 if it is new.
   */
  private static int originOf(int index, List<?> changed, List<?> base) {
    Object item = changed.get(index);
    if (index < base.size() && Objects.equals(base.get(index), item)) {
      return index;
    }
    int equal = base.indexOf(item);
    return equal < 0 && changed.size() == base.size() ? index : equal;
  }

  private Map<Object, Object> mergeEntries(Map<?, ?> base, Map<?, ?> preferred, Map<?, ?> other) {
    Set<Object> keys = new LinkedHashSet<>(preferred.keySet());
    keys.addAll(other.keySet());
    Map<Object, Object> merged = new LinkedHashMap<>();
    for (Object key : keys) {
      Object value = merge(entry(base, key), entry(preferred, key), entry(other, key));
      if (value != NO_ENTRY) {
        merged.put(key, value);
      }
    }
    return merged;
  }

  private static Object entry(Map<?, ?> map, Object key) {
    return map.containsKey(key) ? map.get(key) : NO_ENTRY;
  }

  private boolean isModel(Object value) {
    if (value == null || value instanceof Enum) {
      return false;
    }
    String name = value.getClass().getName();
    return name.startsWith(modelPackage)
        || name.equals("org.openapitools.jackson.nullable.JsonNullable");
  }

  private Object rebuild(Object model, Function<Field, Object> valueOf) {
    return factories.computeIfAbsent(model.getClass(), Factory::new).make(valueOf);
  }

  private static Object read(Field field, Object model) {
    return ReflectionUtils.getField(field, model);
  }

  private static boolean areAll(Class<?> type, Object a, Object b, Object c) {
    return type.isInstance(a) && type.isInstance(b) && type.isInstance(c);
  }

  private static List<?> listOf(Object collection) {
    return new ArrayList<>((Collection<?>) collection);
  }

  private static Collection<Object> emptyLike(Object collection) {
    return collection instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
  }

  /** Makes a record through its constructor, and a class through its fields. */
  @SpringAvGenerated
  private static final class Factory {

    private final List<Field> fields = new ArrayList<>();
    private final Constructor<?> constructor;

    Factory(Class<?> type) {
      ReflectionUtils.doWithFields(
          type,
          fields::add,
          each -> !Modifier.isStatic(each.getModifiers()) && !each.isSynthetic());
      fields.forEach(ReflectionUtils::makeAccessible);
      Class<?>[] parameters =
          ClassUtils.hasConstructor(type)
              ? new Class<?>[0]
              : fields.stream().map(Field::getType).toArray(Class<?>[]::new);
      try {
        constructor = ReflectionUtils.accessibleConstructor(type, parameters);
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException("Cannot make a new " + type.getName(), e);
      }
    }

    Object make(Function<Field, Object> valueOf) {
      if (constructor.getParameterCount() > 0) {
        return BeanUtils.instantiateClass(constructor, fields.stream().map(valueOf).toArray());
      }
      Object made = BeanUtils.instantiateClass(constructor);
      fields.forEach(each -> ReflectionUtils.setField(each, made, valueOf.apply(each)));
      return made;
    }
  }
}
