package dev.colophon.servlet;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;

/**
 * Keeps async work on the {@link TaggingResponse}, where the container would hand out the bare one.
 */
final class TaggingRequest extends HttpServletRequestWrapper {
  private final TaggingResponse response;

  TaggingRequest(HttpServletRequest request, TaggingResponse response) {
    super(request);
    this.response = response;
  }

  @Override
  public AsyncContext startAsync() {
    return startAsync(this, response);
  }

  @Override
  public AsyncContext startAsync(ServletRequest asyncRequest, ServletResponse asyncResponse) {
    AsyncContext context = super.startAsync(asyncRequest, asyncResponse);
    response.setAsync(true);
    return new TaggingAsyncContext(context, response);
  }

  @Override
  public AsyncContext getAsyncContext() {
    return new TaggingAsyncContext(super.getAsyncContext(), response);
  }
}
