/** What the adapters' clients have in common. No part of the API. */
@NullMarked
package dev.colophon.internal.client;

import org.jspecify.annotations.NullMarked;
