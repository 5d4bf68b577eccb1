"""What every layer uses: text in two languages, errors, files, YAML and units."""
