package dev.springav.runtime;

/** A version that has a springdoc group. */
@SpringAvGenerated
final class VersionGroup {

  /** As the contract spells it. */
  final String version;

  /** The name of the group's bean, after the contract's prefix. */
  final String beanSuffix;

  VersionGroup(String version, String beanSuffix) {
    this.version = version;
    this.beanSuffix = beanSuffix;
  }
}
