watch:
watch_frames:
time_actions:
trace_memory:
traced_memory:
spin:
