package com.example.depot;

import com.example.depot.api.Lockersv40Api;
import com.example.depot.api.Parcelsv40Api;
import com.example.depot.model.Lockerv40;
import com.example.depot.model.Parcelv40;
import com.example.depot.model.Statev40;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

/** The only controller. It speaks version 4.0, and generated bridges serve 1.0 to 3.0 from it. */
@RestController
class Depot implements Parcelsv40Api, Lockersv40Api {

  private static final int LOCKERS = 12;

  private final Deque<Parcelv40> parcels = new ConcurrentLinkedDeque<>();

  @Override
  public ResponseEntity<Parcelv40> registerParcelv40(Parcelv40 parcel) {
    parcels.addFirst(parcel.id(UUID.randomUUID()).state(Statev40.REGISTERED));
    return ResponseEntity.status(HttpStatus.CREATED).body(parcel);
  }

  @Override
  public ResponseEntity<List<Parcelv40>> listParcelsv40(Statev40 state, Integer limit) {
    return ResponseEntity.ok(
        parcels.stream()
            .filter(each -> state == null || each.getState() == state)
            .limit(limit)
            .toList());
  }

  @Override
  public ResponseEntity<Parcelv40> getParcelv40(UUID id) {
    return ResponseEntity.of(find(id));
  }

  @Override
  public ResponseEntity<Void> cancelParcelv40(UUID id) {
    find(id).ifPresent(parcel -> parcel.setState(Statev40.RETURNED));
    return ResponseEntity.noContent().build();
  }

  @Override
  public ResponseEntity<List<Lockerv40>> listLockersv40() {
    return ResponseEntity.ok(
        IntStream.rangeClosed(1, LOCKERS)
            .filter(this::isFree)
            .mapToObj(number -> new Lockerv40().number(number))
            .toList());
  }

  private Optional<Parcelv40> find(UUID id) {
    return parcels.stream().filter(each -> each.getId().equals(id)).findFirst();
  }

  private boolean isFree(int number) {
    return parcels.stream()
        .noneMatch(
            each -> each.getHandover() instanceof Lockerv40 locker && locker.getNumber() == number);
  }
}
