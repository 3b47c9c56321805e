package dev.faultline.internal.core.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Scheme;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole FMEA. Its fields are the header, the ground rules and its own copy of the scheme. */
public record Analysis(
    Fields fields, List<Column> columns, List<LossStatement> lossStatements, List<Item> items)
    implements Node {
  public static final Field<String> TITLE = Field.text("title");
  public static final Field<String> NUMBER = Field.text("number");
  public static final Field<String> COMPANY = Field.text("company");
  public static final Field<String> SITE = Field.text("site");
  public static final Field<String> CUSTOMER = Field.text("customer");
  public static final Field<String> PROGRAMME = Field.text("programme");
  public static final Field<String> RESPONSIBLE = Field.text("responsible");
  public static final Field<String> TEAM = Field.text("team");
  public static final Field<LocalDate> STARTED = Field.date("started");
  public static final Field<LocalDate> REVISED = Field.date("revised");
  public static final Field<String> CONFIDENTIALITY = Field.text("confidentiality");
  public static final Field<String> GROUND_RULES = Field.text("groundRules");

  /** The control plan's phase and its own document number. */
  public static final Field<PlanRow.Phase> PLAN_PHASE =
      Field.choice("planPhase", PlanRow.Phase.class);

  public static final Field<String> PLAN_NUMBER = Field.text("planNumber");

  /** Why verdicts would mislead, as for a scale that looks inverted. While set, none is given. */
  public static final Field<String> VERDICTS_WITHHELD = Field.text("verdictsWithheld");

  /** The last update taken from its foundation. An edit sets it, so an undo takes it back too. */
  public static final Field<String> FOUNDATION_UPDATE = Field.text("foundationUpdate");

  public static final Field<Scheme> SCHEME = new Field<>("scheme", ValueType.SCHEME, Scheme.class);

  /** The level that the team gave an audit rule, by rule id. */
  public static final FieldGroup<RuleLevel> RULES =
      new FieldGroup<>("rules", ValueType.CHOICE, RuleLevel.class);

  static final List<Field<?>> FIELDS =
      List.of(
          TITLE,
          NUMBER,
          COMPANY,
          SITE,
          CUSTOMER,
          PROGRAMME,
          RESPONSIBLE,
          TEAM,
          STARTED,
          REVISED,
          CONFIDENTIALITY,
          GROUND_RULES,
          PLAN_PHASE,
          PLAN_NUMBER,
          VERDICTS_WITHHELD,
          FOUNDATION_UPDATE,
          SCHEME);

  public Analysis {
    if (fields.get(SCHEME) == null) {
      throw new BadInputException("An analysis needs a scheme.");
    }
    columns = List.copyOf(columns);
    lossStatements = List.copyOf(lossStatements);
    items = List.copyOf(items);
  }

  public static Analysis blank(String title, Scheme scheme) {
    return new Analysis(
        Fields.of(TITLE, title).with(SCHEME, scheme), List.of(), List.of(), List.of());
  }

  public String title() {
    return requireNonNullElse(get(TITLE), "");
  }

  public Scheme scheme() {
    return requireNonNull(get(SCHEME));
  }

  public <T> Analysis with(Field<T> field, @Nullable T value) {
    return new Analysis(fields.with(field, value), columns, lossStatements, items);
  }

  @Override
  public NodeId id() {
    return NodeId.ROOT;
  }

  @Override
  public Kind kind() {
    return Kind.ANALYSIS;
  }

  @Override
  public List<? extends Node> children(Kind kind) {
    return switch (kind) {
      case COLUMN -> columns;
      case LOSS_STATEMENT -> lossStatements;
      case ITEM -> items;
      default -> List.of();
    };
  }
}
