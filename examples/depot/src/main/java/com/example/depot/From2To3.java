package com.example.depot;

import com.example.depot.api.MigrationV2ToV3;
import com.example.depot.model.Doorstep;
import com.example.depot.model.Handover;
import com.example.depot.model.HandoverV2;
import com.example.depot.model.Locker;
import com.example.depot.model.ParcelV2;
import com.example.depot.model.ParcelV3;
import java.math.BigDecimal;
import org.springframework.stereotype.Component;

@Component
class From2To3 implements MigrationV2ToV3 {

  /** Required from 3.0 on. Before, a parcel without one went to the address on its label. */
  @Override
  public Handover upParcelHandover(ParcelV2 source) {
    return source.getHandover() == null
        ? new Doorstep().street("as on the label")
        : upHandover(source.getHandover());
  }

  /**
   * Old clients count on a weight, so a parcel that has not been weighed shows the tariff's least.
   */
  @Override
  public BigDecimal downParcelWeight(ParcelV3 source) {
    return source.getWeight() == null ? BigDecimal.ONE : source.getWeight();
  }

  @Override
  public HandoverV2 downHandoverLocker(Locker source) {
    return new Doorstep().street("Locker " + source.getNumber());
  }
}
