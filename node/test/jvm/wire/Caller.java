package com.acme;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openapitools.api.DefaultApi;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.web.multipart.MultipartFile;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Calls a method of the generated client with arguments given as JSON, by name. */
class Caller {
  private final DefaultApi api;
  private final ObjectMapper mapper;

  Caller(DefaultApi api, ObjectMapper mapper) {
    this.api = api;
    this.mapper = mapper;
  }

  String call(String name, String json) throws Exception {
    Method method = Arrays.stream(DefaultApi.class.getMethods()).filter(each -> each.getName().equals(name)).findAny().get();
    Map<?, ?> given = mapper.readValue(json, Map.class);
    Object[] arguments = Arrays.stream(method.getParameters())
        .map(each -> argument(given.get(each.getName()), ResolvableType.forType(each.getParameterizedType())))
        .toArray();
    Object result = method.invoke(api, arguments);
    Object body = ((ResponseEntity<?>) (result instanceof Mono ? ((Mono<?>) result).block() : result)).getBody();
    return mapper.writeValueAsString(Values.shown(body instanceof Flux ? ((Flux<?>) body).collectList().block() : body));
  }

  private Object argument(Object value, ResolvableType type) {
    if (value == null) {
      return null;
    } else if (type.toClass() == Mono.class) {
      return Mono.just(argument(value, type.getGeneric()));
    } else if (type.toClass() == Flux.class || type.toClass() == List.class) {
      List<?> items = ((List<?>) value).stream().map(item -> argument(item, type.getGeneric())).collect(Collectors.toList());
      return type.toClass() == Flux.class ? Flux.fromIterable(items) : items;
    } else if (InputStreamSource.class.isAssignableFrom(type.toClass())) {
      return file(value.toString().split(":"), type.toClass() == MultipartFile.class);
    }
    return mapper.convertValue(value, mapper.constructType(type.getType()));
  }

  /** From "name:content", or the content alone. */
  private static Object file(String[] words, boolean upload) {
    byte[] content = words[words.length - 1].getBytes(StandardCharsets.UTF_8);
    return upload ? new MockMultipartFile("any", words[0], null, content) : new ByteArrayResource(content) {
      @Override
      public String getFilename() {
        return words.length > 1 ? words[0] : "upload.png";
      }
    };
  }
}
