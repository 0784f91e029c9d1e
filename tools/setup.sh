# shellcheck shell=bash disable=SC2034 # tools/dev uses the lists
# SPDX-License-Identifier: MIT
# What tools/dev needs from the machine, and how it gets it. Expects $root and $work.
: "${root:?}" "${work:?}"

# Each need is a Debian package, a colon, and a command that succeeds where it is met.
VENV="python3-venv:python3 -c 'import ensurepip'"
BUILD_NEEDS=(
	"gcc:command -v cc"
	"libc6-dev:echo '#include <stdlib.h>' | cc -E -"
	"$VENV"
)
C_TEST_NEEDS=(
	"pkg-config:command -v pkg-config"
	"libcmocka-dev:pkg-config cmocka"
)
TEST_NEEDS=(
	"${C_TEST_NEEDS[@]}"
	"g++:command -v c++"
	"git:command -v git"
	"libffi-dev:pkg-config libffi"
)
BENCH_NEEDS=(
	"${C_TEST_NEEDS[@]}"
	"libliquid-dev:test -e /usr/include/liquid/liquid.h"
	"libsleef-dev:pkg-config sleef"
	"libvolk2-dev:pkg-config volk"
)
ABIGAIL="abigail-tools:command -v abidiff"
CCACHE="ccache:command -v ccache"
CLANG="clang-19:command -v clang-19"
NEWLIB="libnewlib-arm-none-eabi:test -e /usr/include/newlib/stdio.h"
AVR_HEADERS="avr-libc:test -e /usr/lib/avr/include/avr/io.h"
LINT_NEEDS=(
	"${BENCH_NEEDS[@]}"
	"$AVR_HEADERS"
	"$NEWLIB"
	"clang-format-22:command -v clang-format-22"
	"clang-tidy-22:command -v clang-tidy-22"
	"shellcheck:command -v shellcheck"
)
DIST_NEEDS=(
	"$CLANG"
	"gcc-mingw-w64-x86-64-win32:command -v x86_64-w64-mingw32-gcc"
	"git:command -v git"
	"lld-19:command -v ld64.lld-19"
	"llvm-14:command -v llvm-ar-14"
	"patchelf:command -v patchelf"
	"xz-utils:command -v xz"
)
FIRMWARE_NEEDS=(
	"$AVR_HEADERS"
	"$CLANG"
	"clang-14:command -v clang-14"
	"gcc-arm-none-eabi:command -v arm-none-eabi-gcc"
	"gcc-avr:command -v avr-gcc"
	"gcc-riscv64-unknown-elf:command -v riscv64-unknown-elf-gcc"
	"gcc-xtensa-lx106:command -v xtensa-lx106-elf-gcc"
	"lld-14:command -v ld.lld-14"
	"llvm-14:command -v llvm-nm-14"
	"mspdebug:command -v mspdebug"
	"qemu-system-arm:command -v qemu-system-arm"
	"qemu-system-misc:command -v qemu-system-riscv32"
	"simavr:command -v simavr"
)
TARGET_NEEDS=(
	"${FIRMWARE_NEEDS[@]}"
	"$ABIGAIL"
	"$NEWLIB"
	"cmake:command -v cmake"
	"gcc-aarch64-linux-gnu:command -v aarch64-linux-gnu-gcc"
	"gcc-arm-linux-gnueabihf:command -v arm-linux-gnueabihf-gcc"
	"gcc-s390x-linux-gnu:command -v s390x-linux-gnu-gcc"
	"iverilog:command -v iverilog"
	"libc6-dev-arm64-cross:test -e /usr/aarch64-linux-gnu/include/stdio.h"
	"libc6-dev-armhf-cross:test -e /usr/arm-linux-gnueabihf/include/stdio.h"
	"libc6-dev-s390x-cross:test -e /usr/s390x-linux-gnu/include/stdio.h"
	"libsimde-dev:test -e /usr/include/simde/x86/avx512/multishift.h"
	"linux-headers-amd64:ls /usr/src/linux-headers-*-amd64/Makefile"
	"make:command -v make"
	"mandoc:command -v mandoc"
	"musl-tools:command -v musl-gcc"
	"perl:perl -MPod::Usage -e 1"
	"qemu-user:command -v qemu-aarch64"
	"sdcc:command -v sdcc"
	"sdcc-ucsim:command -v s51"
	"sparse:command -v sparse"
)
RELEASE_NEEDS=(
	"${DIST_NEEDS[@]}"
	"arduino-builder:command -v arduino-builder"
	"arduino-core-avr:test -e /usr/share/arduino/hardware/arduino/avr/boards.txt"
	"libclang-rt-19-dev-wasm32:ls /usr/lib/llvm-19/lib/clang/19/lib/wasi"
	"wasi-libc:test -e /usr/include/wasm32-wasi/stdio.h"
	"wine:command -v wine"
	"wine64:test -e /usr/lib/wine/wine64"
)
# What builds the library, and what builds and runs the Python package.
MESON=(meson ninja)
PACKAGE=("${MESON[@]}" cffi meson-python numpy)
# How long to wait for another program that is using apt.
APT_PATIENCE=900

