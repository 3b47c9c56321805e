package dev.faultline.internal.formats.sheet;

import static dev.faultline.internal.formats.sheet.Sheets.assessed;
import static dev.faultline.internal.formats.sheet.Sheets.notices;
import static dev.faultline.internal.formats.sheet.Sheets.risk;
import static dev.faultline.internal.formats.sheet.Sheets.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.formats.grid.Grid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionsTest {
  /** One risk, rated 7, 6 and 4, with these columns after it. Further lines continue it. */
  private static SheetReading read(String headings, String... lines) {
    return Sheets.read(
        "Failure mode | Cause | S | O | D | "
            + headings
            + "\nLeaks | Lip worn | 7 | 6 | 4 | "
            + String.join("\n|||||", lines));
  }

  private static Action action(SheetReading reading) {
    return risk(reading, 0).actions().get(0);
  }

  @Test
  void aReratingIsAForecastUntilTheSheetShowsItDone() {
    AssessedRisk risk =
        assessed(read("Action | Action taken | New O | New RPN", "Harder lip | | 2 | 56")).get(0);

    assertThat(risk.current().rpn()).isEqualTo(168);
    assertThat(risk.forecast().rpn()).isEqualTo(56);
    assertThat(risk.risk().actions().get(0).get(Action.STATED_RPN)).isEqualTo("56");
  }

  @ParameterizedTest
  @CsvSource({
    "Status, Done, COMPLETED",
    "Status, ✅ Closed, COMPLETED",
    "Status, erledigt, COMPLETED",
    "Status, In progress, IMPLEMENTATION_PENDING",
    "Status, Rejected, NOT_IMPLEMENTED",
    "Status, Ask stores, OPEN",
    "Implemented?, Yes, COMPLETED",
    "Implemented?, No, OPEN",
    "Action taken, Lip changed on line 2, COMPLETED",
    "Action taken, Pending, OPEN",
    "Action taken, In progress - samples ordered, IMPLEMENTATION_PENDING",
    "Action taken, None, OPEN",
    "Action taken, TBD, OPEN",
    "Date implemented, 2026-02-03, COMPLETED",
    "Completion date, 2026-02-03, OPEN"
  })
  void anActionIsCompletedOnlyWhereTheSheetSaysSo(
      String heading, String cell, ActionStatus status) {
    assertThat(action(read("Action | " + heading, "Harder lip | " + cell)).status())
        .isEqualTo(status);
  }

  @Test
  void aStatusOutranksWhatWasTaken() {
    assertThat(
            action(read("Action | Action taken | Status", "Harder lip | Samples made | Open"))
                .status())
        .isEqualTo(ActionStatus.OPEN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-25",
        "2026/3/25",
        "25.03.2026",
        "25.3.26",
        "25/03/2026",
        "3/25/2026",
        "3/25/26 0:00",
        "25-Mar-26",
        "25th March 2026",
        "March 25, 2026",
        "25. März 2026",
        "25 de marzo de 2026",
        "2026年3月25日",
        "2026. 3. 25.",
        "20260325",
        "46106",
        "2026-03-25T00:00:00"
      })
  void aDateIsReadInAnyCommonSpelling(String written) {
    SheetReading reading = read("Action | Due date", "Harder lip | " + written);

    assertThat(action(reading).get(Action.DUE)).isEqualTo("2026-03-25");
    assertThat(notices(reading)).isEmpty();
    assertThat(reading.analysis().columns()).isEmpty();
  }

  @Test
  void otherDatesOfTheSheetSettleDayAndMonth() {
    SheetReading reading =
        read("Action | Due date", "Harder lip | 03/04/2026", "Soak test | 03/25/2026");

    assertThat(action(reading).get(Action.DUE)).isEqualTo("2026-03-04");
    assertThat(notices(reading)).isEmpty();
  }

  @Test
  void anAmbiguousDateGetsANotice() {
    assertThat(notices(read("Action | Due date", "Harder lip | 03/04/2026")))
        .containsExactly(
            "FMEA!G2: Day and month could be either way round in \"03/04/2026\"; it is read as 2026-04-03, day first.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q3", "2026", "31/02/2026"})
  void aDueDateThatIsNoDateIsKeptAsText(String written) {
    SheetReading reading = read("Action | Due date", "Harder lip | " + written);

    assertThat(action(reading).get(Action.DUE)).isNull();
    assertThat(risk(reading, 0).cause().get(Node.EXTRA.field("Due date (as written)")))
        .isEqualTo(written);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Test lab, 25/03/2026",
        "Test lab/n2026-03-25",
        "Test lab (25 Mar 2026)",
        "25.03.2026 - Test lab"
      })
  void ownerAndDateInOneCellAreTakenApart(String cell) {
    Action action = action(read("Action | Responsibility & target date", "Harder lip | " + cell));

    assertThat(action.get(Action.OWNER)).isEqualTo("Test lab");
    assertThat(action.get(Action.DUE)).isEqualTo("2026-03-25");
  }

  @Test
  void furtherRowsAddActionsToTheSameRisk() {
    SheetReading reading =
        read("Action | Owner | New O", "Harder lip | Design | 2", "Soak test | Test lab");

    assertThat(assessed(reading)).hasSize(1);
    assertThat(risk(reading, 0).actions())
        .extracting(action -> action.get(Action.OWNER))
        .containsExactly("Design", "Test lab");
  }

  @Test
  void actionsSideBySideShareTheirOwnerAndRerating() {
    List<Action> actions =
        risk(
                read(
                    "Recommended prevention | Recommended detection | Owner | New O",
                    "Harder lip | Soak test | Design | 2"),
                0)
            .actions();

    assertThat(actions)
        .extracting(action -> action.get(Action.PURPOSE))
        .containsExactly(Purpose.PREVENTION, Purpose.DETECTION);
    assertThat(actions)
        .allMatch(action -> "Design".equals(action.get(Action.OWNER)) && action.rerates());
  }

  @Test
  void actionsListedInOneCellArePartedByTheirStatuses() {
    SheetReading reading =
        read(
            "Action | Owner | Status | New O",
            "Harder lip/nSoak test | Design/nTest lab | completed/nopen | 2");

    assertThat(texts(risk(reading, 0).actions())).containsExactly("Harder lip", "Soak test");
    assertThat(assessed(reading).get(0).current().occurrence()).isEqualTo(6);
    assertThat(assessed(reading).get(0).forecast().occurrence()).isEqualTo(2);
  }

  @Test
  void noActionIsAJustificationAndNotAnAction() {
    Cause cause = risk(read("Action", "No action required: the tray catches it"), 0).cause();

    assertThat(cause.actions()).isEmpty();
    assertThat(cause.get(Cause.JUSTIFICATION)).isEqualTo("No action required: the tray catches it");
  }

  @Test
  void formulasWithNothingToWorkOnAreNoRerating() {
    assertThat(
            risk(read("Action | New S | New O | New D | New RPN", "| 0 | 0 | #N/A | 0"), 0)
                .actions())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Quote requested 5/12/2025",
        "Sensor on order, ETA 3/1/2027",
        "Awaiting approval",
        "Not done - no budget",
        "Trial failed",
        "Werkzeug ist bestellt",
        "传感器尚未安装"
      })
  void aNoteOfProgressUnderActionTakenCompletesNothing(String note) {
    SheetReading reading = read("Action | Action taken | New O", "Harder lip | " + note + " | 2");

    assertThat(assessed(reading).get(0).current().rpn()).isEqualTo(168);
    assertThat(action(reading).get(Action.COMPLETED)).isNull();
    assertThat(notices(reading)).anyMatch(notice -> notice.contains("is not completed"));
  }

  @Test
  void aCompletionThatIsOnlyAssumedGetsANotice() {
    SheetReading reading = read("Action | Action taken | New O", "Harder lip | Lip changed | 2");

    assertThat(assessed(reading).get(0).current().rpn()).isEqualTo(56);
    assertThat(notices(reading)).anyMatch(notice -> notice.contains("G2: No status is given"));
  }

  @Test
  void twoActionsInACellAreToldApartByTheirOwnersAndDates() {
    SheetReading reading =
        Sheets.read(
            Grid.named("FMEA")
                .row("Failure mode", "S", "O", "D", "Action", "Responsibility & target date")
                .row(
                    "Leaks",
                    7,
                    6,
                    4,
                    "1. Fit a sensor\n2. Add a camera",
                    "Tooling 2027-10-01\nQuality 2027-11-15")
                .row("Jams", 7, 6, 4, "Oil it", "Tooling Q2 2027")
                .build());

    assertThat(risk(reading, 0).actions())
        .extracting(each -> each.text() + "/" + each.get(Action.OWNER) + "/" + each.get(Action.DUE))
        .containsExactly(
            "1. Fit a sensor/Tooling/2027-10-01", "2. Add a camera/Quality/2027-11-15");
    assertThat(notices(reading))
        .anyMatch(notice -> notice.contains("F3: \"Tooling Q2 2027\" is all read as the owner"));
  }
}
