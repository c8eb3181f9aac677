"""The `pep` command."""

import os
import signal
import subprocess
import sys

from silverpep import _java
from silverpep._errors import JavaError


def main() -> int:
    try:
        command = _java.command(*sys.argv[1:])
        if os.name == "posix":
            signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it.
            os.execve(command[0], command, _java.environment())
        # Windows has no exec. Java gets Ctrl-C too, and still prints its best bracket.
        signal.signal(signal.SIGINT, lambda *_: None)
        return subprocess.call(command)
    except (JavaError, OSError) as error:
        print(f"pep: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
