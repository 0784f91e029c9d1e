# SPDX-License-Identifier: MIT
import pytest

from firmware import cache


@pytest.fixture(scope="session", autouse=True)
def _share_firmware_builds(shared):
    cache.share(shared / "firmware")
