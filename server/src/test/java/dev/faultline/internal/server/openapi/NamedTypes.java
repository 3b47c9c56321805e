package dev.faultline.internal.server.openapi;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import org.springframework.stereotype.Component;

/**
 * Has springdoc refer to our own types by name, and leaves describing them to {@link Components}.
 */
@Component
final class NamedTypes implements ModelConverter {
  /** One for all servers under test, since springdoc keeps its converters in a static list. */
  static final Components COMPONENTS = new Components();

  @Override
  @SuppressWarnings("rawtypes") // As the interface has it.
  public Schema resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
    Class<?> raw = Json31.mapper().constructType(type.getType()).getRawClass();
    if (raw.getName().startsWith("dev.faultline")) {
      return new Schema<>().$ref(COMPONENTS.referenceTo(raw));
    }
    return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
  }
}