die() {
	printf 'tools/dev: %s\n' "$@" >&2
	exit 1
}

# Shows a command's output only if it fails.
quietly() {
	local output
	output=$("$@" 2>&1) || die "$output" "failed: $*"
}

# Says how macOS gets what these Debian packages hold.
advise_macos() {
	local package formulas="" xcode=""
	for package; do
		case $package in
		gcc | g++ | git | libc6-dev) xcode="xcode-select --install" ;;
		pkg-config) formulas+=" pkgconf" ;;
		libffi-dev) formulas+=" libffi" ;;
		python3-venv) formulas+=" python" ;;
		libcmocka-dev) formulas+=" cmocka" ;;
		*) die "this command needs Debian; on macOS, plot and plain test work" ;;
		esac
	done
	die "some tools are missing; run: $xcode${xcode:+${formulas:+; }}${formulas:+brew install$formulas}"
}

# apt waits for dpkg's lock if it is told to, but never for those of its lists and downloads.
patient_apt() {
	local output deadline=$((SECONDS + APT_PATIENCE)) told=""
	until output=$(LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get "$@" 2>&1); do
		if [[ $output != *"Could not get lock"* ]] || ((SECONDS >= deadline)); then
			echo "$output"
			return 1
		fi
		[[ $told ]] || echo "Waiting for another program to finish with apt" >&2
		told=yes
		sleep 2
	done
}

