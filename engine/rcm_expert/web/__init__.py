"""The workshop in a browser: parse a form, call the library, show a page."""
