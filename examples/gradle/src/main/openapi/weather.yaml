openapi: 3.0.3
info:
  title: Weather
  version: "1"
paths:
  /forecast:
    get:
      tags: [Forecast]
      operationId: getForecast
      responses:
        "200":
          description: Tomorrow's weather.
          content:
            application/json:
              schema: { $ref: "schemas.yaml#/Forecast" }
