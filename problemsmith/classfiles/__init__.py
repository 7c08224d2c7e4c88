"""The files of a class: rosters, answer sheets and marks, as spreadsheets save them."""
