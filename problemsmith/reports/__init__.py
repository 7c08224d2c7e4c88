"""What people read after marking: a feedback sheet for each student, and the class report."""
