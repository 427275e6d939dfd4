package com.acme;

import org.openapitools.api.*;
import org.openapitools.configuration.library.Convert;
import org.openapitools.model.*;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RestController;

/** Written against the output of the first release for released.yaml. It must never need an edit. */
public class Released {

  @RestController
  static class Shop implements Shopv3Api {
    @Override
    public ResponseEntity<String> sendv3(Parcelv3 it) {
      return ResponseEntity.ok(
          it.getWeight() + " " + it.getWidth() + " " + it.getFax() + " " + it.getNote() + " " + it.getRoute());
    }

    @Override
    public ResponseEntity<String> amendv3(Profilev3 it) {
      return ResponseEntity.ok(it.getHeight() + " " + it.getSpeed());
    }

    @Override
    public ResponseEntity<String> ordersv3(String tenant) {
      ResponseEntity<String> created = ResponseEntity.status(201).body(tenant);
      return Convert.response(created, String::trim).status(201, 200).mediaTypes("text/plain").build();
    }
  }

  /** One class for two steps. */
  @Component
  static class Neighbours implements Migrationv1Tov2, Migrationv2Tov3 {
    private String kept;

    @Override
    public Parcelv2 upParcel(Parcelv1 source) {
      Parcelv2 target = Migrationv1Tov2.super.upParcel(source);
      return target.weight(target.getWeight() * 1000).width(target.getWidth() * 10);
    }

    @Override
    public Profilev2 upProfile(Profilev1 source) {
      Profilev2 target = Migrationv1Tov2.super.upProfile(source);
      return target.height(target.getHeight() * 100);
    }

    @Override
    public Profilev2 upProfilePatch(Profilev1 source) {
      Profilev2 target = Migrationv1Tov2.super.upProfilePatch(source);
      return target.height(target.getHeight() * 100);
    }

    @Override
    public void keepOrdersTenant(String tenant) {
      kept = tenant;
    }

    @Override
    public String upOrdersTenant(String tenant) {
      return "kept " + kept + ", given " + tenant;
    }
  }

  /** Repeats the conversion of the weight, and forgets that of the width. */
  @Component
  static class Skipping implements Migrationv1Tov3 {
    @Override
    public String upParcelRoute(Parcelv1 source) {
      return "road";
    }

    @Override
    public Parcelv3 upParcel(Parcelv1 source) {
      Parcelv3 target = Migrationv1Tov3.super.upParcel(source);
      return target.weight(target.getWeight() * 1000);
    }

    @Override
    public Parcelv3 keepParcelStamp(Parcelv1 source, Parcelv3 target) {
      return target.note(source.getStamp());
    }
  }
}
