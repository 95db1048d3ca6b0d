exceptions:
  current_not_offered:
    message: "{item}: a {chip} can be set to a current from {low} to {high} mA, not {value}."
  unknown_chip:
    message: "{field} can't be “{value}”. If WLED drives that chip, keep the WLED board and add it as a bridge over DDP. The chips are: {choices}."
