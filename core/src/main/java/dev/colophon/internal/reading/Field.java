package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;

/** A value that may fill a key of the model. Of several, the lowest rank that can be read wins. */
record Field(String name, JsonNode value, int rank) {
  static final int MAPPED = -2;
  static final int PREFERRED = -1;
  static final int LAST_RESORT = Integer.MAX_VALUE;
}
