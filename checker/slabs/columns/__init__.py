"""Slabs on columns: flat slabs, the advanced strip method, and punching."""
