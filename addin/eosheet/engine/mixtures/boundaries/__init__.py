"""Where a new phase first appears: bubble and dew points, envelopes and diagrams."""
