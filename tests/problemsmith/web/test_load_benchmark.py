import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.posix
def test_the_load_benchmark_runs_and_loses_nothing():
    command = [sys.executable, "-m", "benchmarks.load", "--students", "6", "--at-once", "3"]
    run = subprocess.run(
        command, cwd=Path(__file__).parents[3], capture_output=True, text=True, timeout=600
    )
    assert (run.returncode, run.stderr) == (0, "")
    assert "60 answers stored, 0 lost" in run.stdout
