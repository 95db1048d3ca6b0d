"""Sendspin inputs. Only `client` imports `aiosendspin`, and only `session` imports `client`."""
