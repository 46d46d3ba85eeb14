"""What is uploaded and what is downloaded."""
