package dev.springav.runtime;

/**
 * A stand-in for the class that generation writes from the contract, so that this module compiles.
 * It is never copied. Each member has a fact of the same name in the engine.
 */
@SpringAvGenerated
final class ContractFacts {

  static final String BEAN_PREFIX = "sample";

  // Models, parameters and bodies

  // Clients

  // Routing

  // Documentation

  // Bridges

  private ContractFacts() {}
}
