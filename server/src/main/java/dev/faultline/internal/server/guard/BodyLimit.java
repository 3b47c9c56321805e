package dev.faultline.internal.server.guard;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.server.http.Problems;
import dev.faultline.internal.server.http.SizeLimit;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.server.ResponseStatusException;

/** Refuses too large a request: at once where it declares its length, else as it is read. */
final class BodyLimit extends OncePerRequestFilter {
  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String type = requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
    SizeLimit limit = type.startsWith("multipart/") ? SizeLimit.UPLOAD : SizeLimit.BODY;
    if (request.getContentLengthLong() > limit.requestBytes()) {
      Problems.write(response, HttpStatus.CONTENT_TOO_LARGE, limit.refusal());
      return;
    }
    chain.doFilter(
        new HttpServletRequestWrapper(request) {
          @Override
          public ServletInputStream getInputStream() throws IOException {
            return new Counted(super.getInputStream(), limit);
          }
        },
        response);
  }

  private static final class Counted extends ServletInputStream {
    private final ServletInputStream in;
    private final SizeLimit limit;
    private long count;

    Counted(ServletInputStream in, SizeLimit limit) {
      this.in = in;
      this.limit = limit;
    }

    @Override
    public int read() throws IOException {
      count(1);
      return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count(Math.max(read, 0));
      return read;
    }

    private void count(int bytes) {
      count += bytes;
      if (count > limit.requestBytes()) {
        throw new ResponseStatusException(HttpStatus.CONTENT_TOO_LARGE, limit.refusal());
      }
    }

    @Override
    public boolean isFinished() {
      return in.isFinished();
    }

    @Override
    public boolean isReady() {
      return in.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
      in.setReadListener(listener);
    }
  }
}
