package dev.springav.runtime;

import java.io.IOException;
import java.io.InputStream;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.ser.std.StdSerializer;

/** Reads and writes a binary property as Base64, because JSON cannot hold raw bytes. */
@SpringAvGenerated
public final class BinaryJson {

  private BinaryJson() {}

  @SpringAvGenerated
  public static final class Reader extends StdDeserializer<Resource> {

    public Reader() {
      super(Resource.class);
    }

    @Override
    public Resource deserialize(JsonParser parser, DeserializationContext context) {
      return new ByteArrayResource(context.readValue(parser, byte[].class));
    }
  }

  @SpringAvGenerated
  public static final class Writer extends StdSerializer<Resource> {

    public Writer() {
      super(Resource.class);
    }

    @Override
    public void serialize(Resource value, JsonGenerator generator, SerializationContext context) {
      try (InputStream bytes = value.getInputStream()) {
        generator.writeBinary(bytes.readAllBytes());
      } catch (IOException e) {
        throw JacksonIOException.construct(e);
      }
    }
  }
}
