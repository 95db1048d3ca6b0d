"""The two promises of every release: what it stored opens whole, and what was written against it works.

These tests touch only what a user can, so they pass on the release itself. An addition fails none of them.
When one fails, mend the product. Change the test only where the release's result was wrong.
"""
