package dev.springav.runtime;

import org.springframework.http.ResponseEntity;

/** Reads a status that need not be a standard one. Each generation of Spring has its own method. */
@SpringAvGenerated
final class Statuses {

  private Statuses() {}

  static int of(ResponseEntity<?> response) {
    return response.getStatusCodeValue();
  }
}
