"""The law as data, with its schema and loader, and the wording and file reading that every layer shares."""
