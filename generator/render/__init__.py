"""Thin back ends, one for each format, over the one document model."""
