package dev.faultline.internal.server.http;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.ChangeJson;
import dev.faultline.internal.formats.json.NodeJson;
import dev.faultline.internal.formats.json.SchemeFile;
import dev.faultline.internal.formats.json.ValueJson;
import java.util.function.Function;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;

/**
 * Lets a route's records hold the model's own types, spelled as files spell them: nodes, ids,
 * ratings, keywords, changes, schemes and evaluations.
 */
@Configuration(proxyBeanMethods = false)
class ModelJson implements WebMvcConfigurer {
  @Bean
  SimpleModule modelModule() {
    SimpleModule module =
        new SimpleModule("model") {
          @Override
          public void setupModule(SetupContext context) {
            super.setupModule(context);
            context.insertAnnotationIntrospector(new RequiredUnlessNullable());
          }
        };
    return module
        .addSerializer(Keyword.class, writing(Keyword::keyword))
        .addKeySerializer(Keyword.class, naming(Keyword::keyword))
        .addSerializer(NodeId.class, writing(NodeId::value))
        .addSerializer(Rating.class, writing(rating -> requireNonNull(ValueJson.plain(rating))))
        .addSerializer(Node.class, writing(NodeJson::plain))
        .addSerializer(Change.class, writing(ChangeJson::plain))
        .addSerializer(Scheme.class, writing(SchemeFile::plain))
        .addSerializer(Evaluation.class, writing(AssessmentJson::plain))
        .addDeserializer(NodeId.class, reading(id -> new NodeId(String.valueOf(id))))
        .addDeserializer(
            Rating.class, reading(rank -> requireNonNull(ValueJson.read(Cause.OCCURRENCE, rank))))
        .addDeserializer(Change.class, reading(ChangeJson::read))
        .addDeserializer(Scheme.class, reading(SchemeFile::fromPlain))
        .setDeserializerModifier(new Keywords());
  }

  @Override
  public void addFormatters(FormatterRegistry registry) {
    registry.addConverterFactory(
        new ConverterFactory<String, Keyword>() {
          @Override
          public <K extends Keyword> Converter<String, K> getConverter(Class<K> type) {
            return text -> Keyword.parse(type, text);
          }
        });
  }

  private static final class Keywords extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public ValueDeserializer<?> modifyEnumDeserializer(
        DeserializationConfig config,
        JavaType type,
        BeanDescription.Supplier description,
        ValueDeserializer<?> standard) {
      return type.isTypeOrSubTypeOf(Keyword.class)
          ? reading(
              text ->
                  Keyword.parse(type.getRawClass().asSubclass(Keyword.class), String.valueOf(text)))
          : standard;
    }
  }

  private static <T> ValueSerializer<T> writing(Function<T, Object> plain) {
    return new ValueSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator out, SerializationContext context) {
        context.writeValue(out, plain.apply(value));
      }
    };
  }

  private static <T> ValueSerializer<T> naming(Function<T, String> name) {
    return new ValueSerializer<>() {
      @Override
      public void serialize(T key, JsonGenerator out, SerializationContext context) {
        out.writeName(name.apply(key));
      }
    };
  }

  private static <T> ValueDeserializer<T> reading(Function<Object, T> fromPlain) {
    return new ValueDeserializer<>() {
      @Override
      public T deserialize(JsonParser in, DeserializationContext context) {
        return fromPlain.apply(context.readValue(in, Object.class));
      }
    };
  }
}
