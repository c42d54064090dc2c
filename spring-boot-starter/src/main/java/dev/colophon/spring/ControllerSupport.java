package dev.colophon.spring;

import static java.util.Objects.requireNonNull;

import dev.colophon.content.Content;
import dev.colophon.servlet.Tracking;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.env.Environment;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Lets a controller take a {@link Tracking}, or just put a {@link Content} in the model. */
final class ControllerSupport implements WebMvcConfigurer {
  private static final List<String> TEMPLATE_ENGINES =
      List.of("spring.freemarker", "spring.mustache", "spring.groovy.template", "gg.jte");

  /** Such a view copies the tracking into its model itself, and fails if it is there already. */
  private final boolean viewsExposeRequest;

  ControllerSupport(Environment environment) {
    viewsExposeRequest =
        TEMPLATE_ENGINES.stream()
            .anyMatch(
                engine ->
                    environment.getProperty(
                        engine + ".expose-request-attributes", Boolean.class, false));
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new ContentFromModel());
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(new TrackingArgument());
  }

  /** The first resolver only forgets the page that failed, and leaves the answer to the others. */
  @Override
  public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
    resolvers.add(0, new ForgetFailedPage());
  }

  private static final class ForgetFailedPage implements HandlerExceptionResolver {
    @Override
    public @Nullable ModelAndView resolveException(
        HttpServletRequest request,
        HttpServletResponse response,
        @Nullable Object handler,
        Exception fault) {
      if (request.getAttribute(Tracking.ATTRIBUTE) instanceof Tracking tracking) {
        tracking.clear();
      }
      return null;
    }
  }

  private final class ContentFromModel implements HandlerInterceptor {
    @Override
    public void postHandle(
        HttpServletRequest request,
        HttpServletResponse response,
        Object handler,
        @Nullable ModelAndView view) {
      if (view != null && request.getAttribute(Tracking.ATTRIBUTE) instanceof Tracking tracking) {
        if (tracking.content() == null) {
          tracking.content(contentIn(view.getModel()));
        }
        // A view that is an object may write the whole model out, as JSON does.
        if (view.isReference() && !viewsExposeRequest) {
          view.getModel().putIfAbsent(Tracking.ATTRIBUTE, tracking);
        }
      }
    }

    private static @Nullable Content contentIn(Map<String, Object> model) {
      if (model.get("content") instanceof Content named) {
        return named;
      }
      List<Content> entries =
          model.values().stream()
              .filter(Content.class::isInstance)
              .map(Content.class::cast)
              .distinct()
              .toList();
      return entries.size() == 1 ? entries.get(0) : null;
    }
  }

  private static final class TrackingArgument implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return parameter.getParameterType() == Tracking.class;
    }

    @Override
    public Tracking resolveArgument(
        MethodParameter parameter,
        @Nullable ModelAndViewContainer view,
        NativeWebRequest request,
        @Nullable WebDataBinderFactory binders) {
      return Tracking.of(requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
    }
  }
}
