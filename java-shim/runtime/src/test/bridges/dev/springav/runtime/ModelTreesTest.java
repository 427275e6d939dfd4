package dev.springav.runtime;

import static java.util.Arrays.asList;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelTreesTest {

  private final ModelTrees trees = new ModelTrees(Box.class.getPackage().getName());

  private static final Comparator<Box> WIDEST = Comparator.comparing(box -> -box.width);
  private static final List<Box> BOXES = asList(new Box(1, "a"), new Box(10, "b"), new Box(5, "c"));

  @Test
  void takesWhatEitherSideChanged() {
    assertThat(merge(new Box(2, null), new Box(2, "a"), new Box(2000, null)))
        .isEqualTo(new Box(2000, "a"));
  }

  @Test
  void prefersOneSideWhereBothChangedAValue() {
    assertThat(merge(new Box(2, null), new Box(2, "real"), new Box(3, "stand-in")))
        .isEqualTo(new Box(3, "real"));
  }

  @Test
  void followsItemsThatOneSideRemoved() {
    assertMerges(BOXES, all -> all.filter(box -> box.width > 5), new Box(10, "b"));
  }

  @Test
  void followsItemsThatOneSideReordered() {
    assertMerges(
        BOXES, all -> all.sorted(WIDEST), new Box(10, "b"), new Box(5, "c"), new Box(1, "a"));
  }

  @Test
  void isNotMisledByAChangedItemThatEqualsAnother() {
    assertMerges(
        BOXES, all -> all.map(Box::scaled), new Box(10, "a"), new Box(100, "b"), new Box(50, "c"));
  }

  @Test
  void followsItemsThatWereChangedAndReorderedAndFiltered() {
    assertMerges(
        BOXES,
        all -> all.map(Box::scaled).sorted(WIDEST).limit(2),
        new Box(100, "b"),
        new Box(50, "c"));
  }

  @Test
  void givesAnAddedItemNothingOfARemovedOne() {
    assertMerges(
        BOXES,
        all -> Stream.concat(Stream.of(new Box(7, null)), all.filter(box -> box.width > 1)),
        new Box(7, null),
        new Box(10, "b"),
        new Box(5, "c"));
  }

  @Test
  void keepsEqualItemsInTheirOrder() {
    assertMerges(
        asList(new Box(1, "a"), new Box(2, "b"), new Box(1, "c")),
        all -> all.map(Box::scaled).sorted(WIDEST),
        new Box(20, "b"),
        new Box(10, "a"),
        new Box(10, "c"));
  }

  @Test
  void tellsItemsThatDependOnTheirNeighboursByTheirOtherFields() {
    List<Box> source = asList(new Box(1, "a"), new Box(10, "b"));
    Function<List<Box>, Object> numbered =
        boxes -> {
          List<Box> result = new ArrayList<>();
          boxes.forEach(box -> result.add(0, new Box(boxes.size() + result.size(), box.label)));
          return result;
        };
    Function<List<Box>, Object> capitals =
        boxes -> mapped(boxes, box -> new Box(box.width, box.label.toUpperCase(Locale.ROOT)));
    assertThat(trees.merge(of(source, all -> all), of(source, capitals), of(source, numbered)))
        .isEqualTo(asList(new Box(3, "B"), new Box(2, "A")));
  }

  @Test
  void failsWhereNothingTellsTheItemsApart() {
    Function<List<Box>, Object> shares =
        boxes -> {
          int sum = boxes.stream().mapToInt(box -> box.width).sum();
          return mapped(boxes, box -> new Box(box.width * 100 / sum, null));
        };
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                trees.merge(
                    of(BOXES, all -> mapped(all, Box::unlabelled)),
                    of(BOXES, all -> all),
                    of(BOXES, shares)))
        .withMessageContaining("list of Box");
  }

  @Test
  void keepsItemsOfASetThatOnlyAnExcludedValueTellsApart() {
    List<Box> source = asList(new Box(1, "a"), new Box(1, "b"));
    assertThat(
            trees.merge(
                of(source, all -> new LinkedHashSet<>(mapped(all, Box::unlabelled))),
                of(source, LinkedHashSet::new),
                of(
                    source,
                    all -> new LinkedHashSet<>(mapped(all, it -> it.unlabelled().scaled())))))
        .isEqualTo(new LinkedHashSet<>(asList(new Box(10, "a"), new Box(10, "b"))));
  }

  @Test
  void keepsAnExcludedValueInAListThatAnOverrideFilters() {
    assertThat(merge(asList("a", "b"), asList("a", "held", "b"), asList("b")))
        .isEqualTo(asList("b", "held"));
  }

  @Test
  void mergesMapsByKey() {
    Map<String, Integer> base = Collections.singletonMap("gone", 1);
    Map<String, Integer> grown = new LinkedHashMap<>(base);
    grown.put("new", null);
    assertThat(merge(base, grown, Collections.emptyMap()))
        .isEqualTo(Collections.singletonMap("new", null));
  }

  @Test
  void copiesSoThatNothingIsShared() {
    Shelf shelf = new Shelf();
    shelf.boxes.add(new Box(1, "a"));
    Shelf copy = (Shelf) trees.copy(shelf);
    assertThat(copy.boxes).isEqualTo(shelf.boxes).isNotSameAs(shelf.boxes);
    assertThat(copy.boxes.get(0)).isNotSameAs(shelf.boxes.get(0));
  }

  /** The labels are excluded where the override runs. It may stand on either side. */
  private void assertMerges(List<Box> source, UnaryOperator<Stream<Box>> override, Box... merged) {
    Converted base = of(source, all -> mapped(all, Box::unlabelled));
    Converted labelled = of(source, all -> all);
    Converted overridden =
        of(source, all -> override.apply(all.stream().map(Box::unlabelled)).collect(toList()));
    assertThat(trees.merge(base, labelled, overridden)).isEqualTo(asList(merged));
    assertThat(trees.merge(base, overridden, labelled)).isEqualTo(asList(merged));
  }

  @SuppressWarnings("unchecked")
  private Converted of(List<Box> source, Function<List<Box>, Object> conversion) {
    return Converted.by(picks -> conversion.apply((List<Box>) trees.copy(source, picks)));
  }

  private Object merge(Object base, Object preferred, Object other) {
    return trees.merge(
        Converted.by(picks -> base),
        Converted.by(picks -> preferred),
        Converted.by(picks -> other));
  }

  private static List<Box> mapped(List<Box> boxes, UnaryOperator<Box> change) {
    return boxes.stream().map(change).collect(toList());
  }

  /** As a generated class: it has a constructor without parameters. */
  public static final class Shelf {
    private final List<Box> boxes = new ArrayList<>();
  }

  /** As a record: its constructor takes all its fields. */
  static final class Box {
    private final int width;
    private final String label;

    Box(int width, String label) {
      this.width = width;
      this.label = label;
    }

    Box scaled() {
      return new Box(width * 10, label);
    }

    Box unlabelled() {
      return new Box(width, null);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Box
          && width == ((Box) other).width
          && Objects.equals(label, ((Box) other).label);
    }

    @Override
    public int hashCode() {
      return width;
    }

    @Override
    public String toString() {
      return width + " " + label;
    }
  }
}
