#!/usr/bin/env bash
# Fills a folder with the files of a bare image of this distribution, plus a C compiler, Make and CMake.
# The packages are unpacked and not configured, which needs no privileges.
set -euo pipefail
root=$1
downloads=$(mktemp -d)
trap 'rm -rf "$downloads"' EXIT
cd "$downloads"

# What apt would install on a machine that has nothing.
: >status
mapfile -t packages < <(
  apt-get install --simulate --no-install-recommends -o Dir::State::status="$PWD/status" \
    -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= '?essential' gcc libc6-dev make cmake |
    sed -n 's/^Inst \([^ ]*\) (\([^ ]*\).*/\1=\2/p'
)
((${#packages[@]})) || {
  echo "setup: apt cannot list the packages of a bare image; run apt-get update" >&2
  exit 1
}
apt-get download -qq -o APT::Sandbox::User="$(id -un)" "${packages[@]}"

mkdir -p "$root"/usr/{bin,sbin,lib,lib64}
ln -s usr/{bin,sbin,lib,lib64} "$root"
for package in *.deb; do
  dpkg-deb --fsys-tarfile "$package" | tar -x -C "$root" --keep-directory-symlink --no-same-owner
done
# Configuring would add these.
ln -s gcc "$root/usr/bin/cc"
cp "$root/usr/share/base-passwd/passwd.master" "$root/etc/passwd"
