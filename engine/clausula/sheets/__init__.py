"""CSV files and workbooks as people save them, read into cells. What the cells mean is for those above."""
