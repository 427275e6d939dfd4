package dev.springav.runtime;

import jakarta.servlet.http.HttpServletRequest;

/** Tells an earlier filter what the version filter will find. */
@SpringAvGenerated
interface MvcRouteFinder {

  /**
   * The contract's route that the request is for. Null if it is for none, will be refused, or fits
   * several alike.
   */
  Route routeOf(HttpServletRequest request);
}
