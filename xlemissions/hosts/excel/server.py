"""What the add-in starts: xlwings' COM server, with the user's folders spelt right."""

import ctypes
import os
import sys
from pathlib import Path

_PROFILE, _MAX_PATH = 40, 260  # CSIDL_PROFILE


def statements(temporary: str) -> str:
    """The Python of the add-in's command. xlwings' DLL fills in the class id.

    The folder is spelled in hexadecimal, which no code page can damage.
    """
    return f"from {__name__} import serve;serve('$(CLSID)','{temporary.encode().hex()}')"


def serve(class_id: str, temporary_in_hex: str) -> None:
    """The DLL passes the environment on in the wrong code page, which garbles a Cyrillic TEMP.

    pywin32 makes its cache there, and fails to import if it cannot. USERPROFILE, where the
    buttons suggest saving, is garbled too.
    """
    for name in ("TMP", "TEMP"):
        if not os.path.isdir(os.environ.get(name, "")):  # noqa: PTH112 (`Path("")` is a folder)
            folder = Path(bytes.fromhex(temporary_in_hex).decode())
            folder.mkdir(parents=True, exist_ok=True)
            os.environ[name] = str(folder)
    if sys.platform == "win32" and not Path.home().is_dir():
        home = ctypes.create_unicode_buffer(_MAX_PATH)
        ctypes.windll.shell32.SHGetFolderPathW(None, _PROFILE, None, 0, home)
        os.environ["USERPROFILE"] = home.value
    import xlwings

    xlwings.serve(class_id)  # type: ignore[call-arg]  # typed as it is off Windows
