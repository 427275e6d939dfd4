package dev.springav.runtime;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;

/** Reads and writes a binary property as Base64, because JSON cannot hold raw bytes. */
@SpringAvGenerated
public final class BinaryJson {

  private BinaryJson() {}

  @SpringAvGenerated
  public static final class Reader extends StdDeserializer<Resource> {

    private static final long serialVersionUID = 1L;

    public Reader() {
      super(Resource.class);
    }

    @Override
    public Resource deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return new ByteArrayResource(context.readValue(parser, byte[].class));
    }
  }

  @SpringAvGenerated
  public static final class Writer extends StdSerializer<Resource> {

    private static final long serialVersionUID = 1L;

    public Writer() {
      super(Resource.class);
    }

    @Override
    public void serialize(Resource value, JsonGenerator generator, SerializerProvider provider)
        throws IOException {
      try (InputStream bytes = value.getInputStream()) {
        generator.writeBinary(bytes, -1);
      }
    }
  }
}
