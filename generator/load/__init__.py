"""Templates: YAML files loaded into frozen, validated objects. Loading runs none of their text."""
