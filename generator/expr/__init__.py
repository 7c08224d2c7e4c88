"""Expressions: one tree, with its parser, evaluator, printers and dimension check."""
