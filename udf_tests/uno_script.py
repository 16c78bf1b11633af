"""Run by the system's Python: run the UNO script named first, then close its connections.

An open connection has a thread that tells LibreOffice of each object that the script lets go. On
a busy machine it is still at work when the process exits and destroys UNO's type descriptions,
and reading one of them is a segmentation fault. Disposing of a connection waits for its threads.
"""

import sys
from pathlib import Path

import uno

del sys.argv[0]
try:
    # Not `runpy`, which would replace the module `__main__`, where pyuno keeps its state.
    exec(compile(Path(sys.argv[0]).read_bytes(), sys.argv[0], "exec"), {"__name__": "__main__"})
finally:
    services = uno.getComponentContext().ServiceManager
    for bridge in services.createInstance("com.sun.star.bridge.BridgeFactory").getExistingBridges():
        bridge.dispose()
