package dev.springav.runtime;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import java.io.IOException;
import org.openapitools.jackson.nullable.JsonNullable;

/**
 * Reads a {@code JsonNullable}. The library's own reader takes a blank string for an absent value,
 * unless the value's type is {@code String}.
 */
@SpringAvGenerated
public final class NullableReader extends StdDeserializer<JsonNullable<?>>
    implements ContextualDeserializer {

  private static final long serialVersionUID = 1L;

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
  public JsonNullable<?> deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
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
