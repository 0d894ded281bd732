"""What every other part stands on: words in two languages, places in files, problems, tables and files."""
