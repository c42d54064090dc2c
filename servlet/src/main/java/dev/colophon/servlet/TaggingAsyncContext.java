package dev.colophon.servlet;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.slf4j.LoggerFactory;

/**
 * Sends on what the response still holds before it completes. A listener would hear of that too
 * late to write.
 */
record TaggingAsyncContext(AsyncContext target, TaggingResponse response) implements AsyncContext {
  @Override
  public void complete() {
    try {
      response.finish();
    } catch (IOException e) {
      LoggerFactory.getLogger(ColophonFilter.class)
          .debug("The client left before the end of a page", e);
    } finally {
      target.complete();
    }
  }

  @Override
  public ServletRequest getRequest() {
    return target.getRequest();
  }

  @Override
  public ServletResponse getResponse() {
    return target.getResponse();
  }

  @Override
  public boolean hasOriginalRequestAndResponse() {
    return target.hasOriginalRequestAndResponse();
  }

  @Override
  public void dispatch() {
    target.dispatch();
  }

  @Override
  public void dispatch(String path) {
    target.dispatch(path);
  }

  @Override
  public void dispatch(ServletContext context, String path) {
    target.dispatch(context, path);
  }

  @Override
  public void start(Runnable work) {
    target.start(work);
  }

  @Override
  public void addListener(AsyncListener listener) {
    target.addListener(new Relay(listener, response));
  }

  @Override
  public void addListener(
      AsyncListener listener, ServletRequest suppliedRequest, ServletResponse suppliedResponse) {
    target.addListener(new Relay(listener, response), suppliedRequest, suppliedResponse);
  }

  @Override
  public <T extends AsyncListener> T createListener(Class<T> type) throws ServletException {
    return target.createListener(type);
  }

  @Override
  public void setTimeout(long milliseconds) {
    target.setTimeout(milliseconds);
  }

  @Override
  public long getTimeout() {
    return target.getTimeout();
  }

  /** A listener may complete the context that its event names. */
  private record Relay(AsyncListener listener, TaggingResponse response) implements AsyncListener {
    @Override
    public void onComplete(AsyncEvent event) throws IOException {
      listener.onComplete(event);
    }

    @Override
    public void onTimeout(AsyncEvent event) throws IOException {
      listener.onTimeout(tagging(event));
    }

    @Override
    public void onError(AsyncEvent event) throws IOException {
      listener.onError(tagging(event));
    }

    @Override
    public void onStartAsync(AsyncEvent event) throws IOException {
      listener.onStartAsync(tagging(event));
    }

    private AsyncEvent tagging(AsyncEvent event) {
      return new AsyncEvent(
          new TaggingAsyncContext(event.getAsyncContext(), response),
          event.getSuppliedRequest(),
          event.getSuppliedResponse(),
          event.getThrowable());
    }
  }
}
