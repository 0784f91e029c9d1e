# SPDX-License-Identifier: MIT
"""Builds the files of a release."""
