"""A formula is parsed once, into one tree that is evaluated, checked for dimensions and printed."""
