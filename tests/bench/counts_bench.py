"""How long counting, factoring and multiplying take, each checked before its time is shown."""
import json
import subprocess
import tempfile
import time
from math import factorial
from pathlib import Path

import numpy as np
from harness import PROGRAM


def timed(command: str, folder: str) -> tuple[str, float]:
    start = time.perf_counter()
    output = subprocess.run([PROGRAM, *command.split()], cwd=folder, check=True, capture_output=True, text=True).stdout
    return output, time.perf_counter() - start


def show(command: str, seconds: float) -> None:
    print(f"| `rankfft {command}` | {seconds:.2f} |", flush=True)


def main() -> None:
    print("| command | seconds |\n|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for space in "--sn 20", "--rook 15", "--shape 20,12,8":
            output, seconds = timed(f"count {space} --json", folder)
            assert json.loads(output)["complete"]
            show(f"count {space}", seconds)

        command = "factor --sn 9 --svg s9.svg"
        _, seconds = timed(command, folder)
        last = json.loads(timed("count --sn 9 --json", folder)[0])["factor_nonzeros"][-1]
        assert f"F_9: {last} nonzeros" in Path(folder, "s9.svg").read_text()
        show(command, seconds)

        f = np.random.default_rng(0).normal(size=factorial(10))
        np.save(Path(folder, "f.npy"), f)
        command = "convolve --sn 10 f.npy f.npy -o g.npy"
        _, seconds = timed(command, folder)
        assert np.isclose(np.load(Path(folder, "g.npy")).sum(), f.sum() ** 2, rtol=1e-6)
        show(command, seconds)


main()
