"""What the commands print on a terminal, besides the text report."""
