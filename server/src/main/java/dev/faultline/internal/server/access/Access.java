package dev.faultline.internal.server.access;

import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.Transactions;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/**
 * Says what a caller may do. The analysis in a route's own path is checked before the route runs;
 * any other that the route reads must be asked about here. Nothing is cached, so a role that is
 * taken away is gone on every server at once.
 */
@Component
public final class Access {
  /** The request attribute that holds its {@link #standing}. */
  public static final String STANDING = "faultline.standing";

  private final Members members;
  private final Transactions transactions;

  Access(Members members, Transactions transactions) {
    this.members = members;
    this.transactions = transactions;
  }

  public boolean may(Caller caller, String analysisId, Role needed) {
    return roleOf(caller, analysisId).filter(role -> role.includes(needed)).isPresent();
  }

  /** Returns the caller's role. To one who has none, the analysis looks as if it were not there. */
  public Role require(Caller caller, String analysisId, Role needed) {
    Role role = roleOf(caller, analysisId).orElseThrow(() -> Catalogue.unknown(analysisId));
    if (!role.includes(needed)) {
      throw new ResponseStatusException(
          HttpStatus.FORBIDDEN,
          "This takes the role of %s, and yours in this analysis is %s. An owner can change that."
              .formatted(needed.keyword(), role.keyword()));
    }
    return role;
  }

  /**
   * Runs what makes an analysis and returns its id, and makes the caller its owner: both or none.
   */
  public String owning(Caller caller, Supplier<String> creation) {
    String accountId = caller.accountId();
    if (accountId == null) {
      return creation.get();
    }
    return transactions.get(
        () -> {
          String id = creation.get();
          members.put(id, accountId, Role.OWNER);
          return id;
        });
  }

  /** The caller's role by an analysis's id, as of now. For asking about many. */
  public Function<String, Optional<Role>> rolesOf(Caller caller) {
    String accountId = caller.accountId();
    if (accountId == null) {
      return id -> Optional.of(Role.OWNER);
    }
    Map<String, Role> roles = members.rolesOf(accountId);
    return id -> Optional.ofNullable(roles.get(id));
  }

  /** For an answer that goes on: whether the session or token that asked for it still holds. */
  public BooleanSupplier standing(HttpServletRequest request) {
    return request.getAttribute(STANDING) instanceof BooleanSupplier holds ? holds : () -> true;
  }

  private Optional<Role> roleOf(Caller caller, String analysisId) {
    String accountId = caller.accountId();
    return accountId == null ? Optional.of(Role.OWNER) : members.roleOf(analysisId, accountId);
  }
}
