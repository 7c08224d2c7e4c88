"""The parts of `make bench` that print papers or run whole commands."""

import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import templates
from problemsmith.classfiles.roster import numbered
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.demo import simulated_rows
from problemsmith.exam.examfile import read_exam
from problemsmith.exam.folder import PrintOptions, documents
from problemsmith.exam.issuing import issue
from problemsmith.exam.record import read_record
from problemsmith.files import write_folder

EXAM = templates.ROOT / "demo-exam.yaml"


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def cost(*command: object, folder: Path | None = None) -> Cost:
    """The CPU time and peak memory of one process."""
    process = subprocess.Popen(
        [str(word) for word in command],
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"{command} failed")
    megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / megabyte)


def quickest(*arguments: str) -> float:
    return min(cost(sys.executable, *arguments).seconds for _ in range(5))


def papers(scratch: Path, size: int) -> tuple[float, float]:
    """Drawing and printing the papers, against one pdflatex run on each of the same papers."""
    if not shutil.which("pdflatex"):
        raise SystemExit("the baseline for papers needs pdflatex")
    exam = read_exam(EXAM).exam
    start = time.process_time()
    record = issue(exam, numbered(size))
    write_folder(scratch, [next(documents(record, record.papers, PrintOptions(["pdf"])))])
    ours = time.process_time() - start
    sources = documents(record, record.papers, PrintOptions(["tex"], per_student=True))
    write_folder(scratch, (next(sources) for _ in range(size)))
    runs = (
        cost("pdflatex", "-interaction=batchmode", path.name, folder=path.parent)
        for path in sorted(scratch.glob("papers/*.tex"))
    )
    return ours, sum(run.seconds for run in runs)


def whole_job(scratch: Path, size: int) -> dict[str, Cost]:
    """`exam` in every format, then `grade` on simulated answers."""
    ours, out = (sys.executable, "-m", "problemsmith"), scratch / str(size)
    read_exam(EXAM)  # so that its plans are cached
    issuing = cost(*ours, "exam", EXAM, "--copies", size, "--out", out)
    (out / "answers.csv").write_bytes(csv_bytes(simulated_rows(read_record(out))))
    return {"exam": issuing, "grade": cost(*ours, "grade", out, out / "answers.csv")}
