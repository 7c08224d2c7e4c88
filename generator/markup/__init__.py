"""Text, maths and pictures in a form that every format can render, and an author's prose."""
