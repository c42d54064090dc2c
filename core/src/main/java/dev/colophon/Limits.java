package dev.colophon;

/** How much input is read before it is refused. Immutable. */
public final class Limits {
  // Reading descends once for each level, so the depth has to fit on a thread's stack.
  private static final int DEEPEST_NESTING = 1000;
  private static final Limits DEFAULTS = builder().build();

  private final long documentBytes;
  private final int requestBytes;
  private final int nestingDepth;

  private Limits(Builder builder) {
    documentBytes = builder.documentBytes;
    requestBytes = builder.requestBytes;
    nestingDepth = builder.nestingDepth;
  }

  /** Returns the limits that apply when none are set. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the size of the largest document; in a file of lines, of each line. */
  public long documentBytes() {
    return documentBytes;
  }

  /** Returns the size of the largest body of a request, such as a webhook call. */
  public int requestBytes() {
    return requestBytes;
  }

  /** Returns how deep objects and lists may nest. */
  public int nestingDepth() {
    return nestingDepth;
  }

  /** Builds {@link Limits}. */
  public static final class Builder {
    private long documentBytes = 64L << 20;
    private int requestBytes = 10 << 20;
    private int nestingDepth = 500;

    private Builder() {}

    /** Sets the size of the largest document. The default is 64 MB. */
    public Builder documentBytes(long bytes) {
      if (bytes < 1) {
        throw new IllegalArgumentException("the document limit must be at least 1 byte");
      }
      documentBytes = bytes;
      return this;
    }

    /** Sets the size of the largest body of a request, up to 1 GB. The default is 10 MB. */
    public Builder requestBytes(long bytes) {
      if (bytes < 1 || bytes > 1 << 30) {
        throw new IllegalArgumentException("the request limit must be from 1 byte to 1 GB");
      }
      requestBytes = (int) bytes;
      return this;
    }

    /** Sets the deepest nesting, up to 1,000. The default is 500. */
    public Builder nestingDepth(int depth) {
      if (depth < 1 || depth > DEEPEST_NESTING) {
        throw new IllegalArgumentException(
            "the nesting limit must be from 1 to " + DEEPEST_NESTING);
      }
      nestingDepth = depth;
      return this;
    }

    /** Returns the limits. */
    public Limits build() {
      return new Limits(this);
    }
  }
}
