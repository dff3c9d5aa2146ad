"""Calls the omegalab command from Python: the start pressure against a shear stress σ12.

The command must be on the PATH, as it is after `cargo install --path .`.
"""

import json
import subprocess


def omegalab(command, case):
    """Returns the command's result, or raises an error that carries its message."""
    done = subprocess.run(
        ["omegalab", command, "-"],
        input=json.dumps(case),
        capture_output=True,
        encoding="utf-8",
    )
    if done.returncode != 0:
        raise (ValueError if done.returncode == 2 else RuntimeError)(done.stderr.strip())
    return json.loads(done.stdout)


print("shear_GPa,start_pressure_GPa")
for shear in (0, 0.1, 0.23):
    result = omegalab("criteria", {"stress": [[0, shear, 0], [shear, 0, 0], [0, 0, 0]]})
    print(f"{shear},{result['start_pressure']:.3f}")
