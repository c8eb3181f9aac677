"""The studies that scripts/export-notebooks writes. Each has `run(pep: Pep) -> Page`."""
