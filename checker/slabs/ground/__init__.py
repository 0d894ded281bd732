"""Ground-bearing floors."""
