package com.example.depot;

import com.example.depot.api.Migrationv20Tov30;
import com.example.depot.model.Doorstepv20;
import com.example.depot.model.Doorstepv30;
import com.example.depot.model.Handoverv20;
import com.example.depot.model.Handoverv30;
import com.example.depot.model.Lockerv30;
import com.example.depot.model.Parcelv20;
import com.example.depot.model.Parcelv30;
import java.math.BigDecimal;
import org.springframework.stereotype.Component;

@Component
class From2To3 implements Migrationv20Tov30 {

  /** Required from 3.0 on. Before, a parcel without one went to the address on its label. */
  @Override
  public Handoverv30 upParcelHandover(Parcelv20 source) {
    return source.getHandover() == null
        ? new Doorstepv30().street("as on the label")
        : upHandover(source.getHandover());
  }

  /**
   * Old clients count on a weight, so a parcel that has not been weighed shows the tariff's least.
   */
  @Override
  public BigDecimal downParcelWeight(Parcelv30 source) {
    return source.getWeight() == null ? BigDecimal.ONE : source.getWeight();
  }

  @Override
  public Handoverv20 downHandoverLocker(Lockerv30 source) {
    return new Doorstepv20().street("Locker " + source.getNumber());
  }
}
