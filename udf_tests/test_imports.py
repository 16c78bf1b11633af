"""No module of the package imports itself, directly or through others."""

import ast
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import xlemissions

PACKAGE = Path(xlemissions.__file__).parent


def _imports():
    """What each module imports, inside functions and for type checking too."""
    paths = {
        ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts): path
        for path in PACKAGE.rglob("*.py")
    }
    modules = {name.removesuffix(".__init__") for name in paths}
    graph = {}
    for name, path in paths.items():
        found = graph[name.removesuffix(".__init__")] = set()
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                found.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = resolve_name("." * node.level + (node.module or ""), name.rpartition(".")[0])
                members = (f"{base}.{alias.name}" for alias in node.names)
                found.update(member if member in modules else base for member in members)
        found &= modules
    return graph


def test_the_package_has_no_import_cycle():
    graph = _imports()
    assert "xlemissions.core.broadcast" in graph["xlemissions.core.formula"]
    TopologicalSorter(graph).prepare()  # raises CycleError, which names the modules
