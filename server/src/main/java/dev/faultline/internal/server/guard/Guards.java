package dev.faultline.internal.server.guard;

import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.accounts.SignInRules;
import dev.faultline.internal.server.http.PublicAddress;
import dev.faultline.internal.server.http.SizeLimit;
import jakarta.servlet.MultipartConfigElement;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.StaticHeadersWriter;

@Configuration(proxyBeanMethods = false)
class Guards {
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self';"
          + " frame-ancestors 'none'";

  @Bean
  SecurityFilterChain securityFilterChain(
      HttpSecurity http, Settings settings, PublicAddress address, SignInRules signIn) {
    if (settings.accounts()) {
      signIn.applyTo(http);
    } else {
      // There are no cookies for another site to ride on, and its origin is refused.
      http.csrf(AbstractHttpConfigurer::disable);
    }
    return http.logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                    .addHeaderWriter(header("Referrer-Policy", "no-referrer"))
                    .addHeaderWriter(header("Cross-Origin-Opener-Policy", "same-origin"))
                    .addHeaderWriter(header("Cross-Origin-Resource-Policy", "same-origin")))
        .addFilterAfter(new SameSiteOnly(settings, address), HeaderWriterFilter.class)
        .addFilterAfter(new BodyLimit(), SameSiteOnly.class)
        .build();
  }

  @Bean
  MultipartConfigElement uploadLimit() {
    return new MultipartConfigElement(
        "", SizeLimit.UPLOAD.bytes(), SizeLimit.UPLOAD.requestBytes(), 1 << 20);
  }

  private static StaticHeadersWriter header(String name, String value) {
    return new StaticHeadersWriter(name, value);
  }
}
