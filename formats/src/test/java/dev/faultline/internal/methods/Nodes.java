package dev.faultline.internal.methods;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.Schemes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Short ways to write an analysis in a test. A part is a child node, or a field set with {@link
 * #is}.
 */
public final class Nodes {
  public record Value<T>(Field<T> field, T value) {
    Fields addedTo(Fields fields) {
      return fields.with(field, value);
    }
  }

  private Nodes() {}

  public static <T> Value<T> is(Field<T> field, T value) {
    return new Value<>(field, value);
  }

  public static Value<Rating> is(Field<Rating> field, int rank) {
    return new Value<>(field, Rating.of(rank));
  }

  public static Node node(Kind kind, String text, Object... parts) {
    Fields fields = Fields.of(kind == Kind.ANALYSIS ? Analysis.TITLE : Node.TEXT, text);
    List<Node> children = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Value<?> value) {
        fields = value.addedTo(fields);
      } else {
        children.add((Node) part);
      }
    }
    return kind.node(NodeId.random(), fields, children);
  }

  public static Scheme scheme(String id) {
    return Schemes.builtIn(id).orElseThrow();
  }

  public static Analysis analysis(String scheme, Object... parts) {
    return (Analysis) node(Kind.ANALYSIS, "Pump", with(parts, is(Analysis.SCHEME, scheme(scheme))));
  }

  public static Analysis ofModes(String scheme, Node... modes) {
    return analysis(scheme, item("Seal", modes));
  }

  public static Node item(String text, Node... modes) {
    return node(Kind.ITEM, text, node(Kind.FUNCTION, "Hold pressure", (Object[]) modes));
  }

  public static Node mode(String text, Object... parts) {
    return node(Kind.MODE, text, parts);
  }

  public static Node effect(String text, int severity, Object... parts) {
    return node(Kind.EFFECT, text, with(parts, is(Effect.SEVERITY, severity)));
  }

  public static Node cause(String text, int occurrence, Object... parts) {
    return node(Kind.CAUSE, text, with(parts, is(Cause.OCCURRENCE, occurrence)));
  }

  public static Node detection(String text, int rank) {
    return node(
        Kind.CONTROL, text, is(Control.PURPOSE, Purpose.DETECTION), is(Control.DETECTION, rank));
  }

  public static Node action(Object... parts) {
    return node(Kind.ACTION, "Change the lip", parts);
  }

  /** A mode with one effect, one cause and one control; the parts go to the cause. */
  public static Node rated(String text, int s, int o, int d, Object... parts) {
    return mode(
        text,
        effect("Effect of " + text, s),
        cause("Cause of " + text, o, with(parts, detection("Leak test", d))));
  }

  public static Node changed(Node node, Value<?> value) {
    return node.withFields(value.addedTo(node.fields()));
  }

  public static AssessedRisk firstRisk(Analysis analysis) {
    return Assessment.of(analysis).risks().get(0);
  }

  private static Object[] with(Object[] parts, Object first) {
    return Stream.concat(Stream.of(first), Arrays.stream(parts)).toArray();
  }
}
