package dev.faultline.internal.core.model;

import dev.faultline.internal.core.Keyword;
import java.util.List;

/** A feature of the product or a parameter of the process that can be measured or judged. */
public record Characteristic(NodeId id, Fields fields) implements Node {
  /** What it is a characteristic of. */
  public enum Aspect implements Keyword {
    PRODUCT,
    PROCESS
  }

  /** As on the drawing. */
  public static final Field<String> NUMBER = Field.text("number");

  /** The product where absent. */
  public static final Field<Aspect> ASPECT = Field.choice("aspect", Aspect.class);

  /** A class of its own. Where absent, it has the classes of the causes that link to it. */
  public static final Field<String> SPECIAL_CLASS = Field.text("specialClass");

  /** The nominal value and tolerance, or the standard to meet. */
  public static final Field<String> SPECIFICATION = Field.text("specification");

  static final List<Field<?>> FIELDS = List.of(NUMBER, TEXT, ASPECT, SPECIAL_CLASS, SPECIFICATION);

  public Aspect aspect() {
    return get(ASPECT) == Aspect.PROCESS ? Aspect.PROCESS : Aspect.PRODUCT;
  }

  @Override
  public Kind kind() {
    return Kind.CHARACTERISTIC;
  }
}
