package com.example.depot;

import com.example.depot.api.Migrationv10Tov20;
import com.example.depot.model.Parcelv10;
import com.example.depot.model.Parcelv20;
import com.example.depot.model.Statev10;
import org.springframework.stereotype.Component;

@Component
class From1To2 implements Migrationv10Tov20 {

  /** To a client that knows of no returns, a parcel on its way back is still on its way. */
  @Override
  public Statev10 downStateReturned() {
    return Statev10.IN_TRANSIT;
  }

  /** Optional: without this, the fax number would be dropped. */
  @Override
  public Parcelv20 keepParcelFax(Parcelv10 source, Parcelv20 target) {
    boolean keepable = source.getFax() != null && !source.getNote().isPresent();
    return keepable ? target.note("Announce by fax: " + source.getFax()) : target;
  }
}