need_system() {
	local need missing=()
	for need; do
		bash -c "${need#*:}" &>/dev/null || missing+=("${need%%:*}")
	done
	((${#missing[@]})) || return 0

	[[ $(uname -s) != Darwin ]] || advise_macos "${missing[@]}"
	if (($(id -u) != 0)) || ! command -v apt-get >/dev/null; then
		die "missing system packages: ${missing[*]}" \
			"on Debian or Ubuntu, run: sudo apt-get install ${missing[*]}"
	fi
	echo "Installing ${missing[*]}" >&2
	# One unreachable source need not stop the others; the install says if it mattered.
	patient_apt update >/dev/null || true
	patient_apt install -y --no-install-recommends "${missing[@]}" >&2 ||
		die "could not install ${missing[*]}"
}

# Puts a virtual environment first on the PATH. Each argument is a package, or a file of
# requirements in tools/. One run of pip installs all that no earlier one did.
need_python() {
	local venv=$work/venv need names=() arguments=()
	# Environments and build directories hold absolute paths, so a moved checkout starts anew.
	if [[ $(cat "$venv/root" 2>/dev/null) != "$root" ]] || ! "$venv/bin/python" -c '' 2>/dev/null; then
		python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))' ||
			die "python3 must be version 3.10 or later; on macOS, run: brew install python"
		rm -rf "$work"
		quietly python3 -m venv "$venv"
		echo "$root" >"$venv/root"
	fi
	export PATH=$venv/bin:$PATH
	mkdir -p "$venv/installed"
	for need; do
		if [[ $need != *.txt ]]; then
			[[ ! -e $venv/installed/$need ]] || continue
			arguments+=("$need")
		else
			! cmp -s "$root/tools/$need" "$venv/installed/$need" || continue
			arguments+=(-r "$root/tools/$need")
		fi
		names+=("$need")
	done
	((${#names[@]})) || return 0

	echo "Installing for Python: ${names[*]}" >&2
	# Python compiles a module when it is first imported, and most never are.
	quietly pip install --no-compile "${arguments[@]}"
	for need in "${names[@]}"; do
		cp "$root/tools/$need" "$venv/installed" 2>/dev/null || touch "$venv/installed/$need"
	done
}

# Debian has no cmocka to go with its cross compilers or musl, so the tests build it from
# source. A private set of package lists leaves the system's apt configuration alone.
need_cmocka_source() {
	local apt=$work/apt
	local options=(-o "Dir::Etc::SourceList=$apt/none" -o "Dir::Etc::SourceParts=$apt/sources"
		-o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt")
	local file
	[[ -f $work/cmocka/src/cmocka.c ]] && return 0

	echo "Fetching the source of cmocka" >&2
	mkdir -p "$apt/sources" "$apt/lists/partial" "$work/cmocka"
	for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
		[[ -f $file ]] || continue
		sed -E 's/^Types:.*/Types: deb-src/; /^deb-src /d; s/^deb /deb-src /' "$file" \
			>"$apt/sources/${file##*/}"
	done
	apt-get "${options[@]}" update &>/dev/null || true
	(cd "$apt" && quietly apt-get "${options[@]}" source --download-only cmocka)
	tar -xf "$apt"/cmocka_*.orig.tar.xz -C "$work/cmocka" --strip-components=1
	rm -rf "$apt"
}

# CPython for Windows, and the packages with which the tests run our wheel under Wine.
need_windows_python() {
	local folder=$work/windows packages=$root/tools/requirements-windows.txt
	cmp -s "$packages" "$folder/requirements.txt" && return 0

	command -v micromamba >/dev/null ||
		die "the tests under Wine take Python from conda-forge; install micromamba for that"
	echo "Fetching Python for Windows" >&2
	rm -rf "$folder"
	CONDA_OVERRIDE_WIN=10 quietly micromamba create --yes --root-prefix "$folder/download" \
		--prefix "$folder/python" --platform win-64 --override-channels --channel conda-forge \
		python=3.12
	# Wine's WMI does not answer it. micromamba has put pip into lib/, which Wine would take for Lib/.
	rm -r "$folder/download" "$folder"/python/{DLLs/_wmi.pyd,lib}
	quietly pip install --no-compile --target "$folder/packages" --platform win_amd64 \
		--python-version 3.12 --only-binary :all: -r "$packages"
	cp "$packages" "$folder/requirements.txt"
}

# MKL and IPP take 2 GB and are not free software, so they come only on request.
need_intel_libraries() {
	local lib=$work/intel/lib file
	export LD_LIBRARY_PATH=$lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
	[[ -e $lib/libmkl_rt.so ]] && return 0

	echo "Installing Intel's MKL and IPP" >&2
	quietly pip install --prefix "$work/intel" ipp mkl
	# The wheels lack the plain names, and those by which IPP loads its own kernels.
	for file in "$lib"/libipp*.so.*; do
		ln -sf "$file" "$file.1"
		ln -sf "$file" "${file%.*}"
	done
	ln -s "$lib"/libmkl_rt.so.* "$lib/libmkl_rt.so"
}
