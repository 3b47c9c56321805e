package dev.faultline.internal.formats.grid;

import dev.faultline.internal.core.BadInputException;

/** What the user is told about a file that cannot be read at all, whichever reader finds it out. */
final class Refusals {
  private Refusals() {}

  static BadInputException empty() {
    return new BadInputException("The file is empty. Save or download the worksheet again.");
  }

  static BadInputException damaged(Throwable cause) {
    return new BadInputException(
        "The file is damaged or cut short (truncated). Download or copy it again, or open it in the program that made it and save a new copy.",
        cause);
  }

  static BadInputException noTable(String document) {
    return new BadInputException(
        "This "
            + document
            + " has no table in it. Put the FMEA in a table with a row of headings; a picture of one cannot be read.");
  }

  static BadInputException passwordProtected() {
    return new BadInputException(
        "The file is password-protected. Open it with its password and save a copy without one.");
  }

  /** A file of a kind that is recognised but not read, such as "a PDF document". */
  static BadInputException unsupported(String kind, String advice) {
    return new BadInputException("This is " + kind + ", which Faultline does not read. " + advice);
  }
}
