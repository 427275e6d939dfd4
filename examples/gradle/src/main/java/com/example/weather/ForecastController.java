package com.example.weather;

import com.example.weather.api.ForecastApi;
import com.example.weather.model.Forecastv1;
import com.example.weather.model.Forecastv2;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ForecastController implements ForecastApi {
  private static final int CELSIUS = 20;

  @Override
  public ResponseEntity<Forecastv1> getForecastv1() {
    return ResponseEntity.ok(new Forecastv1().fahrenheit(CELSIUS * 9 / 5 + 32));
  }

  @Override
  public ResponseEntity<Forecastv2> getForecastv2() {
    return ResponseEntity.ok(new Forecastv2().celsius(CELSIUS));
  }
}
