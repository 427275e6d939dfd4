package dev.springav.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.Environment;

/** What the contract and the application's properties say about bridged routes. */
@SpringAvGenerated
final class BridgeSettings implements AopInfrastructureBean {

  /**
   * Leads from an API's name to that of the interface which the application implements: "" or
   * "Delegate".
   */
  final String implementedSuffix;

  final ReachedRequests requests;

  /** The name of the property that lists the open routes. */
  private final String property;

  BridgeSettings(String implementedSuffix, ReachedRequests requests, String property) {
    this.implementedSuffix = implementedSuffix;
    this.requests = requests;
    this.property = property;
  }

  static BridgeSettings ofContract() {
    ReachedRequests requests =
        new ReachedRequests(ContractFacts.VERSION_READER, ContractFacts.ROUTING_HEADER);
    return new BridgeSettings(
        ContractFacts.IMPLEMENTED_SUFFIX, requests, ContractFacts.OPEN_ROUTES_PROPERTY);
  }

  /**
   * Opens the routes that the property lists. An entry that names none stops the start, since it
   * would do nothing.
   */
  void openRoutes(List<BridgedRoute> routes, Environment environment) {
    List<String> entries =
        Binder.get(environment)
            .bind(ConfigurationPropertyName.adapt(property, '.'), Bindable.listOf(String.class))
            .orElse(Collections.emptyList());
    for (String entry : entries) {
      List<BridgedRoute> named =
          routes.stream()
              .filter(route -> namesOf(route.mapped).contains(entry.trim()))
              .collect(Collectors.toList());
      if (named.isEmpty()) {
        Set<String> known = new TreeSet<>();
        routes.forEach(route -> known.addAll(namesOf(route.mapped)));
        throw new IllegalStateException(
            property
                + " lists \""
                + entry
                + "\", which is no bridged version or route. These are: "
                + known);
      }
      named.forEach(route -> route.open = true);
    }
  }

  private static List<String> namesOf(Endpoint endpoint) {
    List<String> names = new ArrayList<>();
    names.add(endpoint.version.toString());
    for (String method : endpoint.methods) {
      endpoint.patterns.forEach(
          pattern ->
              names.add(endpoint.version + " " + method + " " + PrefixCheck.removeFrom(pattern)));
    }
    return names;
  }
}
