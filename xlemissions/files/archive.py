"""Zip archives that are the same, byte for byte, whenever and wherever they are built."""

import io
import zipfile
from collections.abc import Mapping
from datetime import datetime


def pack(parts: Mapping[str, bytes | str], dated: datetime = datetime(1980, 1, 1)) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            entry = zipfile.ZipInfo(name, dated.timetuple()[:6])
            entry.create_system = 0  # the same bytes on Windows and elsewhere
            archive.writestr(entry, part, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def unpack(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
