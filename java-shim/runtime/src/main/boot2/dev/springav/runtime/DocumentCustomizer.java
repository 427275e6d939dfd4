package dev.springav.runtime;

import org.springdoc.core.customizers.OpenApiCustomiser;

/**
 * springdoc's customizer of the document without a group, whose name differs between its releases.
 */
@SpringAvGenerated
interface DocumentCustomizer extends OpenApiCustomiser {}
