"""The workbook that a study is written to, edited in, and read back from."""
