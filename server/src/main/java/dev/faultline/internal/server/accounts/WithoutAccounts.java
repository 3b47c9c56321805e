package dev.faultline.internal.server.accounts;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.store.NotFoundException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Keeps a server that has no sign-in away from a store that has accounts, and from their routes.
 */
@Component
final class WithoutAccounts implements WebMvcConfigurer, HandlerInterceptor {
  private static final String REFUSAL =
      "This store has accounts, so it opens only with a sign-in. Start Faultline with --accounts.";

  private final boolean applies;
  private final Accounts accounts;

  WithoutAccounts(Settings settings, Accounts accounts) {
    this.applies = !settings.accounts();
    this.accounts = accounts;
    if (applies && accounts.exist()) {
      throw new BadInputException(REFUSAL);
    }
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    if (applies) {
      registry
          .addInterceptor(this)
          .addPathPatterns("/api/**")
          .excludePathPatterns("/api/v1/health/**");
    }
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    // Another server may have made the first account since this one started.
    if (request.getDispatcherType() == DispatcherType.REQUEST && accounts.exist()) {
      throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, REFUSAL);
    }
    if (handler instanceof HandlerMethod route
        && route.getBeanType().getPackageName().equals(getClass().getPackageName())
        && route.getMethod().getReturnType() != SessionRoutes.SessionState.class) {
      throw new NotFoundException("This server has no accounts. Start it with --accounts.");
    }
    return true;
  }
}
