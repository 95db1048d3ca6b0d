"""Sendspin inputs. Only `client` imports `aiosendspin`, and `source` imports `client` at the first need."""
