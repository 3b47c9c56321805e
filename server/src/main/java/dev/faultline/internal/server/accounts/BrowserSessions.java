package dev.faultline.internal.server.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Component;

/** Joins a browser to its session. */
@Component
final class BrowserSessions {
  private final Sessions sessions;
  private final Cookies cookies;

  BrowserSessions(Sessions sessions, Cookies cookies) {
    this.sessions = sessions;
    this.cookies = cookies;
  }

  /** Any session that the browser had before is ended. */
  void enter(Secret session, HttpServletRequest request, HttpServletResponse response) {
    cookies.read(Cookies.SESSION, request).ifPresent(sessions::end);
    cookies.write(Cookies.SESSION, session, Sessions.LONGEST, response);
  }

  void leave(HttpServletRequest request, HttpServletResponse response) {
    cookies.read(Cookies.SESSION, request).ifPresent(sessions::end);
    cookies.clear(Cookies.SESSION, response);
  }
}
