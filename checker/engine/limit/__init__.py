"""The collapse load of a plate of any shape, from both sides: `bounds.bracket`.

A field of safe moments in equilibrium proves the lower bound, and a mechanism the upper. Only `problem` is free of
numpy and scipy.
"""
