"""Runs the site's jobs beside the requests."""

import threading

from flask import Flask

from problemsmith.web.site import Job, site_of


def start_jobs(app: Flask) -> threading.Event:
    """Call it in each worker, after any fork. Setting the returned event stops them."""
    stop = threading.Event()

    def repeat(job: Job) -> None:
        while not stop.is_set():
            try:
                with app.app_context():
                    job.run()
            except Exception:
                app.logger.exception("A background job failed. It will be tried again.")
            stop.wait(job.seconds)

    for job in site_of(app).jobs:
        threading.Thread(target=repeat, args=(job,), daemon=True).start()
    return stop
