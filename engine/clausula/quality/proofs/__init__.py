"""What can be shown of cases and tables, by algebra and by running them."""
