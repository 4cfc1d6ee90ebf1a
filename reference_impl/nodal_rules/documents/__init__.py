"""Section 1: which document governs, and which information is protected."""
