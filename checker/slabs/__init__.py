"""A folder for each family of slab, reached through the list in `checker.design.types`.

In a family, `model*.py` are its keys, `locations*.py` its places, `drawing*.py` its pictures and `sizing.py` what
`fill` and the cures may change. The other modules are the analyses that rule files name. A family may build on
`panels`, and on no other.
"""
