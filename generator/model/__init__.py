"""The frozen objects that pass between the stages: templates, plans and variants."""
