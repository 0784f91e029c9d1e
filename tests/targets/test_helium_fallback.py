# SPDX-License-Identifier: MIT
"""In the freestanding build, a call whose kernel Helium lacks runs its scalar loop."""

import pytest

from firmware import helium
from harness import ROOT

pytestmark = pytest.mark.full


def test_helium_with_only_the_q15_sines(tmp_path):
    source = (ROOT / "lib/arm/helium.c").read_text()
    source = source.replace("kernels.h", "q15_sin.h").replace("ALL_KERNELS", "Q15_SIN_KERNELS")
    (tmp_path / "helium.c").write_text(source)

    target = helium.BUILDS["GCC -Os"]
    library = target.given("-std=c11", "-DFPSIN_FREESTANDING", f"-I{ROOT}/lib", f"-I{ROOT}/lib/arm")
    names = set((ROOT / "lib/freestanding.txt").read_text().split()) - {"arm/helium.c", "version.c"}
    sources = [tmp_path / "helium.c", *(ROOT / "lib" / name for name in names)]
    costs = helium.costs(target, [library.compile(it, tmp_path) for it in sources], tmp_path)

    assert [call for call, (scalar, vector) in costs.items() if vector.hash != scalar.hash] == []
    faster = [call for call, (a, b) in costs.items() if b.instructions < 0.99 * a.instructions]
    assert faster == ["fpsin_q15_batch", "fpcos_q15_batch", "fpsincos_q15_batch"]
