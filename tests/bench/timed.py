"""The time and memory of a command, with an empty cache of compiled code."""
import os
import subprocess
import tempfile
import time
from pathlib import Path

RUNS = 3


def run_once(words: list[str]) -> tuple[float, float, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        memory = Path(folder, "memory")  # a child of this process would count our own memory as its peak
        start = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", "-o", memory, *words], check=True, stdout=subprocess.PIPE,
                              env={**os.environ, "RANKFFT_CACHE": f"{folder}/cache"})
        return time.perf_counter() - start, int(memory.read_text()) * 1024 / 1e6, done.stdout


def timed(*words: object) -> tuple[float, float, bytes]:
    """The seconds, peak megabytes and output of the median run."""
    return sorted(run_once([str(word) for word in words]) for _ in range(RUNS))[RUNS // 2]
