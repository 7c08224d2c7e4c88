"""What Problemsmith stores, in files and in the site's database, and how it is read back.

The rest of the program uses `formats`, which reads and writes each stored thing, `fingerprints`,
and the classes in `exam`, `quiz`, `marks`, `attempts` and `student`. Behind them:

- `schema` declares the stored JSON, and knows nothing of the classes that we compute with.
- `convert` copies each field between the two, so either side can be renamed by itself.
- `values` converts units, quantities and tolerances, which `parts` and `convert` both need.
- `parts` holds both the schema and the conversion of the kinds of part.
- `versioning` numbers each format, and takes older JSON through the steps in `upgrades`.
"""
