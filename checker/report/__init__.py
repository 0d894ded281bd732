"""What is said of a report, and one writer for each format."""
