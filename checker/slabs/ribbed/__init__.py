"""Joist and waffle floors."""
