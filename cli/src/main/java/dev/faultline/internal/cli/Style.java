package dev.faultline.internal.cli;

import dev.faultline.internal.core.scheme.Verdict;

/** How text is set on a terminal. Colour means risk and nothing else. */
enum Style {
  PLAIN(""),
  BOLD("1"),
  FAINT("2"),
  RED("1;31"),
  YELLOW("33"),
  GREEN("32");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  static Style of(Verdict verdict) {
    return switch (verdict) {
      case ACTION_REQUIRED -> RED;
      case ACTION_RECOMMENDED -> YELLOW;
      case ACCEPTABLE -> GREEN;
      case UNRATED -> BOLD;
    };
  }

  String around(String text) {
    return code.isEmpty() || text.isBlank() ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
  }
}
