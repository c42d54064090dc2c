package dev.colophon.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The members of a JSON object, in their order. Most objects have only a few, for which one array
 * takes a third of the memory of a {@code LinkedHashMap}, and is quicker to fill and to ask.
 */
final class Members extends AbstractMap<String, JsonNode> {
  private static final int FIRST_CAPACITY = 4;
  private static final int MOST_SEARCHED = 64;
  private static final Object[] NONE = {};

  /** Each name, followed by its value. */
  private Object[] slots = NONE;

  private int end;

  /** A bit for each name's hash, which shows most names to be absent with no search. */
  private long hashBits;

  /** The slot of each name, once there are too many to search. */
  private @Nullable Map<String, Integer> index;

  @Override
  public int size() {
    return end / 2;
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return get(name) != null;
  }

  @Override
  public @Nullable JsonNode get(@Nullable Object name) {
    int slot = name instanceof String text ? slotOf(text) : -1;
    return slot < 0 ? null : valueAt(slot);
  }

  @Override
  public @Nullable JsonNode put(String name, JsonNode value) {
    int slot = slotOf(name);
    if (slot >= 0) {
      return replaceAt(slot, value);
    }
    if (end == slots.length) {
      Object[] larger = new Object[Math.max(2 * FIRST_CAPACITY, 2 * end)];
      System.arraycopy(slots, 0, larger, 0, end);
      slots = larger;
    }
    if (index != null) {
      index.put(name, end);
    }
    hashBits |= 1L << name.hashCode();
    slots[end++] = name;
    slots[end++] = value;
    return null;
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super JsonNode> action) {
    for (int slot = 0; slot < end; slot += 2) {
      action.accept(nameAt(slot), valueAt(slot));
    }
  }

  @Override
  public Set<Entry<String, JsonNode>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return Members.this.size();
      }

      @Override
      public Iterator<Entry<String, JsonNode>> iterator() {
        return new Cursor();
      }
    };
  }

  private int slotOf(String name) {
    int hash = name.hashCode();
    if ((hashBits & (1L << hash)) == 0) {
      return -1;
    }
    if (size() > MOST_SEARCHED) {
      return index().getOrDefault(name, -1);
    }
    for (int slot = 0; slot < end; slot += 2) {
      if (nameAt(slot).hashCode() == hash && nameAt(slot).equals(name)) {
        return slot;
      }
    }
    return -1;
  }

  private Map<String, Integer> index() {
    Map<String, Integer> slotsByName = index;
    if (slotsByName == null) {
      slotsByName = new HashMap<>();
      for (int slot = 0; slot < end; slot += 2) {
        slotsByName.put(nameAt(slot), slot);
      }
      index = slotsByName;
    }
    return slotsByName;
  }

  private String nameAt(int slot) {
    return (String) slots[slot];
  }

  private JsonNode valueAt(int slot) {
    return (JsonNode) slots[slot + 1];
  }

  private JsonNode replaceAt(int slot, JsonNode value) {
    JsonNode old = valueAt(slot);
    slots[slot + 1] = value;
    return old;
  }

  private final class Cursor implements Iterator<Entry<String, JsonNode>> {
    private int next;
    private boolean mayRemove;

    @Override
    public boolean hasNext() {
      return next < end;
    }

    @Override
    public Entry<String, JsonNode> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      mayRemove = true;
      next += 2;
      return new Member(next - 2);
    }

    @Override
    public void remove() {
      if (!mayRemove) {
        throw new IllegalStateException("there is no member to remove");
      }
      mayRemove = false;
      System.arraycopy(slots, next, slots, next - 2, end - next);
      next -= 2;
      end -= 2;
      index = null;
    }
  }

  @SuppressWarnings("serial") // Jackson serialises a tree as JSON.
  private final class Member extends SimpleEntry<String, JsonNode> {
    Member(int slot) {
      super(nameAt(slot), valueAt(slot));
    }

    @Override
    public JsonNode setValue(JsonNode value) {
      put(getKey(), value);
      return super.setValue(value);
    }
  }
}
