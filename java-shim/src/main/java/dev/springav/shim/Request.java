package dev.springav.shim;

import com.google.gson.Gson;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a plugin asks of the engine. docs/protocol.md describes each field. */
public final class Request implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int protocol = 1;
  private final String command;
  private final String host;
  private final String baseDir;
  private final String owner;
  private final LinkedHashMap<String, Object> settings;
  private final ArrayList<String> classpath;

  /**
   * @param settings by their own names; those that are null or empty count as unset
   * @param classpath the names of the compile classpath's jars, or null where they are unknown
   */
  public Request(
      String command,
      String host,
      Path baseDir,
      String owner,
      Map<String, ?> settings,
      List<String> classpath) {
    this.command = command;
    this.host = host;
    this.baseDir = baseDir.toAbsolutePath().toString();
    this.owner = owner;
    this.settings = new LinkedHashMap<>(Settings.plain(settings));
    this.classpath = classpath == null ? null : new ArrayList<>(classpath);
  }

  /** The same request with one more setting, unless that is empty. */
  public Request with(String name, String value) {
    Map<String, Object> all = new HashMap<>(settings);
    all.put(name, value.isEmpty() ? null : value);
    return new Request(command, host, Path.of(baseDir), owner, all, classpath);
  }

  String toJson() {
    return new Gson().toJson(this);
  }
}
