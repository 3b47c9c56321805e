package dev.faultline.internal.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.ConflictException;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.server.store.NotFoundException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns every failure into an RFC 9457 problem whose detail is written for the user. */
@RestControllerAdvice
public final class Problems {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  private static final Refusal OUTAGE =
      new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "The database does not answer. Nothing that was saved is lost, and Faultline carries on by"
              + " itself once the database is back.");

  /** PostgreSQL's codes for a lost connection, a shutdown, and a start that is not finished. */
  private static final Pattern DISCONNECTED = Pattern.compile("08...|57P0.");

  private static final String NULL_CHARACTER = "22021";

  Problems() {}

  /** For refusals made before a route is reached. */
  public static void write(HttpServletResponse response, HttpStatus status, String detail)
      throws IOException {
    response.setStatus(status.value());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.getOutputStream().write(Json.compact(body(status, detail)).getBytes(UTF_8));
  }

  private static Map<String, @Nullable Object> body(HttpStatus status, String detail) {
    return Json.object(
        "type",
        "about:blank",
        "title",
        status.getReasonPhrase(),
        "status",
        status.value(),
        "detail",
        detail);
  }

  @ExceptionHandler
  void report(Exception failure, HttpServletResponse response) throws Exception {
    if (response.isCommitted()) {
      if (DisconnectedClientHelper.isClientDisconnectedException(failure)) {
        return;
      }
      // The connection is then broken off, so that half an answer cannot pass for a whole one.
      throw failure;
    }
    answer(failure, response);
  }

  static void answer(Exception failure, HttpServletResponse response) throws IOException {
    response.reset();
    if (failure instanceof ErrorResponse known) {
      known
          .getHeaders()
          .forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
    }
    Refusal refusal = refusalOf(failure);
    // An outage fails every request, and is logged where it is noticed: once.
    if (refusal.status().is5xxServerError() && !refusal.equals(OUTAGE)) {
      LOG.error("A request failed.", failure);
    }
    write(response, refusal.status(), refusal.detail());
  }

  private record Refusal(HttpStatus status, String detail) {}

  private static Refusal refusalOf(Exception failure) {
    if (failure instanceof NoResourceFoundException || failure instanceof NoHandlerFoundException) {
      return new Refusal(HttpStatus.NOT_FOUND, "There is nothing at this address.");
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      Refusal refusal = known(cause);
      if (refusal != null) {
        return refusal;
      }
    }
    if (failure instanceof HttpMessageNotReadableException unreadable) {
      return new Refusal(HttpStatus.BAD_REQUEST, UnreadableBody.explained(unreadable));
    } else if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
      return new Refusal(
          HttpStatus.BAD_REQUEST,
          "\"" + mismatch.getName() + "\" cannot be \"" + mismatch.getValue() + "\".");
    } else if (failure instanceof MultipartException) {
      return new Refusal(
          HttpStatus.BAD_REQUEST, "The upload is cut off, or is not multipart/form-data.");
    }
    return new Refusal(
        HttpStatus.INTERNAL_SERVER_ERROR,
        "Faultline failed at this request. The terminal that runs it shows the cause.");
  }

  private static @Nullable Refusal known(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof NotFoundException) {
      return new Refusal(HttpStatus.NOT_FOUND, message);
    } else if (cause instanceof ConflictException) {
      return new Refusal(HttpStatus.CONFLICT, message);
    } else if (cause instanceof BadInputException) {
      return new Refusal(HttpStatus.BAD_REQUEST, message);
    } else if (cause instanceof MaxUploadSizeExceededException) {
      return new Refusal(HttpStatus.CONTENT_TOO_LARGE, SizeLimit.UPLOAD.refusal());
    } else if (cause instanceof ErrorResponse known) {
      HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
      return new Refusal(status, requireNonNullElse(known.getBody().getDetail(), message));
    } else if (cause instanceof DataAccessException || cause instanceof TransactionException) {
      return ofStore(cause);
    } else if (cause instanceof OutOfMemoryError) {
      return new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "Faultline has run out of memory. Start it with more, as in FAULTLINE_OPTS=-Xmx4g.");
    }
    return null;
  }

  private static Refusal ofStore(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String state = cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
      if (cause instanceof SQLTransientConnectionException
          || DISCONNECTED.matcher(state).matches()) {
        return OUTAGE;
      } else if (state.equals(NULL_CHARACTER)) {
        return new Refusal(HttpStatus.BAD_REQUEST, "This text cannot hold the null character.");
      }
    }
    // A rollback that fails hides the failure that led to it.
    return failure instanceof TransactionSystemException rollback
            && rollback.getApplicationException() != null
        ? ofStore(rollback.getApplicationException())
        : new Refusal(
            HttpStatus.SERVICE_UNAVAILABLE,
            "The store cannot be used just now. Check that its disk is connected and not full.");
  }
}
