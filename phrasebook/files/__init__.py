"""Text and tables as Windows and spreadsheets save them."""
