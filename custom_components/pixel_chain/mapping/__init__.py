"""Mapping by camera, as far as it needs files, threads and Home Assistant. The rest is in `engine/camera`."""
