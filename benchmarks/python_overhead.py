"""Times a history from Python against one in C#, on one thread. The arguments are the command that runs the benchmarks."""

import subprocess
import sys
import time

import numpy as np
import recomb

VALUES = np.linspace(0.021, 0.024, 25).tolist()

# The first rounds let the .NET compiler finish its work.
WARMING_ROUNDS = 60
ROUNDS = 100


def python_seconds(values: list[float]) -> float:
    start = time.perf_counter()
    for omega_b in values:
        recomb.solve(omega_b=omega_b, threads=1, no_cache=True).x_e([1100, 0])
    return time.perf_counter() - start


first = python_seconds([0.0224])
with subprocess.Popen([*sys.argv[1:], "served-histories"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as served:

    def csharp_seconds() -> float:
        print(*VALUES, file=served.stdin, flush=True)
        return float(served.stdout.readline())

    # In turn, because a shared machine's speed drifts.
    rounds = np.array([(python_seconds(VALUES), csharp_seconds()) for _ in range(WARMING_ROUNDS + ROUNDS)])

python, csharp = 1e3 * rounds[WARMING_ROUNDS:].mean(axis=0) / len(VALUES)
print(f"First {1e3 * first:.0f} ms, warm {python:.2f} ms, C# {csharp:.2f} ms, ratio {python / csharp:.3f}")
