package dev.faultline.internal.server.access;

import dev.faultline.internal.core.Keyword;
import io.swagger.v3.oas.annotations.media.Schema;

/** What a person may do with one analysis. Each role includes those before it. */
@Schema(name = "MemberRole")
public enum Role implements Keyword {
  VIEWER,
  EDITOR,
  APPROVER,
  OWNER;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
