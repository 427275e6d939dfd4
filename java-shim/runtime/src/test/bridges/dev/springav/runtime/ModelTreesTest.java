package dev.springav.runtime;

import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class ModelTreesTest {

  private final ModelTrees trees = new ModelTrees(Box.class.getPackage().getName());

  @Test
  void takesWhatEitherSideChanged() {
    assertThat(trees.merge(new Box(2, null), new Box(2, "a"), new Box(2000, null)))
        .isEqualTo(new Box(2000, "a"));
  }

  @Test
  void prefersOneSideWhereBothChangedAValue() {
    assertThat(trees.merge(new Box(2, null), new Box(2, "real"), new Box(3, "stand-in")))
        .isEqualTo(new Box(3, "real"));
  }

  @Test
  void followsItemsThatOneSideRemoved() {
    List<Box> base = asList(new Box(1, null), new Box(2, null));
    List<Box> labelled = asList(new Box(1, "a"), new Box(2, "b"));
    List<Box> filtered = asList(new Box(2, null));
    assertThat(trees.merge(base, labelled, filtered)).isEqualTo(asList(new Box(2, "b")));
    assertThat(trees.merge(base, filtered, labelled)).isEqualTo(asList(new Box(2, "b")));
  }

  @Test
  void followsItemsThatOneSideReordered() {
    List<Box> base = asList(new Box(1, null), new Box(2, null));
    List<Box> labelled = asList(new Box(1, "a"), new Box(2, "b"));
    List<Box> reversed = asList(new Box(2, null), new Box(1, null));
    assertThat(trees.merge(base, labelled, reversed))
        .isEqualTo(asList(new Box(2, "b"), new Box(1, "a")));
    assertThat(trees.merge(base, reversed, labelled))
        .isEqualTo(asList(new Box(2, "b"), new Box(1, "a")));
  }

  @Test
  void mergesMapsByKey() {
    Map<String, Integer> base = Collections.singletonMap("gone", 1);
    Map<String, Integer> grown = new LinkedHashMap<>(base);
    grown.put("new", null);
    assertThat(trees.merge(base, grown, Collections.emptyMap()))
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
