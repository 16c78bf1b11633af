"""Finding LibreOffice, and having it turn an .ods or .xls file into an .xlsx for us to read."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

_PATIENCE_S = 300
_FILTERS = {".ods": "calc8", ".xls": "MS Excel 97"}
_SETTINGS = {
    ("Common/Security/Scripting", "DisableMacrosExecution"): "true",
    ("Common/Security/Scripting", "BlockUntrustedRefererLinks"): "true",
    ("Calc/Content/Update", "Link"): "1",  # never
    ("Calc/Formula/Load", "ODFRecalcMode"): "1",  # never: without the extension, calls would fail
}


def office_program(name: str) -> Path | None:
    """Finds a program of LibreOffice, such as `soffice` or `unopkg`."""
    folders = [Path(office).resolve().parent] if (office := shutil.which("soffice")) else []
    folders += map(Path, os.get_exec_path())
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)")))
    folders += [Path(root, "LibreOffice", "program") for root in roots]
    folders += [Path("/Applications/LibreOffice.app/Contents/MacOS")]
    folders += sorted(Path("/opt").glob("libreoffice*/program"), reverse=True)
    name += ".com" if sys.platform == "win32" else ""
    return next(((each / name).resolve() for each in folders if (each / name).is_file()), None)


@cache
def _profile() -> tempfile.TemporaryDirectory[str]:
    """With a profile of our own, an open LibreOffice is not disturbed, and no macro is run."""
    profile = tempfile.TemporaryDirectory(prefix="xlemissions-", ignore_cleanup_errors=True)
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}">'
        f'<prop oor:name="{name}"><value>{value}</value></prop></item>'
        for (path, name), value in _SETTINGS.items()
    )
    settings = Path(profile.name, "user", "registrymodifications.xcu")
    settings.parent.mkdir()
    settings.write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>', "ascii"
    )
    return profile


def _run(command: list[str]) -> None:
    """`soffice` only starts the real program, so a time-out must end its whole group."""
    quiet = subprocess.DEVNULL
    with subprocess.Popen(
        command,
        stdin=quiet,
        stdout=quiet,
        stderr=quiet,
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as process:
        try:
            process.wait(_PATIENCE_S)
        except BaseException:
            if sys.platform == "win32":
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGKILL)
            raise


def as_xlsx(content: bytes, suffix: str) -> bytes | None:
    """Gives None if LibreOffice is absent, or cannot read the file."""
    if not (program := office_program("soffice")):
        return None
    try:
        profile = Path(_profile().name)
        with tempfile.TemporaryDirectory(dir=profile, ignore_cleanup_errors=True) as folder:
            source = Path(folder, f"book{suffix}")
            source.write_bytes(content)
            _run([
                str(program),
                f"-env:UserInstallation={profile.as_uri()}",
                f"-env:UNO_SHARED_PACKAGES_CACHE={(profile / 'shared').as_uri()}",  # no extensions
                *("--headless", "--norestore", f"--infilter={_FILTERS[suffix]}"),
                *("--convert-to", "xlsx", "--outdir", folder, str(source)),
            ])  # fmt: skip
            return source.with_suffix(".xlsx").read_bytes()
    except (OSError, subprocess.TimeoutExpired):
        return None
