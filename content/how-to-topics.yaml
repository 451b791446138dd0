# The headings of /how-to/, as titles by id. A how-to names one as its `topic`.
changing: Changing a list
finding: Finding
two-lists: Two lists
grouping: Grouping
objects: Objects and Maps
numbers: Numbers
sorting: Sorting
grids-and-trees: Grids and trees
text-and-files: Text and files
async: Async
control: Controlling a chain
