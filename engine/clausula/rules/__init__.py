"""What clause files hold, once they are read and linked."""
