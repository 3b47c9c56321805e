package dev.faultline.internal.server.access;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.server.Settings;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Holds each route to the role that it needs, and hands it its {@link Caller}. */
@Component
final class RouteGate
    implements WebMvcConfigurer, HandlerInterceptor, HandlerMethodArgumentResolver {
  private static final Pattern OF_AN_ANALYSIS = Pattern.compile("/api/\\w+/analyses/\\{");
  private static final Set<String> READING = Set.of("GET", "HEAD");

  private final Access access;
  private final boolean accounts;

  RouteGate(Access access, Settings settings) {
    this.access = access;
    this.accounts = settings.accounts();
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this);
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(this);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    // The end of a stream is dispatched again, long after the request was let in.
    if (!(handler instanceof HandlerMethod route)
        || request.getDispatcherType() == DispatcherType.ASYNC) {
      return true;
    }
    if (isForAdministrators(route) && !caller().administrator()) {
      throw new ResponseStatusException(HttpStatus.FORBIDDEN, "Only an administrator may do this.");
    }
    if (request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String path
        && OF_AN_ANALYSIS.matcher(path).lookingAt()) {
      Map<?, ?> variables =
          (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
      access.require(
          caller(), (String) requireNonNull(variables.get("id")), needed(route, request));
    }
    return true;
  }

  private static boolean isForAdministrators(HandlerMethod route) {
    return route.hasMethodAnnotation(ForAdministrators.class)
        || route.getBeanType().isAnnotationPresent(ForAdministrators.class);
  }

  private static Role needed(HandlerMethod route, HttpServletRequest request) {
    Needs needs = route.getMethodAnnotation(Needs.class);
    if (needs != null) {
      return needs.value();
    }
    return READING.contains(request.getMethod()) ? Role.VIEWER : Role.EDITOR;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return parameter.getParameterType() == Caller.class;
  }

  @Override
  public Caller resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders) {
    return caller();
  }

  private Caller caller() {
    if (!accounts) {
      return Caller.LOCAL;
    }
    return Caller.signedIn()
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.UNAUTHORIZED, "Sign in first."));
  }
}
