"""Running real LibreOffice from tests."""

import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

_QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def need_office():
    """Skip where LibreOffice is absent; in CI, fail instead."""
    if not shutil.which("soffice"):
        if os.environ.get("CI"):
            pytest.fail("LibreOffice is not installed")
        pytest.skip("needs LibreOffice Calc (soffice) on the PATH")


def convert(files, to, folder, profile=None, timeout=600):
    """Convert files in one run of LibreOffice, with a profile of its own; return the results."""
    need_office()
    folder = Path(folder)
    profile = Path(profile or folder / "profile")
    command = ["soffice", f"-env:UserInstallation={profile.resolve().as_uri()}", "--headless"]
    command += ["--convert-to", to, "--outdir", str(folder), *map(str, files)]
    with subprocess.Popen(command, start_new_session=True, **_QUIET) as process:
        try:
            process.wait(timeout)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    results = [folder / f"{Path(file).stem}.{to.partition(':')[0]}" for file in files]
    assert all(result.exists() for result in results), "LibreOffice wrote nothing"
    return results


def drive(script, profile, given=None, timeout=200):
    """Run a UNO script against a LibreOffice of its own; JSON goes in and comes out."""
    pipe = f"xlemissions-test-{os.getpid()}"
    office = ["soffice", "--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"]
    office.append(f"-env:UserInstallation={profile.as_uri()}")
    command = ["/usr/bin/python3", "-I", Path(__file__).with_name("uno_script.py"), script, pipe]
    with subprocess.Popen(office, start_new_session=True, **_QUIET) as process:
        try:
            said = subprocess.check_output(
                command, input=json.dumps(given), encoding="utf-8", timeout=timeout
            )
        finally:
            os.killpg(process.pid, signal.SIGKILL)
            (profile / ".lock").unlink(missing_ok=True)
    return json.loads(said)
