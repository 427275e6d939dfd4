package dev.springav.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.aop.framework.AopInfrastructureBean;

/**
 * Lists each route of the contract with the route that it reaches in this application. Inject it to
 * extend rules that the bridges cannot see, such as a gateway's or those of a filter that is mapped
 * by URL, to older routes.
 */
@SpringAvGenerated
public final class ApiRoutes implements AopInfrastructureBean {

  private final BridgedMappings mappings;

  ApiRoutes(BridgedMappings mappings) {
    this.mappings = mappings;
  }

  /**
   * Oldest version first. The routes are known once all beans exist, as when the context is
   * refreshed.
   */
  public List<Entry> list() {
    Map<String, Entry> entries = new HashMap<>();
    mappings
        .reachedEndpoints()
        .forEach(
            (called, reached) -> {
              for (String method : called.methods) {
                for (String pattern : called.patterns) {
                  Entry entry =
                      new Entry(
                          new Address(called.version, method, pattern),
                          new Address(
                              reached.version,
                              reached.methodFor(method),
                              reached.patternBeside(pattern)));
                  entries.put(entry.toString(), entry);
                }
              }
            });
    List<Entry> sorted = new ArrayList<>(entries.values());
    sorted.sort(
        Comparator.<Entry, ApiVersion>comparing(entry -> entry.called.version)
            .thenComparing(entry -> entry.called.path)
            .thenComparing(Entry::toString));
    return sorted;
  }

  /**
   * A route, and the one whose method finally runs for it. They are the same unless a bridge leads
   * on.
   */
  @SpringAvGenerated
  public static final class Entry {

    private final Address called;
    private final Address reached;

    private Entry(Address called, Address reached) {
      this.called = called;
      this.reached = reached;
    }

    public Address getCalled() {
      return called;
    }

    public Address getReached() {
      return reached;
    }

    public boolean isBridged() {
      return called.version != reached.version;
    }

    /** Such as {@code 1.0 GET /v1.0/export -> 2.0 GET /v2.0/admin/export}. */
    @Override
    public String toString() {
      return isBridged() ? called + " -> " + reached : called.toString();
    }
  }

  /** A version, an HTTP method and a path. */
  @SpringAvGenerated
  public static final class Address {

    private final ApiVersion version;
    private final String method;
    private final String path;

    private Address(ApiVersion version, String method, String path) {
      this.version = version;
      this.method = method;
      this.path = PrefixCheck.removeFrom(path);
    }

    public ApiVersion getVersion() {
      return version;
    }

    public String getMethod() {
      return method;
    }

    /** The pattern with the base path, and without the context path. */
    public String getPath() {
      return path;
    }

    @Override
    public String toString() {
      return version + " " + method + " " + path;
    }
  }
}
