package dev.springav.shim;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The engine's last answer, kept in a file for as long as it would give the same one again. */
public final class LastRun {
  /** The file's content. It is only a cache: one that cannot be read counts as absent. */
  private static final class Entry {
    private String key;
    private Map<String, String> checksums = new TreeMap<>();
    private Response response;

    boolean holds() {
      return checksums.keySet().stream()
          .allMatch(
              path ->
                  PathText.isUsable(path)
                      && Checksums.of(Path.of(path)).equals(checksums.get(path)));
    }
  }

  private final Path file;
  private final Request request;

  public LastRun(Path file, Request request) {
    this.file = file;
    this.request = request;
  }

  /** The answer, unless the request, the engine, an input or an output has changed. */
  public Optional<Response> ifUnchanged() {
    return read(file)
        .filter(entry -> key().equals(entry.key))
        .filter(Entry::holds)
        .map(entry -> entry.response);
  }

  /** The last answer if it holds, else a new one. */
  public Response orRun(Engine engine) {
    return ifUnchanged().orElseGet(() -> run(engine));
  }

  /** Asks the engine, and keeps the answer if it can be trusted later. */
  public Response run(Engine engine) {
    Map<Path, Entry> neighbours = neighboursThatHold();
    long start = System.currentTimeMillis();
    Response response = engine.run(request);
    remember(response, start);
    neighbours.forEach((neighbour, entry) -> noteSharedResources(neighbour, entry, response));
    return response;
  }

  /** The other executions of this build whose files are as they left them. */
  private Map<Path, Entry> neighboursThatHold() {
    Map<Path, Entry> neighbours = new HashMap<>();
    Stream.ofNullable(file.getParent().toFile().listFiles((folder, name) -> name.endsWith(".json")))
        .flatMap(Stream::of)
        .map(File::toPath)
        .filter(other -> !other.equals(file))
        .forEach(
            other ->
                read(other)
                    .filter(entry -> !entry.response.outputs().isEmpty() && entry.holds())
                    .ifPresent(entry -> neighbours.put(other, entry)));
    return neighbours;
  }

  /** Adding our lines to a resource that we share with a neighbour is no reason for it to run. */
  private static void noteSharedResources(Path neighbour, Entry entry, Response response) {
    for (File root : response.resourceRoots()) {
      for (File output : response.outputsIn(root)) {
        entry.checksums.computeIfPresent(
            output.getPath(), (path, before) -> Checksums.of(output.toPath()));
      }
    }
    write(neighbour, entry);
  }

  void remember(Response response, long start) {
    if (!response.isRepeatable()) {
      return;
    }
    Entry entry = new Entry();
    entry.key = key();
    entry.response = response;
    Stream.concat(response.inputs().stream(), response.outputs().stream())
        .forEach(path -> entry.checksums.put(path.getPath(), Checksums.of(path.toPath())));
    // Of a file that was saved while the engine ran, we cannot tell which text it read.
    long now = System.currentTimeMillis();
    if (response.inputs().stream()
        .map(File::lastModified)
        .noneMatch(saved -> saved > start && saved <= now)) {
      write(file, entry);
    }
  }

  private String key() {
    return Checksums.of(Bundle.checksum() + request.toJson());
  }

  private static Optional<Entry> read(Path file) {
    try {
      return Optional.ofNullable(new Gson().fromJson(Files.readString(file), Entry.class))
          .filter(entry -> entry.response != null);
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  private static void write(Path file, Entry entry) {
    FileUpdates.write(file, new Gson().toJson(entry).getBytes(UTF_8));
  }
}
