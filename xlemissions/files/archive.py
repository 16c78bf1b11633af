"""Archives are packed to the same bytes, whenever and wherever they are built."""

import io
import zipfile
from collections.abc import Iterable, Mapping

Time = tuple[int, int, int, int, int, int]

EARLIEST: Time = (1980, 1, 1, 0, 0, 0)


def pack(parts: Mapping[str, bytes | str], time: Time = EARLIEST) -> bytes:
    return pack_dated((name, time, part) for name, part in parts.items())


def pack_dated(entries: Iterable[tuple[str, Time, bytes | str]]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, time, part in entries:
            entry = zipfile.ZipInfo(name, time)
            entry.create_system = 0  # the same bytes on Windows and elsewhere
            archive.writestr(entry, part, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def unpack(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
