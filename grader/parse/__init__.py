"""Reads what students type. A reading is chosen by the rules alone, never by the key."""
