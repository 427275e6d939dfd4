package dev.springav.runtime;

import org.openapitools.jackson.nullable.JsonNullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.std.StdDeserializer;

/**
 * Reads a {@code JsonNullable}. The library's own reader takes a blank string for an absent value,
 * unless the value's type is {@code String}.
 */
@SpringAvGenerated
public final class NullableReader extends StdDeserializer<JsonNullable<?>> {

  public NullableReader() {
    super(JsonNullable.class);
  }

  private NullableReader(JavaType type) {
    super(type);
  }

  @Override
  public NullableReader createContextual(DeserializationContext context, BeanProperty property) {
    return new NullableReader(property.getType());
  }

  @Override
  public JsonNullable<?> deserialize(JsonParser parser, DeserializationContext context) {
    Object value = context.readValue(parser, getValueType().containedType(0));
    return JsonNullable.of(value);
  }

  @Override
  public JsonNullable<?> getNullValue(DeserializationContext context) {
    return JsonNullable.of(null);
  }

  @Override
  public Object getAbsentValue(DeserializationContext context) {
    return JsonNullable.undefined();
  }
}
