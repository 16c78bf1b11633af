"""What `xlemissions bundle` refuses. The bundle itself is tested in `udf_tests/windows/`."""

import hashlib

import pytest
from click.testing import CliRunner

from xlemissions.cli import main
from xlemissions.files.archive import pack
from xlemissions.hosts.bundle import downloads

FILES = ("pythonw.exe", "python311.dll", "python311.zip", "LICENSE.txt")
FOR_32_BITS = pack(dict.fromkeys(FILES, b"") | {"python.exe": b"MZ PE\0\0\x4c\x01"})


@pytest.fixture
def refusal(tmp_path):
    def run(*words):
        output = tmp_path / "bundle.zip"
        done = CliRunner().invoke(main, ["bundle", "-o", str(output), "--lang", "en", *words])
        assert done.exit_code == 2 and not output.exists()
        (line,) = done.stderr.splitlines()
        return line

    return run


@pytest.mark.parametrize("content", [b"text", pack({"python.exe": b""}), FOR_32_BITS])
def test_another_file_than_the_embeddable_python_is_refused(refusal, tmp_path, content):
    (file := tmp_path / "python.zip").write_bytes(content)
    assert "is not the embeddable package" in refusal("--python", str(file))


def test_a_given_file_must_have_the_given_hash(refusal, tmp_path):
    (file := tmp_path / "python.zip").write_bytes(b"text")
    assert "not 00ff" in refusal("--python", str(file), "--sha256", "00FF")


def test_a_download_must_arrive_and_have_the_pinned_hash(refusal, tmp_path, monkeypatch):
    monkeypatch.setattr(downloads, "PYTHON_URL", (file := tmp_path / "served.zip").as_uri())
    assert "give it with --python" in refusal()
    file.write_bytes(FOR_32_BITS)
    assert f"{hashlib.sha256(FOR_32_BITS).hexdigest()}, not {downloads.PYTHON_SHA256}" in refusal()
