"""Solid panels on beams or walls, by the code's coefficients: one-way, two-way and cantilevers."""
