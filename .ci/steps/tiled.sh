# shellcheck shell=bash
# The importer's geometry is tested against pictures from Tiled's own renderer.
need tiled
