package dev.springav.runtime;

/**
 * Stands in for the generated base class of {@link Convert}. That extends {@link
 * NullableConversions} only where the contract needs it, since other projects lack its library.
 */
@SpringAvGenerated
public class LibraryConversions extends NullableConversions {

  LibraryConversions() {}
}
