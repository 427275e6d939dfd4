Forecast:
  type: object
  properties:
    fahrenheit:
      type: integer
      x-av-versions: { to: 1 }
    celsius:
      type: integer
      x-av-versions: { from: 2 }
