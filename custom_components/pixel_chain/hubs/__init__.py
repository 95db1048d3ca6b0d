"""Each bridge's link, and when its frames leave. Nothing else knows a port."""
