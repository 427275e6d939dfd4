package com.example.depot;

import com.example.depot.api.Migrationv30Tov40;
import com.example.depot.model.Parcelv30;
import com.example.depot.model.Parcelv40;
import org.springframework.stereotype.Component;

@Component
class From3To4 implements Migrationv30Tov40 {

  @Override
  public String upParcelPostcode(Parcelv30 source) {
    return source.getPostcode() == null ? null : source.getPostcode().toString();
  }

  /** A postcode with letters has no number, and old clients do without it. */
  @Override
  public Integer downParcelPostcode(Parcelv40 source) {
    String postcode = source.getPostcode();
    return postcode != null && postcode.matches("\\d{1,9}") ? Integer.valueOf(postcode) : null;
  }
}
